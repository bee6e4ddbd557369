#pragma once

#include <cstddef>
#include <optional>

namespace rapidtree {

/// The distribution of a tree, given its size.
enum class Distribution {
  uniform,  ///< in proportion to the product of its symbols' weights
  bst,      ///< the size splits uniformly at each node, which gives bushy trees
  swarm,    ///< uniform over a random subset of the symbols, drawn anew for each tree
  cover,    ///< aims at one constructor under one parent, or at a length of list, drawn evenly
};

/// A way to draw from the uniform distribution. All are exact; they differ in speed and in what
/// they fit.
enum class Algorithm {
  automatic,
  binomial,
  table,
  alonso,
  dulucq_penaud,
  remy,
  arnold_sleep,
  atkinson_sack,
  martin_orr,
  johnsen,
  zerling,
  foata_zeilberger,
};

/// The sizes min..max, both included.
struct SizeRange {
  std::size_t min;
  std::size_t max;
};

/// What to generate. The setters return a changed copy: `Options{}.nodes(10, 200).max_depth(30)`.
class Options {
 public:
  /// Draws the size uniformly among those in min..max that exist; under `cover`, among those
  /// that have room for the aim. Throws an Error if `min` is above `max`.
  [[nodiscard]] Options nodes(std::size_t min, std::size_t max) const;
  [[nodiscard]] Options nodes(std::size_t exactly) const { return nodes(exactly, exactly); }
  /// Keeps shrinking from going below the least size of `nodes`.
  [[nodiscard]] Options keep_min_nodes() const;
  /// Draws among the trees of at most this depth. Shrinking keeps the limit.
  [[nodiscard]] Options max_depth(std::size_t depth) const;
  /// A sampler refuses an algorithm that does not fit its signature and distribution.
  [[nodiscard]] Options distribution(Distribution distribution) const;
  [[nodiscard]] Options sampler(Algorithm algorithm) const;

  const std::optional<SizeRange>& nodes() const { return nodes_; }
  bool keeps_min_nodes() const { return keeps_min_nodes_; }
  std::optional<std::size_t> max_depth() const { return max_depth_; }
  Distribution distribution() const { return distribution_.value_or(Distribution::uniform); }
  /// If not, the distribution is `cover` for a language with lists, and `uniform` for any other.
  bool has_distribution() const { return distribution_.has_value(); }
  Algorithm sampler() const { return sampler_; }

 private:
  std::optional<SizeRange> nodes_;
  std::optional<std::size_t> max_depth_;
  std::optional<Distribution> distribution_;
  Algorithm sampler_ = Algorithm::automatic;
  bool keeps_min_nodes_ = false;
};

}  // namespace rapidtree
