// Schröder trees by the bijection of Foata and Zeilberger, "A classic proof of a recurrence for a
// very classical sequence" (1997). A white right link merges its two nodes into one of higher
// degree. The one draw that adds no leaf removes one, which keeps the distribution exact.
#include "gens/shapes/links.hpp"
#include "gens/shapes/shapes.hpp"

namespace rapidtree::detail {
namespace {

class Grower {
 public:
  explicit Grower(std::size_t leaves) : links_(2 * leaves), slot_of_(leaves), white_(2 * leaves) {
    put(0, 1);
  }

  void step(const Random& random) {
    const std::uint64_t drawn = random.below(6 * leaves_ - 3);
    const auto slot = static_cast<Link>(drawn / 3);
    const std::uint64_t kind = drawn % 3;
    const Link below = links_[slot];
    const auto fresh = static_cast<Link>(2 * leaves_ - 1);
    if (kind == 1 && below == 0 && slot % 2 == 1 && white_[slot + 1]) {
      remove(slot, fresh - 2);
      --leaves_;
      return;
    }
    links_[fresh] = links_[fresh + 1] = 0;
    white_[fresh + 1] = false;
    if (kind == 2) {
      put(fresh, below);
      put(slot, fresh);
    } else if (kind == 0 || below != 0) {
      put(fresh + 1, below);
      put(slot, fresh);
      white_[fresh + 1] = kind == 1;
    } else if (slot % 2 == 0) {
      put(slot, fresh);
      white_[slot] = true;
    } else {
      put(slot, links_[slot + 1]);
      put(slot + 1, fresh);
      white_[slot + 1] = true;
    }
    ++leaves_;
  }

  std::size_t leaves() const { return leaves_; }

  Shape shape() const {
    Shape shape;
    shape.reserve(links_.size());
    // For each slot still to be visited, the node of the shape that a white link there joins.
    constexpr Link none = ~Link{0};
    std::vector<Link> joins{none};
    visit_preorder(links_, [&](Link node) {
      Link owner = joins.back();
      joins.pop_back();
      if (owner == none) {
        owner = static_cast<Link>(shape.size());
        shape.push_back(node == 0 ? 0 : 2);
      } else {
        ++shape[owner];
      }
      if (node == 0) return;
      joins.push_back(white_[node + 1] ? owner : none);
      joins.push_back(none);
    });
    return shape;
  }

 private:
  void put(Link slot, Link node) {
    links_[slot] = node;
    if (node != 0) slot_of_[node / 2] = slot;
  }

  // Replaces `node` by its right child, and moves the last node into the room that this frees.
  void remove(Link node, Link last) {
    put(slot_of_[node / 2], links_[node + 1]);
    if (node == last) return;
    put(node, links_[last]);
    put(node + 1, links_[last + 1]);
    white_[node + 1] = white_[last + 1];
    put(slot_of_[last / 2], node);
  }

  Links links_;
  Links slot_of_;
  std::vector<bool> white_;
  std::size_t leaves_ = 2;
};

}  // namespace

Shape foata_zeilberger(const Random& random, std::size_t leaves) {
  if (leaves == 1) return {0};
  Grower grower(leaves);
  while (grower.leaves() < leaves) grower.step(random);
  return grower.shape();
}

}  // namespace rapidtree::detail
