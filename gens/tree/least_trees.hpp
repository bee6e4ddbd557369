// The smallest trees of each place, with no regard to a constraint.
#pragma once

#include <utility>
#include <vector>

#include "gens/tree/labels.hpp"

namespace rapidtree::detail {

class LeastTrees {
 public:
  explicit LeastTrees(const SignatureData& signature);

  /// The least tree under each of the `count` symbols for which it is smallest. Values are 0.
  std::vector<Labels> at(PlaceId place, std::size_t count) const;

 private:
  using Size = std::pair<std::size_t, std::size_t>;  // the measure, and the nodes with links

  Size size_under(SymbolId symbol) const;
  Size size_of_argument(PlaceId place) const;
  Labels tree_under(SymbolId symbol) const;

  const SignatureData& signature_;
  std::vector<Size> sizes_;     // for each place
  std::vector<SymbolId> best_;  // likewise
};

}  // namespace rapidtree::detail
