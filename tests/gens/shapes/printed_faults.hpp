// Samplers with the faults of the papers' listings put back, to show that the tests would see them.
#pragma once

#include <rapidtree/random.hpp>
#include <rapidtree/tree.hpp>

namespace printed {

using rapidtree::Random;
using rapidtree::Tree;

/// Figure 4 of Gouyou-Beauchamps and Nicaud, for Motzkin trees: line 12 runs one step too far.
Tree figure_4(Random random, std::size_t nodes);
/// The range of the draw is one short.
Tree remy(Random random, std::size_t nodes);
/// The oracle between the two cases is inverted.
Tree dulucq_penaud(Random random, std::size_t nodes);
/// A link's colour moves with the subtree below it, and a draw that should remove a leaf is
/// retried.
Tree foata_zeilberger(Random random, std::size_t leaves);
/// The retry alone, whose bias is slight.
Tree foata_zeilberger_retry(Random random, std::size_t leaves);
/// The brackets of a postponed piece are not flipped.
std::string atkinson_sack(Random random, std::size_t nodes);
/// The chance of a distance has -1 for +1.
Tree martin_orr(Random random, std::size_t nodes);

}  // namespace printed
