#include "adapters/rapidcheck/tree_source.hpp"

#include <rapidtree/rapidcheck.hpp>

#include "gens/base/memo.hpp"
#include "gens/counting/review.hpp"
#include "gens/syntax/plain_notations.hpp"

namespace rapidtree {
namespace detail {

Draw::Draw(const rc::Random& random, const char* kind) : seed_(rc::Random(random).next()) {
  Recording* const recording = Recording::current();
  if (recording == nullptr) return;
  if (auto text = recording->draw(seed_, kind)) replay_ = std::make_shared<std::string>(*text);
  is_fixed_ = replay_ && !recording->replays_only_trees();
}

void TreePresenter::use(const Tree& tree) const {
  draw.use(tree, [](const Tree& each) { return to_string(each, stored_notation()); });
}

Sampler shared_sampler(const Signature& signature, const Options& options) {
  static Memo<Sampler> memo;
  // A remembered sampler keeps its signature alive, so the address names it.
  MemoKey key;
  key.add(&data_of(signature)).add(options.keeps_min_nodes()).add(options.sampler());
  key.add(options.has_distribution()).add(options.distribution());
  key.add(options.max_depth().has_value()).add(options.max_depth().value_or(0));
  if (options.nodes()) key.add(options.nodes()->min).add(options.nodes()->max);
  return memo.get(key, [&] {
    warn_of_remarks(signature);
    return Sampler(signature, options);
  });
}

Tree draw_at_size(const Sampler& sampler, const Draw& draw, int size) {
  Rng rng(draw.seed());
  if (sampler.options().nodes()) return sampler(rng);
  std::size_t most = size_from(size) + 1;
  // A tiny tree has no room for most targets, so `cover` reaches the usual full size by size 10.
  if (sampler.options().distribution() == Distribution::cover) {
    most = std::max(most, std::min<std::size_t>(10 * most, rc::kNominalSize + 1));
  }
  return sampler.up_to(rng, most);
}

std::shared_ptr<const RelatedTrees> shared_relatives(const Signature& signature,
                                                     std::optional<std::size_t> max_depth) {
  static Memo<std::shared_ptr<const RelatedTrees>> memo;
  return memo.get(MemoKey().add(&data_of(signature)).add(max_depth.value_or(0)),
                  [&] { return std::make_shared<const RelatedTrees>(signature, max_depth); });
}

}  // namespace detail

rc::Gen<Tree> gen::tree(const Signature& signature, const Options& options) {
  return
      [sampler = detail::shared_sampler(signature, options)](const rc::Random& random, int size) {
        const detail::Draw draw(random, "tree");
        return rc::makeShrinkable<detail::TreeShrinkable<detail::TreePresenter>>(
            detail::TreePresenter{sampler.options(), draw},
            draw.replay() != nullptr ? parse(sampler.signature(), *draw.replay())
                                     : detail::draw_at_size(sampler, draw, size));
      };
}

rc::Gen<std::pair<Tree, Tree>> gen::related_trees(const Signature& signature,
                                                  const Options& options) {
  const auto related = detail::shared_relatives(signature, options.max_depth());
  const rc::Gen<Tree> joined = [=, sampler = detail::shared_sampler(signature, options)](
                                   const rc::Random& random, int size) {
    const detail::Draw draw(random, "tree");
    return rc::makeShrinkable<detail::TreeShrinkable<detail::TreePresenter>>(
        detail::TreePresenter{options, draw},
        draw.replay() != nullptr
            ? parse(related->joined_signature(), *draw.replay())
            : related->with_a_relative(Rng(draw.seed(), 1),
                                       detail::draw_at_size(sampler, draw, size)));
  };
  return rc::gen::map(joined, [related](const Tree& tree) { return related->split(tree); });
}

}  // namespace rapidtree
