// What every generator of trees shares: drawing or replaying, and shrinking lazily.
#pragma once

#include <rapidcheck.h>

#include <memory>
#include <optional>

#include <rapidtree/detail/recording.hpp>
#include <rapidtree/sampler.hpp>

#include "gens/mutate/related.hpp"
#include "gens/shrink/shrinker.hpp"

namespace rapidtree::detail {

inline std::size_t size_from(int size) { return size < 0 ? 0 : static_cast<std::size_t>(size); }

/// One call of one of our generators, as a regression file sees it.
class Draw {
 public:
  Draw(const rc::Random& random, const char* kind);

  /// Seeds the draw.
  std::uint64_t seed() const { return seed_; }
  /// The text that a regression file wants in its place.
  const std::string* replay() const { return replay_.get(); }

  /// If so, it is shown as it is.
  bool is_fixed() const { return is_fixed_; }

  /// Says that a value of this draw is being read; `text_of(value)` is its stored form.
  template <class Value, class TextOf>
  void use(const Value& value, TextOf text_of) const {
    if (Recording* recording = Recording::current())
      recording->use(seed_, [value, text_of] { return text_of(value); });
  }

 private:
  std::uint64_t seed_;
  std::shared_ptr<const std::string> replay_;
  bool is_fixed_ = false;
};

/// The sampler that an earlier generator of the same signature and options had, or else a new one.
Sampler shared_sampler(const Signature& signature, const Options& options);

std::shared_ptr<const RelatedTrees> shared_relatives(const Signature& signature,
                                                     std::optional<std::size_t> max_depth);

Tree draw_at_size(const Sampler& sampler, const Draw& draw, int size);

/// A Shrinkable over the shrinker. `Presenter` turns a tree into a value, and has:
///   value(tree); options(); value_rules();
///   for_candidate(), the presenter of a candidate;
///   next_round(), which says whether to offer the candidates once more.
template <class Presenter>
class TreeShrinkable {
 public:
  using Value = decltype(std::declval<Presenter>().value(std::declval<Tree>()));

  TreeShrinkable(Presenter&& presenter, Tree tree, std::shared_ptr<const Shrinker> search = nullptr)
      : presenter_(std::move(presenter)), tree_(std::move(tree)), search_(std::move(search)) {}

  Value value() const { return presenter_.value(tree_); }

  rc::Seq<rc::Shrinkable<Value>> shrinks() const {
    if (presenter_.draw.is_fixed()) return {};
    return rc::Seq<rc::Shrinkable<Value>>(
        [presenter = presenter_, search = search_ ? *search_ : start(presenter_, tree_)]() mutable
        -> rc::Maybe<rc::Shrinkable<Value>> {
          std::optional<Shrinker> next = search.next();
          while (!next && presenter.next_round()) {
            search = start(presenter, search.tree(), Stage::rearrange);
            next = search.next();
          }
          if (!next) return rc::Nothing;
          const auto shared = std::make_shared<const Shrinker>(std::move(*next));
          return rc::makeShrinkable<TreeShrinkable>(presenter.for_candidate(), shared->tree(),
                                                    shared);
        });
  }

 private:
  static Shrinker start(const Presenter& presenter, const Tree& tree,
                        Stage last_stage = Stage::value_search) {
    return {tree, presenter.options(), presenter.value_rules(), last_stage};
  }

  Presenter presenter_;
  Tree tree_;
  std::shared_ptr<const Shrinker>
      search_;  // null until shrinking starts, which most trees never see
};

/// The presenter of a plain tree, and the defaults for the others.
struct TreePresenter {
  Tree value(const Tree& tree) const {
    use(tree);
    return tree;
  }
  void use(const Tree& tree) const;
  const Options& options() const { return limits; }
  static std::shared_ptr<ValueRules> value_rules() { return nullptr; }
  TreePresenter for_candidate() const { return *this; }
  static bool next_round() { return false; }

  Options limits;
  Draw draw;
};

}  // namespace rapidtree::detail
