#include "gens/tree/shape.hpp"

#include <algorithm>
#include <array>
#include <cstring>

#include <rapidtree/error.hpp>

#include "gens/tree/labels.hpp"
#include "gens/tree/values.hpp"

namespace rapidtree::detail {

Shape shape_of(const Tree& tree) {
  const auto& arities = data_of(tree.signature()).arity;
  Shape shape(tree.size());
  for (std::size_t i = 0; i < shape.size(); ++i) {
    shape[i] = static_cast<std::uint16_t>(arities[data_of(tree).id(i)]);
  }
  return shape;
}

Tree tree_of(const Shape& shape, const Signature& signature) {
  const SignatureData& symbols = data_of(signature);
  if (symbols.has_sorts()) throw Error("a shape alone gives no tree of a signature with sorts");
  std::vector<std::optional<SymbolId>> first(symbols.max_arity + 1);
  for (std::size_t id = symbols.size(); id-- > 0;) {
    first[symbols.arity[id]] = static_cast<SymbolId>(id);
  }
  auto tree = std::make_shared<TreeData>(signature, shape.size());
  for (std::size_t i = 0; i < shape.size(); ++i) {
    if (shape[i] >= first.size() || !first[shape[i]]) {
      throw Error("the signature has no symbol of arity " + std::to_string(shape[i]));
    }
    tree->set_id(i, *first[shape[i]]);
  }
  for (std::size_t i = 0; i < tree->words.size(); ++i) {
    tree->words[i] = value_at(symbols.symbols[tree->id(i)].values(), 0);
  }
  return make_tree(std::move(tree));
}

Signature degree_signature(const std::vector<std::size_t>& degrees) {
  std::vector<Symbol> symbols{{"leaf", 0}};
  for (const std::size_t degree : degrees) {
    if (degree > 0) symbols.emplace_back("node" + std::to_string(degree), degree);
  }
  return Signature(std::move(symbols));
}

void rotate_to_tree(Shape& word) {
  const std::size_t start = tree_start(word.data(), word.size(), [](auto arity) { return arity; });
  rotate_bytes(reinterpret_cast<std::uint8_t*>(word.data()), start * sizeof word[0],
               (word.size() - start) * sizeof word[0]);
}

// Swaps blocks (Gries and Mills, 1981) until the shorter side fits the buffer.
void rotate_bytes(std::uint8_t* first, std::size_t left, std::size_t right) {
  std::array<std::uint8_t, 8192> buffer;
  // A window on two copies of the word takes no branch on the random lengths of its parts.
  if (const std::size_t size = left + right; 2 * size <= buffer.size()) {
    std::memmove(buffer.data(), first, size);
    std::memmove(buffer.data() + size, first, size);
    std::memmove(first, buffer.data() + left, size);
    return;
  }
  const auto swap_blocks = [&](std::uint8_t* one, std::uint8_t* other, std::size_t count) {
    for (std::size_t done = 0; done < count; done += buffer.size()) {
      const std::size_t part = std::min(buffer.size(), count - done);
      std::memmove(buffer.data(), one + done, part);
      std::memmove(one + done, other + done, part);
      std::memmove(other + done, buffer.data(), part);
    }
  };
  while (std::min(left, right) > buffer.size()) {
    if (left <= right) {
      swap_blocks(first, first + left, left);
      first += left;
      right -= left;
    } else {
      swap_blocks(first + left - right, first + left, right);
      left -= right;
    }
  }
  if (left <= right) {
    std::memmove(buffer.data(), first, left);
    std::memmove(first, first + left, right);
    std::memmove(first + right, buffer.data(), left);
  } else {
    std::memmove(buffer.data(), first + left, right);
    std::memmove(first + right, first, left);
    std::memmove(first, buffer.data(), right);
  }
}

}  // namespace rapidtree::detail
