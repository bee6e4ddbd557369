#include <rapidtree/libfuzzer.hpp>

#include <rapidtree/error.hpp>

#include "gens/base/warning.hpp"
#include "gens/mutate/mutations.hpp"

namespace rapidtree {
namespace {

constexpr int attempts = 32;

std::optional<Tree> read(const Language& language, std::string_view text) {
  const detail::WarningScope quiet(detail::WarningScope::ignore);
  try {
    return language.parse(text);
  } catch (const Error&) {
    return std::nullopt;
  }
}

// The first tree from `propose` that the dialect can write within the limit; else "".
template <class Propose>
std::string first_fit(const Language& language, std::size_t max_bytes, Propose propose) {
  for (int attempt = 0; attempt < attempts; ++attempt) {
    try {
      const std::optional<Tree> tree = propose(attempt);
      std::string text = tree ? language.str(*tree) : "";
      if (!text.empty() && text.size() <= max_bytes) return text;
    } catch (const Error&) {  // the input held something that the dialect reads and cannot write
    }
  }
  return "";
}

}  // namespace

Mutator::Mutator(const Language& language)
    : language_(language.for_dialect({})),
      mutations_(std::make_shared<detail::Mutations>(language_.signature())) {}

std::string Mutator::mutate(std::string_view text, std::size_t max_bytes,
                            std::uint64_t seed) const {
  Rng rng(seed);
  if (const std::optional<Tree> tree = read(language_, text)) {
    std::string mutated =
        first_fit(language_, max_bytes, [&](int) { return mutations_->mutate(rng, *tree); });
    if (!mutated.empty()) return mutated;
  }
  return first_fit(language_, max_bytes, [&](int attempt) {
    return std::optional(mutations_->fresh(rng, std::size_t{16} >> attempt / 4));
  });
}

std::string Mutator::cross_over(std::string_view text, std::string_view donor,
                                std::size_t max_bytes, std::uint64_t seed) const {
  Rng rng(seed);
  const std::optional<Tree> tree = read(language_, text);
  const std::optional<Tree> giver = read(language_, donor);
  if (tree && giver) {
    std::string crossed = first_fit(
        language_, max_bytes, [&](int) { return detail::Mutations::splice(rng, *tree, *giver); });
    if (!crossed.empty()) return crossed;
  }
  return mutate(tree ? text : donor, max_bytes, seed);
}

}  // namespace rapidtree
