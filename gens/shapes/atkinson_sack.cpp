// Atkinson and Sack, "Generating binary trees at random" (1992): shuffle the brackets, then repair
// each piece that dips below the ground.
#include "gens/random/batch.hpp"
#include "gens/shapes/shapes.hpp"

namespace rapidtree::detail {

Shape atkinson_sack(const Random& random, std::size_t inner) {
  constexpr std::uint16_t opening = 2;
  constexpr std::uint16_t closing = 0;
  Shape word(2 * inner, closing);
  std::fill_n(word.begin(), inner, opening);
  shuffle(random, word.data(), word.size());

  Shape shape(word.size() + 1, closing);
  std::size_t front = 0;
  std::size_t back = word.size();  // postponed pieces pile up from the end
  for (std::size_t start = 0, end = 0; start < word.size(); start = end) {
    std::int64_t height = 0;
    do {
      height += word[end++] == opening ? 1 : -1;
    } while (height != 0);
    if (word[start] == opening) {
      for (std::size_t i = start; i < end; ++i) shape[front++] = word[i];
    } else {
      shape[front++] = opening;
      for (std::size_t i = end - 2; i > start; --i)
        shape[--back] = word[i] == opening ? closing : opening;
      shape[--back] = closing;
    }
  }
  return shape;
}

}  // namespace rapidtree::detail
