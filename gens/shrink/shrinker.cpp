#include "gens/shrink/shrinker.hpp"

#include <array>
#include <utility>

#include <rapidtree/rng.hpp>
#include <rapidtree/shrink.hpp>

#include "gens/tree/constraint.hpp"

namespace rapidtree {
namespace detail {

struct TriedSet::Entry {
  std::uint64_t hash;
  std::array<std::shared_ptr<const Entry>, 2> below;
};

bool TriedSet::insert(std::uint64_t hash) {
  std::vector<const Entry*> path;
  for (const Entry* entry = root_.get(); entry != nullptr;) {
    if (entry->hash == hash) return false;
    path.push_back(entry);
    entry = entry->below[hash >> (path.size() - 1) & 1].get();
  }
  auto fresh = std::make_shared<Entry>(Entry{hash, {}});
  for (std::size_t level = path.size(); level-- > 0;) {
    auto copy = std::make_shared<Entry>(*path[level]);
    copy->below[hash >> level & 1] = std::move(fresh);
    fresh = std::move(copy);
  }
  root_ = std::move(fresh);
  return true;
}

Shrinker::Shrinker(const Tree& tree, const Options& options, std::shared_ptr<ValueRules> values,
                   Stage last_stage)
    : search_(std::make_shared<Search>(tree, options, std::move(values))),
      tree_(tree),
      last_stage_(last_stage) {
  // A constraint may have a plainer form of the same tree, with more to shrink.
  if (!data_of(tree.signature()).constraint.ties) return;
  Labels labels = labels_of(tree);
  if (repair(data_of(tree.signature()), labels)) tree_ = make_tree(tree.signature(), labels);
}

void Shrinker::move_to_next_pass() {
  const Stage stage = passes()[pass_].stage;
  ++pass_;
  node_ = 0;
  const bool ends_stage = pass_ == passes().size() || passes()[pass_].stage != stage;
  if (ends_stage && std::exchange(has_gained_, false)) pass_ = 0;
}

std::optional<Labels> Shrinker::next_proposal() {
  if (!subject_) subject_ = std::make_shared<Subject>(tree_, *search_);
  for (; pass_ < passes().size() && passes()[pass_].stage <= last_stage_; move_to_next_pass()) {
    const Pass& pass = passes()[pass_];
    for (; node_ < subject_->size(); ++node_, given_ = 0) {
      if (given_ == 0) candidates_ = pass.candidates(*subject_, node_);
      if (!candidates_) continue;
      if (std::optional<Labels> labels = candidates_(given_++)) return labels;
    }
  }
  return std::nullopt;
}

std::optional<Shrinker> Shrinker::next() {
  while (std::optional<Labels> labels = next_proposal()) {
    if (!repair_if_sorted(subject_->signature(), *labels) || !subject_->is_improved_by(*labels))
      continue;
    std::uint64_t hash = 0;
    for (const Label& label : *labels) hash = mix(hash + search_->hash(label));
    if (!tried_.insert(hash)) continue;

    Shrinker successor = *this;
    successor.tree_ = make_tree(tree_.signature(), *labels);
    successor.candidates_ = {};
    successor.subject_ = {};
    successor.given_ = 0;
    // Past the end of a much smaller tree there is nothing to go on with.
    if (2 * labels->size() <= tree_.size()) successor.node_ = 0;
    successor.has_gained_ = true;
    return successor;
  }
  return std::nullopt;
}

}  // namespace detail

Tree shrink(const Tree& tree, const std::function<bool(const Tree&)>& still_fails,
            const Options& options) {
  detail::Shrinker best(tree, options);
  while (std::optional<detail::Shrinker> candidate = best.next()) {
    if (still_fails(candidate->tree())) best = std::move(*candidate);
  }
  return best.tree();
}

}  // namespace rapidtree
