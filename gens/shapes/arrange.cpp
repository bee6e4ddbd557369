// Trees with prescribed degrees: shuffle the degrees, then rotate them by the cycle lemma.
#include <numeric>

#include "gens/random/batch.hpp"
#include "gens/shapes/shapes.hpp"

namespace rapidtree::detail {

Shape arrange(const Random& random, const std::vector<std::size_t>& counts) {
  Shape word;
  word.reserve(std::accumulate(counts.begin(), counts.end(), std::size_t{0}));
  for (std::size_t degree = 0; degree < counts.size(); ++degree) {
    word.insert(word.end(), counts[degree], static_cast<std::uint16_t>(degree));
  }
  shuffle(random, word.data(), word.size());
  rotate_to_tree(word);
  return word;
}

}  // namespace rapidtree::detail
