// The classic families besides the trees of a signature. Each has `sample` and `enumerate` here,
// `count` in count.hpp, and a generator in rapidcheck.hpp.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <iosfwd>
#include <string>
#include <vector>

#include <rapidtree/enumerate.hpp>
#include <rapidtree/options.hpp>
#include <rapidtree/random.hpp>
#include <rapidtree/tree.hpp>

namespace rapidtree {

// Each `sample` is exactly uniform over the objects of that size. It throws an Error if there is
// none, and a LimitError past the limits.

/// The symbols `leaf` and `node2`.
const Signature& binary_trees();

/// The symbols `leaf`, `node1` and `node2`.
const Signature& motzkin_trees();

/// Trees whose inner nodes, `node2`, `node3` and so on, have at least two children.
struct Schroeder {
  Algorithm algorithm = Algorithm::automatic;  ///< or binomial, or foata_zeilberger
};

Tree sample(const Schroeder& family, Random random, std::size_t leaves);
/// In the lexicographic order of the degrees in preorder.
Enumeration<Tree> enumerate(const Schroeder& family, std::size_t leaves);

/// Trees with `counts[d]` nodes of each degree d.
struct Degrees {
  std::vector<std::size_t> counts;
};

Tree sample(const Degrees& family, Random random);
/// In the lexicographic order of the degrees in preorder.
Enumeration<Tree> enumerate(const Degrees& family);

/// A walk that never goes below its start. A step is 0 (fall), 1..colors (flat) or colors+1 (rise).
struct Path {
  unsigned colors = 0;
  std::vector<std::uint8_t> steps;
};

/// Paths that may end at any height: Dyck prefixes with 0 colours, Motzkin prefixes with 1.
struct Prefixes {
  unsigned colors = 0;
};

Path sample(const Prefixes& family, Random random, std::size_t steps);
/// In lexicographic order, by the successor step: constant amortised time and no allocation.
Enumeration<Path> enumerate(const Prefixes& family, std::size_t steps);
/// The same paths in the same order, by the recursive procedure.
void visit(const Prefixes& family, std::size_t steps,
           const std::function<void(const Path&)>& visitor);

/// A one-to-one map from part of 1..n into 1..n. `images[i - 1]` is that of i, or 0 for none.
struct Injection {
  std::vector<std::uint32_t> images;
};

struct Injections {};

Injection sample(const Injections& family, Random random, std::size_t points);
/// In the lexicographic order of the images.
Enumeration<Injection> enumerate(const Injections& family, std::size_t points);

/// The steps' digits, with spaces between them above 8 colours.
std::string to_string(const Path& path);
/// The images, with `-` for none: `3 - - 4 -`.
std::string to_string(const Injection& injection);
std::ostream& operator<<(std::ostream& stream, const Path& path);
std::ostream& operator<<(std::ostream& stream, const Injection& injection);

inline bool operator==(const Path& a, const Path& b) {
  return a.colors == b.colors && a.steps == b.steps;
}
inline bool operator!=(const Path& a, const Path& b) { return !(a == b); }
inline bool operator<(const Path& a, const Path& b) {
  return a.colors != b.colors ? a.colors < b.colors : a.steps < b.steps;
}
inline bool operator==(const Injection& a, const Injection& b) { return a.images == b.images; }
inline bool operator!=(const Injection& a, const Injection& b) { return !(a == b); }
inline bool operator<(const Injection& a, const Injection& b) { return a.images < b.images; }

}  // namespace rapidtree
