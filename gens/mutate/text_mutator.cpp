#include "gens/mutate/text_mutator.hpp"

#include <rapidtree/error.hpp>
#include <rapidtree/rng.hpp>

#include "gens/base/quoting.hpp"
#include "gens/base/warning.hpp"

namespace rapidtree::detail {

std::shared_ptr<const TextMutator::Input> TextMutator::read(std::string_view text) const {
  // About 100 MB, which is well within the fuzzers' usual limits.
  constexpr std::size_t most_kept_nodes = 1'000'000;
  const std::lock_guard<std::mutex> lock(mutex_);
  if (kept_nodes_ > most_kept_nodes) {
    kept_.clear();
    kept_nodes_ = 0;
  }
  const auto [found, is_new] = kept_.try_emplace(std::string(text));
  if (!is_new) return found->second;
  kept_nodes_ += text.size();
  try {
    const WarningScope quiet(WarningScope::ignore);
    found->second = std::make_shared<Input>(parse(text));
    kept_nodes_ += found->second->host.size();
  } catch (const Error& error) {
    // With no seeds, a fuzzer starts from nothing or from one line end.
    if (text.size() > 1)
      warn({"the input " + quote(text) +
            " cannot be read, so new texts take its place: " + error.what()});
  }
  return found->second;
}

template <class Propose>
std::string TextMutator::first_fit(std::size_t max_bytes, Propose propose) const {
  constexpr int attempts = 32;
  for (int attempt = 0; attempt < attempts; ++attempt) {
    try {
      const std::optional<Tree> tree = propose(attempt);
      std::string text = tree ? print(*tree) : "";
      if (!text.empty() && text.size() <= max_bytes) return text;
    } catch (const Error&) {  // the input held something that the dialect reads and cannot write
    }
  }
  return "";
}

std::string TextMutator::mutate(std::string_view text, std::size_t max_bytes,
                                std::uint64_t seed) const {
  Rng rng(seed);
  const std::shared_ptr<const Input> input = read(text);
  const auto edited = [&](int /*attempt*/) {
    Labels labels = own_edit(rng, input->host);
    if (labels.empty()) labels = mutations_.edit(rng, input->host, input->parts);
    return Mutations::finish(std::move(labels), input->host);
  };
  const auto fresh = [&](int attempt) {
    return mutations_.fresh(rng, std::size_t{16} >> attempt / 4);
  };
  const std::string mutated = input ? first_fit(max_bytes, edited) : "";
  return mutated.empty() ? first_fit(max_bytes, fresh) : mutated;
}

std::string TextMutator::cross_over(std::string_view text, std::string_view donor,
                                    std::size_t max_bytes, std::uint64_t seed) const {
  Rng rng(seed);
  std::shared_ptr<const Input> input = read(text);
  std::shared_ptr<const Input> giver = read(donor);
  if (input && giver && &input->host.signature() != &giver->host.signature()) {
    const auto both = with_one_signature(text, donor);
    giver = both ? std::make_shared<Input>(both->second) : nullptr;
    if (both) input = std::make_shared<Input>(both->first);
  }
  const auto spliced = [&](int /*attempt*/) {
    Labels labels = mutations_.edit(rng, input->host, giver->parts, Mutations::Edits::splices);
    return Mutations::finish(std::move(labels), input->host);
  };
  const std::string crossed = input && giver ? first_fit(max_bytes, spliced) : "";
  return crossed.empty() ? mutate(input ? text : donor, max_bytes, seed) : crossed;
}

}  // namespace rapidtree::detail
