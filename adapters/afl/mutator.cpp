// A custom mutator for AFL++, as a shared library that needs no compiling by its user:
//
//     AFL_CUSTOM_MUTATOR_LIBRARY=librapidtree_afl.so RAPIDTREE_GRAMMAR=Sql.g4 afl-fuzz ...
//
// With RAPIDTREE_TARGET instead, it asks that target of RAPIDTREE_FUZZ for each mutation, since
// only the target knows the types of its AST.
#include <cstdio>
#include <cstdlib>
#include <functional>
#include <string>

#include <rapidtree/error.hpp>
#include <rapidtree/grammar.hpp>
#include <rapidtree/libfuzzer.hpp>
#include <rapidtree/rng.hpp>

#include "gens/mutate/mutation_request.hpp"
#include "gens/system/program.hpp"

namespace rapidtree::detail {
namespace {

using Mutate = std::function<std::string(const MutationRequest&)>;

class TargetProcess {
 public:
  explicit TargetProcess(const std::string& path)
      : program_({path, std::string(serve_flag)}, requests_.reading.get(), 0, {}) {}

  std::string mutate(const MutationRequest& request) {
    std::string& output = program_.output();
    const auto has_a_line = [&] { return ends_with(output, "\n"); };
    write_all(requests_.writing.get(), request.line());
    program_.child().wait(std::chrono::minutes(1), has_a_line);
    if (!has_a_line()) {
      throw Error("RAPIDTREE_TARGET must be a target of RAPIDTREE_FUZZ; this one " +
                  to_string(program_.end().ending) + " and gave no mutation");
    }
    std::size_t offset = 0;
    return read_json_string(std::exchange(output, {}), offset);
  }

 private:
  Pipe requests_;
  Program program_;
};

std::string from_environment(const char* name) {
  const char* value = std::getenv(name);
  return value == nullptr ? "" : value;
}

Mutate chosen_mutator() {
  if (const std::string path = from_environment("RAPIDTREE_TARGET"); !path.empty()) {
    const auto target = std::make_shared<TargetProcess>(path);
    return [target](const MutationRequest& request) { return target->mutate(request); };
  }
  const std::string path = from_environment("RAPIDTREE_GRAMMAR");
  if (path.empty())
    throw Error("set RAPIDTREE_GRAMMAR to the path of a .g4 file, or RAPIDTREE_TARGET");
  const Mutator mutator(load_grammar(path, from_environment("RAPIDTREE_START")));
  return [mutator](const MutationRequest& request) { return request.answered_by(mutator); };
}

struct AflState {
  Mutate mutate;
  Rng rng;
  std::string output{};  // AFL++ reads it until the next call
};

// AFL++ would go on without a mutator.
[[noreturn]] void give_up(const std::exception& error) {
  std::fprintf(stderr, "rapidtree: %s\n", error.what());
  std::exit(2);
}

}  // namespace

extern "C" {

void* afl_custom_init(void* /*afl*/, unsigned seed) try {
  return new AflState{chosen_mutator(), Rng(seed)};
} catch (const std::exception& error) {
  give_up(error);
}

std::size_t afl_custom_fuzz(void* data, std::uint8_t* input, std::size_t size,
                            std::uint8_t** output, std::uint8_t* donor, std::size_t donor_size,
                            std::size_t max_size) try {
  AflState& state = *static_cast<AflState*>(data);
  MutationRequest request{std::string(as_text(input, size)), "", max_size, state.rng()};
  if (donor != nullptr && state.rng() % 4 == 0) request.donor = as_text(donor, donor_size);
  state.output = state.mutate(request);
  *output = reinterpret_cast<std::uint8_t*>(state.output.data());
  return state.output.size();
} catch (const std::exception& error) {
  give_up(error);
}

void afl_custom_deinit(void* data) { delete static_cast<AflState*>(data); }

}  // extern "C"

}  // namespace rapidtree::detail
