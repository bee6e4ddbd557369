#include "gens/shapes/code_words.hpp"

#include "gens/shapes/links.hpp"

namespace rapidtree::detail {
namespace {

// Lifts the root's child on `side` (0 left, 1 right) above the root.
void rotate_root(Links& links, Link side) {
  const Link root = links[0];
  const Link child = links[root + side];
  links[root + side] = links[child + 1 - side];
  links[child + 1 - side] = root;
  links[0] = child;
}

}  // namespace

CodeWord differences(CodeWord distances) {
  for (std::size_t i = distances.size(); i-- > 1;)
    distances[i] = distances[i - 1] + 1 - distances[i];
  return distances;
}

Shape decode_distances(CodeWord distances) {
  return decode_grafting(differences(std::move(distances)));
}

// The empty places, left first, are the leaves in preorder; so skipping one writes a leaf.
Shape decode_grafting(const CodeWord& skipped) {
  Shape shape(2 * skipped.size() + 1, 0);
  std::size_t next = 0;
  for (const std::uint32_t leaves : skipped) {
    next += leaves;
    shape[next++] = 2;
  }
  return shape;
}

Shape decode_rotations(const CodeWord& rotations) {
  Links links(2 * rotations.size() + 1);
  Link fresh = 1;
  for (const std::uint32_t count : rotations) {
    links[fresh] = links[0];
    links[0] = fresh;
    fresh += 2;
    for (std::uint32_t i = 0; i < count; ++i) rotate_root(links, 0);
  }
  Shape shape;
  shape.reserve(links.size());
  visit_preorder(links, [&](Link node) { shape.push_back(node == 0 ? 0 : 2); });
  return shape;
}

CodeWord encode_grafting(const Shape& shape) {
  CodeWord skipped;
  std::uint32_t leaves = 0;
  for (const std::uint16_t arity : shape) {
    if (arity == 0) {
      ++leaves;
    } else {
      skipped.push_back(std::exchange(leaves, 0));
    }
  }
  return skipped;
}

CodeWord encode_distances(const Shape& shape) {
  CodeWord word = encode_grafting(shape);
  for (std::size_t i = 1; i < word.size(); ++i) word[i] = word[i - 1] + 1 - word[i];
  return word;
}

CodeWord encode_rotations(const Shape& shape) {
  Links links(shape.size());
  std::vector<Link> open_slots{0};
  Link fresh = 1;
  for (const std::uint16_t arity : shape) {
    const Link slot = open_slots.back();
    open_slots.pop_back();
    if (arity == 0) continue;
    links[slot] = fresh;
    open_slots.insert(open_slots.end(), {fresh + 1, fresh});
    fresh += 2;
  }
  CodeWord rotations(shape.size() / 2);
  for (std::size_t i = rotations.size(); i-- > 0; links[0] = links[links[0]]) {
    for (; links[links[0] + 1] != 0; ++rotations[i]) rotate_root(links, 1);
  }
  return rotations;
}

}  // namespace rapidtree::detail
