// Generators of the classic families.
#include <rapidtree/rapidcheck.hpp>

#include "adapters/rapidcheck/list_shrinkable.hpp"
#include "adapters/rapidcheck/tree_source.hpp"
#include "gens/base/text.hpp"
#include "gens/families/family_checks.hpp"
#include "gens/syntax/plain_notations.hpp"

namespace rapidtree::gen {
namespace {

// A function from a seed and RapidCheck's size to an object of the family.
template <class Family>
auto sized(Family family, std::optional<SizeRange> sizes, std::size_t least) {
  if (sizes) sizes = Options().nodes(sizes->min, sizes->max).nodes();  // checks the range
  return [=](std::uint64_t seed, int size) {
    Rng rng(seed);
    const SizeRange range = sizes.value_or(SizeRange{least, least + detail::size_from(size)});
    return sample(family, rng, detail::draw_family_size(rng, range, least));
  };
}

template <class Item, class Make>
rc::Gen<Item> edited(detail::Edited<Item> (*edit)(const Item&, std::size_t), Make make) {
  return [=](const rc::Random& random, int size) {
    return detail::drawn_or_replayed(random, edit,
                                     [&](std::uint64_t seed) { return make(seed, size); });
  };
}

// A stored tree may have degrees that the one drawn in its place lacks.
Tree read_degrees(const Signature& signature, const std::string& text) {
  return detail::read_plain(signature, text, true, [](const std::string& name) {
    const auto degree =
        detail::to_number<std::size_t>(name.substr(std::min<std::size_t>(4, name.size())));
    const bool is_node = degree && detail::starts_with(name, "node");
    return is_node ? std::optional(Symbol(name, *degree)) : std::nullopt;
  });
}

}  // namespace

rc::Gen<Tree> tree(const Schroeder& family, std::optional<SizeRange> leaves) {
  return [make = sized(family, leaves, 1)](const rc::Random& random, int size) {
    const detail::Draw draw(random, "tree");
    const Tree drawn = make(draw.seed(), size);
    return rc::makeShrinkable<detail::TreeShrinkable<detail::TreePresenter>>(
        detail::TreePresenter{{}, draw},
        draw.replay() != nullptr ? read_degrees(drawn.signature(), *draw.replay()) : drawn);
  };
}

rc::Gen<Tree> tree(const Degrees& family) {
  detail::checked_nodes(family);
  return [family](const rc::Random& random, int /*size*/) {
    const detail::TreePresenter presenter{{}, detail::Draw(random, "tree")};
    const Tree drawn = sample(family, Rng(presenter.draw.seed()));
    if (const std::string* stored = presenter.draw.replay()) {
      return rc::shrinkable::just(read_degrees(drawn.signature(), *stored));
    }
    return rc::shrinkable::map(detail::shrinkable_by(detail::edit_arrangement, drawn),
                               [presenter](const Tree& tree) { return presenter.value(tree); });
  };
}

rc::Gen<Path> path(const Prefixes& family, std::optional<SizeRange> steps) {
  return edited(detail::edit_path, sized(family, steps, 0));
}

rc::Gen<Injection> injection(std::optional<SizeRange> points) {
  return edited(detail::edit_injection, sized(Injections{}, points, 0));
}

}  // namespace rapidtree::gen
