// Picks a target, and works out the way to it from the root.
#pragma once

#include <vector>

#include <rapidtree/random.hpp>

#include "gens/samplers/targets.hpp"

namespace rapidtree::detail {

/// A turn on the way, and bounds on the size of its subtree if that is to hold the rest of the way.
struct AimedTurn {
  Turn turn;
  SizeRange sizes;
  std::uint32_t items = 0;  // on the way through a list: this one and those after it
};

class Aims {
 public:
  Aims(const SignatureData& signature, const Specification& spec);

  /// The way to a target that a tree of one of those sizes has room for; empty if none was found.
  void draw(const Random& random, SizeRange sizes, std::vector<AimedTurn>& way) const;
  /// Null if there is none.
  const Target* draw_target(const Random& random) const;
  void find_way(const Random& random, const Target& target, std::vector<AimedTurn>& way) const;

 private:
  void add_list(const Turn& parent, std::size_t length, std::vector<AimedTurn>& way) const;
  SizeRange sizes_without(const Turn& turn, std::optional<std::uint32_t> skipped) const;
  RowId row_after(const Turn& turn) const;

  const SignatureData& signature_;
  const Specification& spec_;
  Targets targets_;
  std::vector<std::vector<const Target*>> by_sort_;  // of the parent
  std::vector<AimedTurn> ways_in_;  // for each row, with the sizes of what lies beside it
};

}  // namespace rapidtree::detail
