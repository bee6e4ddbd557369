// Generators of the classic families.
#include <rapidtree/rapidcheck.hpp>

#include "adapters/rapidcheck/list_shrinkable.hpp"
#include "adapters/rapidcheck/tree_source.hpp"
#include "gens/families/family_checks.hpp"

namespace rapidtree::gen {
namespace {

template <class Family, class Wrap>
auto sized(Family family, std::optional<SizeRange> sizes, std::size_t least, Wrap wrap) {
  if (sizes) sizes = Options().nodes(sizes->min, sizes->max).nodes();  // checks the range
  return [=](const rc::Random& random, int size) {
    Rng rng(detail::seed_from(random));
    const SizeRange range = sizes.value_or(SizeRange{least, least + detail::size_from(size)});
    return wrap(sample(family, rng, detail::draw_family_size(rng, range, least)));
  };
}

}  // namespace

rc::Gen<Tree> tree(const Schroeder& family, std::optional<SizeRange> leaves) {
  return sized(family, leaves, 1, [](const Tree& drawn) {
    const std::optional<std::string> stored = detail::take_replay();
    return rc::makeShrinkable<detail::TreeShrinkable<detail::TreePresenter>>(
        detail::TreePresenter{}, stored ? parse(drawn.signature(), *stored) : drawn);
  });
}

rc::Gen<Tree> tree(const Degrees& family) {
  detail::checked_nodes(family);
  return [family](const rc::Random& random, int /*size*/) {
    return detail::shrinkable_by(detail::edit_arrangement,
                                 sample(family, Rng(detail::seed_from(random))));
  };
}

rc::Gen<Path> path(const Prefixes& family, std::optional<SizeRange> steps) {
  return sized(family, steps, 0, [](Path drawn) {
    return detail::shrinkable_by(detail::edit_path, std::move(drawn));
  });
}

rc::Gen<Injection> injection(std::optional<SizeRange> points) {
  return sized(Injections{}, points, 0, [](Injection drawn) {
    return detail::shrinkable_by(detail::edit_injection, std::move(drawn));
  });
}

}  // namespace rapidtree::gen
