// What every generator of trees shares: drawing or replaying, and shrinking lazily.
#pragma once

#include <rapidcheck.h>

#include <memory>
#include <optional>

#include <rapidtree/detail/recording.hpp>
#include <rapidtree/sampler.hpp>

#include "gens/shrink/shrinker.hpp"

namespace rapidtree::detail {

/// rc::Random is slow and must not be both split and read, so one word of a copy seeds ours.
inline std::uint64_t seed_from(rc::Random random) { return random.next(); }

inline std::size_t size_from(int size) { return size < 0 ? 0 : static_cast<std::size_t>(size); }

Tree draw_at_size(const Sampler& sampler, const rc::Random& random, int size);

/// The text that a regression file asks to be replayed, once.
std::optional<std::string> take_replay();
/// Null unless a regression file is listening.
Recording* current_recording();
void record_tree(const Tree& tree);

/// A Shrinkable over the shrinker. `Presenter` turns a tree into a value, and has:
///   value(tree); options(); value_rules();
///   for_candidate(), the presenter of a candidate;
///   next_round(), which says whether to offer the candidates once more.
template <class Presenter>
class TreeShrinkable {
 public:
  using Value = decltype(std::declval<Presenter>().value(std::declval<Tree>()));

  TreeShrinkable(Presenter presenter, Tree tree, std::shared_ptr<const Shrinker> search = nullptr)
      : presenter_(std::move(presenter)), tree_(std::move(tree)), search_(std::move(search)) {}

  Value value() const { return presenter_.value(tree_); }

  rc::Seq<rc::Shrinkable<Value>> shrinks() const {
    return rc::Seq<rc::Shrinkable<Value>>(
        [presenter = presenter_, search = search_ ? *search_ : start(presenter_, tree_)]() mutable
        -> rc::Maybe<rc::Shrinkable<Value>> {
          std::optional<Shrinker> next = search.next();
          while (!next && presenter.next_round()) {
            search = start(presenter, search.tree());
            next = search.next();
          }
          if (!next) return rc::Nothing;
          const auto shared = std::make_shared<const Shrinker>(std::move(*next));
          return rc::makeShrinkable<TreeShrinkable>(presenter.for_candidate(), shared->tree(),
                                                    shared);
        });
  }

 private:
  static Shrinker start(const Presenter& presenter, const Tree& tree) {
    return {tree, presenter.options(), presenter.value_rules()};
  }

  Presenter presenter_;
  Tree tree_;
  std::shared_ptr<const Shrinker>
      search_;  // null until shrinking starts, which most trees never see
};

/// The presenter of a plain tree, and the defaults for the others.
struct TreePresenter {
  static Tree value(const Tree& tree) {
    record_tree(tree);
    return tree;
  }
  const Options& options() const { return limits; }
  static std::shared_ptr<ValueRules> value_rules() { return nullptr; }
  TreePresenter for_candidate() const { return *this; }
  static bool next_round() { return false; }

  Options limits;
};

}  // namespace rapidtree::detail
