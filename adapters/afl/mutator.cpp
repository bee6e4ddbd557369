// A custom mutator for AFL++, as a shared library that needs no compiling by its user:
//
//     AFL_CUSTOM_MUTATOR_LIBRARY=librapidtree_afl.so RAPIDTREE_GRAMMAR=Sql.g4 afl-fuzz ...
#include <cstdio>
#include <cstdlib>
#include <string>

#include <rapidtree/error.hpp>
#include <rapidtree/grammar.hpp>
#include <rapidtree/libfuzzer.hpp>
#include <rapidtree/rng.hpp>

namespace {

struct State {
  rapidtree::Mutator mutator;
  rapidtree::Rng rng;
  std::string output{};  // AFL++ reads it until the next call
};

std::string from_environment(const char* name) {
  const char* value = std::getenv(name);
  return value == nullptr ? "" : value;
}

}  // namespace

extern "C" {

void* afl_custom_init(void* /*afl*/, unsigned seed) {
  try {
    const std::string path = from_environment("RAPIDTREE_GRAMMAR");
    if (path.empty()) throw rapidtree::Error("set RAPIDTREE_GRAMMAR to the path of a .g4 file");
    return new State{
        rapidtree::Mutator(rapidtree::load_grammar(path, from_environment("RAPIDTREE_START"))),
        rapidtree::Rng(seed)};
  } catch (const std::exception& error) {
    // AFL++ would go on without a mutator.
    std::fprintf(stderr, "rapidtree: %s\n", error.what());
    std::exit(2);
  }
}

std::size_t afl_custom_fuzz(void* data, std::uint8_t* input, std::size_t size,
                            std::uint8_t** output, std::uint8_t* donor, std::size_t donor_size,
                            std::size_t max_size) {
  State& state = *static_cast<State*>(data);
  const std::string_view text = rapidtree::detail::as_text(input, size);
  const std::uint64_t seed = state.rng();
  const bool crosses = donor != nullptr && state.rng() % 4 == 0;
  state.output = crosses ? state.mutator.cross_over(
                               text, rapidtree::detail::as_text(donor, donor_size), max_size, seed)
                         : state.mutator.mutate(text, max_size, seed);
  *output = reinterpret_cast<std::uint8_t*>(state.output.data());
  return state.output.size();
}

void afl_custom_deinit(void* data) { delete static_cast<State*>(data); }

}  // extern "C"
