#include "gens/shrink/lists.hpp"

#include <algorithm>
#include <numeric>

#include "gens/tree/shape.hpp"

namespace rapidtree::detail {
namespace {

bool stays_above_ground(const Path& path) {
  std::int64_t height = 0;
  return std::all_of(path.steps.begin(), path.steps.end(), [&](std::uint8_t step) {
    height += static_cast<int>(step > path.colors) - static_cast<int>(step == 0);
    return height >= 0;
  });
}

// The injection on the points that are kept, renumbered; an arrow to a lost point is lost too.
Injection restricted(const Injection& injection, const std::vector<std::uint32_t>& kept) {
  std::vector<std::uint32_t> renamed(injection.images.size() + 1);
  for (std::uint32_t i = 0; i < kept.size(); ++i) renamed[kept[i] + 1] = i + 1;
  Injection smaller;
  for (const std::uint32_t point : kept) smaller.images.push_back(renamed[injection.images[point]]);
  return smaller;
}

}  // namespace

Edited<Path> edit_path(const Path& path, std::size_t which) {
  Path edited = path;
  if (!remove_run(edited.steps, which)) {
    if (which / 3 >= path.steps.size()) return {false, {}};
    std::uint8_t& step = edited.steps[which / 3];
    if (step <= which % 3) return {true, {}};
    step = static_cast<std::uint8_t>(which % 3 == 2 ? step - 1U : which % 3);
  }
  return {true, stays_above_ground(edited) ? std::optional(std::move(edited)) : std::nullopt};
}

Edited<Injection> edit_injection(const Injection& injection, std::size_t which) {
  std::vector<std::uint32_t> kept(injection.images.size());
  std::iota(kept.begin(), kept.end(), 0);
  if (remove_run(kept, which)) return {true, restricted(injection, kept)};
  const std::size_t point = which / 4;
  if (point >= kept.size()) return {false, {}};
  Injection edited = injection;
  std::vector<std::uint32_t>& images = edited.images;
  const auto arrow_in = std::find(images.begin(), images.end(), point + 1);
  if (which % 4 == 0) {  // drop the point, and join its two arrows
    if (arrow_in == images.end()) return {true, {}};
    *arrow_in = images[point];
    kept.erase(kept.begin() + static_cast<std::ptrdiff_t>(point));
    return {true, restricted(edited, kept)};
  }
  if (which % 4 == 1) {
    images[point] = 0;
  } else if (which % 4 == 2 && images[point] > 1) {
    std::replace(images.begin(), images.end(), images[point] - 1, std::uint32_t{images[point]});
    images[point] = injection.images[point] - 1;
  } else if (point + 1 < images.size()) {
    std::swap(images[point], images[point + 1]);
  }
  return {true, edited < injection ? std::optional(std::move(edited)) : std::nullopt};
}

// Brings a node of lower degree forward in the preorder word, by a swap or by a shift.
Edited<Tree> edit_arrangement(const Tree& tree, std::size_t which) {
  constexpr std::size_t farthest = 8;
  const std::size_t distance = which / 2 / tree.size() + 1;
  const std::size_t first = which / 2 % tree.size();
  if (distance > farthest) return {false, {}};
  if (first + distance >= tree.size() || tree[first].arity() <= tree[first + distance].arity()) {
    return {true, {}};
  }
  Shape word = shape_of(tree);
  std::uint16_t* const later = &word[first + distance];
  if (which % 2 == 0) {
    std::swap(word[first], *later);
  } else {
    std::rotate(&word[first], later, later + 1);
  }
  if (tree_start(word.data(), word.size(), [](auto arity) { return arity; }) != word.size()) {
    return {true, {}};
  }
  return {true, tree_of(word, tree.signature())};
}

}  // namespace rapidtree::detail
