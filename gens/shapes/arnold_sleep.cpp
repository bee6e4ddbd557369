// Arnold and Sleep, "Uniform random generation of balanced parenthesis strings" (1980): close a
// bracket with the share of the remaining words that do so.
#include "gens/shapes/shapes.hpp"

namespace rapidtree::detail {

Shape arnold_sleep(const Random& random, std::size_t inner) {
  Shape shape;
  shape.reserve(2 * inner + 1);
  std::uint64_t open = 0;
  for (std::uint64_t to_go = 2 * inner; to_go > 0; --to_go) {
    const bool closes =
        random.coin({Uint128{open} * (to_go + open + 2), Uint128{2} * to_go * (open + 1)});
    shape.push_back(closes ? 0 : 2);
    open = closes ? open - 1 : open + 1;
  }
  shape.push_back(0);
  return shape;
}

}  // namespace rapidtree::detail
