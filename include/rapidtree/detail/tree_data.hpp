// The storage of a tree. It is in a public header only so that walking a tree can be inlined.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <memory>
#include <vector>

#include <rapidtree/signature.hpp>

namespace rapidtree::detail {

/// A symbol's index in its signature.
using SymbolId = std::uint16_t;

/// A value in one word: an integer, the bits of a real, or the index of a string.
using Word = std::int64_t;

class TreeData {
 public:
  /// This many bytes past the last symbol may be written, and mean nothing.
  static constexpr std::size_t slack_bytes = 8;

  /// Room for `nodes` nodes, whose symbols are not set yet.
  TreeData(Signature owner, std::size_t nodes);
  TreeData(const TreeData&) = delete;
  TreeData& operator=(const TreeData&) = delete;
  ~TreeData();

  SymbolId id(std::size_t index) const {
    if (!wide) return bytes[index];
    SymbolId symbol = 0;
    std::memcpy(&symbol, bytes + 2 * index, 2);
    return symbol;
  }

  void set_id(std::size_t index, SymbolId symbol) {  // NOLINT(*-make-member-function-const)
    if (wide) {
      std::memcpy(bytes + 2 * index, &symbol, 2);
    } else {
      bytes[index] = static_cast<std::uint8_t>(symbol);
    }
  }

  Word word(std::size_t index) const { return words.empty() ? 0 : words[index]; }

  Signature signature;
  std::size_t size;
  bool wide;                                   // two bytes a node
  std::vector<Word> words;                     // one for each node, if any symbol carries values
  std::uint8_t* bytes;                         // the symbols in preorder
  std::shared_ptr<const TreeData> with_links;  // set in a result of without_links

 private:
  // Trees of the sizes that property tests use take one allocation.
  std::array<std::uint8_t, 128> small_;
};

}  // namespace rapidtree::detail
