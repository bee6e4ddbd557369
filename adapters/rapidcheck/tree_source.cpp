#include "adapters/rapidcheck/tree_source.hpp"

#include <rapidtree/rapidcheck.hpp>

#include "gens/counting/review.hpp"
#include "gens/syntax/plain_notations.hpp"

namespace rapidtree {
namespace detail {
namespace {

thread_local Recording* listening = nullptr;

}  // namespace

RecordingScope::RecordingScope(Recording& recording)
    : outer_(std::exchange(listening, &recording)) {}

RecordingScope::~RecordingScope() { listening = outer_; }

Recording* current_recording() { return listening; }

std::optional<std::string> take_replay() {
  return listening == nullptr ? std::nullopt : std::exchange(listening->replay, std::nullopt);
}

void record_tree(const Tree& tree) {
  if (listening == nullptr) return;
  ++listening->trees;
  listening->text = [tree] { return to_string(tree, stored_notation()); };
}

Tree draw_at_size(const Sampler& sampler, const rc::Random& random, int size) {
  Rng rng(seed_from(random));
  return sampler.options().nodes() ? sampler(rng) : sampler.up_to(rng, size_from(size) + 1);
}

}  // namespace detail

rc::Gen<Tree> gen::tree(const Signature& signature, const Options& options) {
  detail::warn_of_remarks(signature);
  return [sampler = Sampler(signature, options)](const rc::Random& random, int size) {
    const std::optional<std::string> stored = detail::take_replay();
    return rc::makeShrinkable<detail::TreeShrinkable<detail::TreePresenter>>(
        detail::TreePresenter{sampler.options()},
        stored ? parse(sampler.signature(), *stored) : detail::draw_at_size(sampler, random, size));
  };
}

}  // namespace rapidtree
