#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include <rapidtree/detail/tree_data.hpp>

namespace rapidtree::detail {

/// Printer fills in the forms, and uses this for the trees that fit.
struct BranchlessPrinter {
  static constexpr std::size_t max_nodes = 256;
  static constexpr std::size_t piece_bytes = 16;

  /// The three numbers of a Printer::Context, 16 bits each, so that one subtraction compares them.
  using Lanes = std::uint64_t;
  static Lanes lanes(std::int64_t before, std::int64_t after, std::int64_t guard);

  /// What stands before, between and after the operands. The last two are aligned to the right.
  struct Texts {
    using Block = std::array<char, piece_bytes>;

    /// False if the pieces are too many or too long.
    bool set(const std::vector<std::string_view>& pieces);

    Block opening{};
    Block middle{};
    Block closing{};
    std::uint8_t opening_bytes = 0;
    std::uint8_t middle_bytes = 0;
    std::uint8_t closing_bytes = 0;
  };

  struct Form {
    std::array<Texts, 2> texts;  // bare, then bracketed
    Lanes bracketed_from = 0;
    std::array<Lanes, 2> own{};   // each operand's context
    std::array<Lanes, 2> kept{};  // and the lanes that it inherits from a bare node's
    std::uint64_t leaf_mask = 0;
    std::ptrdiff_t arity_less_one = 0;
  };

  /// For a tree of one byte a node and at most `max_nodes`.
  void append(const TreeData& tree, std::string& text) const;

  std::vector<Form> forms;
};

}  // namespace rapidtree::detail
