// How the distribution `cover` shares the nodes of a sequence between its head and its tail.
#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include <rapidtree/rng.hpp>

#include "gens/base/compiler.hpp"
#include "gens/samplers/cover/productions.hpp"

namespace rapidtree::detail {

/// The random engine of one tree, and the three coins for its style that cover.hpp speaks of.
struct TreeStyle {
  explicit TreeStyle(std::uint64_t seed) : rng(seed) {}

  // This distribution is not uniform, so a bias of bound / 2^32 does no harm.
  static std::uint32_t scaled(std::uint64_t word, std::uint32_t bound) {
    return static_cast<std::uint32_t>((word >> 32) * bound >> 32);
  }
  std::uint32_t below(std::uint32_t bound) { return scaled(rng(), bound); }

  /// Up to `most`, with the bands 1, 2-3, 4-7 and so on equally likely.
  std::uint32_t any_length(std::uint32_t most) {
    if (most <= 1) return 1;
    const std::uint32_t low = 1U << below(static_cast<std::uint32_t>(bit_length(most)));
    return low + below(std::min(low, most + 1 - low));
  }

  void toss_for_a_grammar(unsigned ordinary_percent) {
    constexpr int tries = 64;
    const bool is_ordinary = below(100) < ordinary_percent;
    tries_to_be_ordinary = is_ordinary ? tries : 0;
    has_common_texts = is_ordinary || below(2) == 0;
  }

  Rng rng;
  bool repeats = below(2) == 0;
  bool has_long_lists = below(2) == 0;
  bool nests = below(2) == 0;
  int tries_to_be_ordinary = 0;  // at each choice; see oddness.hpp
  bool has_common_texts = false;
};

/// Bounds on the head's share.
struct ShareRange {
  static ShareRange of(SizeRange sizes) {
    return {static_cast<std::uint32_t>(sizes.min), static_cast<std::uint32_t>(sizes.max)};
  }
  std::uint32_t after(std::uint32_t share) const { return share == most ? least : share + 1; }

  std::uint32_t least;
  std::uint32_t most;
};

/// All that is needed to split one sequence.
struct Split {
  /// A side that is to stay small has fewer spare nodes than this, or than twice this.
  static constexpr std::uint32_t small = 3;

  /// The spare nodes of one side are the least of `cuts` draws below `reach`; the other side takes
  /// the rest.
  struct Lean {
    std::uint16_t reach;
    std::uint16_t cuts;
    bool favours_head;
    bool is_even;
  };

  /// An optional part of one side that has a weight, and the nodes that this side needs for it.
  struct Pull {
    std::uint32_t weight = 1;
    std::uint32_t nodes = 0;
  };

  /// Makes room for each such part, but for one time in `weight`.
  ShareRange weighted(TreeStyle& style, ShareRange range, std::uint32_t nodes) const {
    if (head_pull.weight > 1 && style.below(head_pull.weight) != 0)
      range.least = std::clamp(head_pull.nodes, range.least, range.most);
    if (tail_pull.weight > 1 && style.below(tail_pull.weight) != 0)
      range.most = std::clamp(nodes - std::min(nodes, tail_pull.nodes), range.least, range.most);
    return range;
  }

  ShareRange range(std::uint32_t nodes) const {
    return ShareRange::of(head_share({head_least, head_most}, {tail_least, tail_most}, nodes));
  }

  /// A share within the range, which may not divide the nodes. `items` are still meant to come in
  /// the list that this is the rest of; 0 leaves that to chance.
  std::uint32_t propose(TreeStyle& style, std::uint32_t nodes, ShareRange range,
                        std::uint32_t items) const {
    const auto [least, most] = range;
    const std::uint32_t spare = most - least;
    if (items == 1) return most;
    if (items > 1) {
      const std::uint32_t even = spare / items;
      return least + (style.repeats ? even : std::min(style.below(2 * even + 2), spare));
    }
    const Lean& lean = leans[style.nests ? 1 : 0];
    const std::uint64_t coins = style.rng();
    std::uint32_t cut = TreeStyle::scaled(coins, std::min<std::uint32_t>(spare + 1, lean.reach));
    // Of k cuts at random places, the first is that of an even split into k + 1 parts.
    for (std::uint32_t more = lean.cuts; more > 1; --more)
      cut = std::min(cut, style.below(spare + 1));
    // What may be absent is so half of the time.
    if (least == 0 && (coins & 1) == 0) return 0;
    if (most == nodes && (coins & tail_coins) == 0) return most;
    const bool gives_equal_sizes = style.repeats && lean.is_even && (coins >> 30 & 3) == 0;
    if (gives_equal_sizes) return std::clamp(nodes / operands, least, most);
    return lean.favours_head ? most - cut : least + cut;
  }

  RowId head;
  RowId tail;
  std::uint32_t head_least;
  std::uint32_t head_most;
  std::uint32_t tail_least;
  std::uint32_t tail_most;
  std::uint32_t operands;
  std::uint32_t tail_coins;   // a bit for each operand of the tail, above the head's
  std::array<Lean, 2> leans;  // in a tree that does not nest, and in one that does
  Pull head_pull;
  Pull tail_pull;
  bool is_item_and_rest;
};

/// For each row. Those of places mean nothing.
std::vector<Split> splits_of(const SignatureData& signature, const Productions& productions);

}  // namespace rapidtree::detail
