// The families that have no signature, as sources of cases.
#include <algorithm>

#include <rapidtree/limits.hpp>
#include <rapidtree/shrink.hpp>

#include "gens/base/check_limit.hpp"
#include "gens/check/cases/source.hpp"
#include "gens/families/family_checks.hpp"
#include "gens/shrink/lists.hpp"
#include "gens/tree/shape.hpp"

namespace rapidtree::detail {
namespace {

// Degrees fix their own size; these give them the shape of the other families.
using rapidtree::count;
using rapidtree::enumerate;
using rapidtree::sample;
Tree sample(const Degrees& family, Random random, std::size_t /*nodes*/) {
  return rapidtree::sample(family, random);
}
BigInt count(const Degrees& family, std::size_t /*nodes*/) { return rapidtree::count(family); }
Enumeration<Tree> enumerate(const Degrees& family, std::size_t /*nodes*/) {
  return rapidtree::enumerate(family);
}

template <class Family>
BigInt count_of(const Family& family, std::size_t size) {
  return count(family, size);
}

template <class Family>
auto all_of(const Family& family, std::size_t size) {
  return enumerate(family, size);
}

template <class Family, class Object>
class FamilySource : public CaseSource {
 public:
  using Edit = Edited<Object> (*)(const Object&, std::size_t);
  static constexpr bool by_leaves = std::is_same_v<Family, Schroeder>;

  /// Without `edit`, the objects are trees that shrink freely.
  FamilySource(Family family, SizeRange sizes, Edit edit, Notation notation = Notation::sexpr())
      : family_(std::move(family)), sizes_(sizes), edit_(edit), notation_(std::move(notation)) {}

  SizeRange sizes() const override { return sizes_; }

  void check_drawable() const override {
    if (by_leaves) check_limit(sizes_.max, limits::nodes / 2, "leaves");
    sample(family_, Rng(0), std::min<std::size_t>(sizes_.max, 1));
  }

  Case draw(Random random) const override {
    return sample(family_, random, draw_family_size(random, sizes_, by_leaves ? 1 : 0));
  }

  void print(const Case& item, std::string& text) const override {
    if constexpr (std::is_same_v<Object, Tree>) {
      text += to_string(std::get<Tree>(item), notation_);
    } else {
      text += to_string(std::get<Object>(item));
    }
  }

  std::size_t size_of(const Case& item) const override {
    if (const auto* path = std::get_if<Path>(&item)) return path->steps.size();
    if (const auto* injection = std::get_if<Injection>(&item)) return injection->images.size();
    const Shape shape = shape_of(std::get<Tree>(item));
    return by_leaves ? static_cast<std::size_t>(std::count(shape.begin(), shape.end(), 0))
                     : shape.size();
  }

  BigInt count(std::size_t size) const override { return count_of(family_, size); }

  std::uint64_t count_up_to(std::uint64_t cap) const override {
    // But for fixed degrees, each family has more than 2^64 objects of every size from here on.
    constexpr std::size_t plentiful = 100;
    if (!std::is_same_v<Family, Degrees> && sizes_.max >= plentiful) return cap;
    BigInt total = 0;
    for (std::size_t size = sizes_.min; size <= sizes_.max; ++size) total += count(size);
    return total < cap ? total.convert_to<std::uint64_t>() : cap;
  }

  void enumerate(std::size_t size, const CaseVisitor& visit) const override {
    for (const Object& object : all_of(family_, size)) visit(object);
  }

  void shrink(const Case& item, const Fails& fails) const override {
    if (edit_ == nullptr) {
      rapidtree::shrink(std::get<Tree>(item), fails);
      return;
    }
    Object best = std::get<Object>(item);
    for (std::size_t which = 0; const auto candidate = next_smaller(best, which, edit_);) {
      if (!fails(*candidate)) continue;
      best = *candidate;
      which = 0;
    }
  }

 private:
  Family family_;
  SizeRange sizes_;
  Edit edit_;
  Notation notation_;
};

}  // namespace

std::unique_ptr<CaseSource> cases_of(Schroeder family, SizeRange leaves, const Notation& notation) {
  return std::make_unique<FamilySource<Schroeder, Tree>>(family, leaves, nullptr, notation);
}

std::unique_ptr<CaseSource> cases_of(const Degrees& family, const Notation& notation) {
  const std::size_t nodes = checked_nodes(family);
  return std::make_unique<FamilySource<Degrees, Tree>>(family, SizeRange{nodes, nodes},
                                                       edit_arrangement, notation);
}

std::unique_ptr<CaseSource> cases_of(Injections family, SizeRange points) {
  return std::make_unique<FamilySource<Injections, Injection>>(family, points, edit_injection);
}

std::unique_ptr<CaseSource> cases_of(Prefixes family, SizeRange steps) {
  return std::make_unique<FamilySource<Prefixes, Path>>(family, steps, edit_path);
}

}  // namespace rapidtree::detail
