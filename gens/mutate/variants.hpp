// New trees from samples: one of them, or an excerpt of a large one, with a few edits.
#pragma once

#include <deque>
#include <vector>

#include <rapidtree/notation.hpp>

#include "gens/mutate/mutations.hpp"

namespace rapidtree::detail {

class Variants {
 public:
  /// For trees that have no range of sizes of their own.
  static constexpr SizeRange usual_sizes{1, 2000};

  /// As for Mutations. There is a sample or more, and all have one signature.
  Variants(const Signature& drawn, Notation notation, const std::vector<Tree>& samples,
           SizeRange sizes);

  /// Throws a LimitError if hardly any edit gives a tree near those sizes that the notation writes.
  Tree draw(const Random& random) const;

 private:
  std::optional<Tree> try_to_draw(const Random& random, const Host& start) const;
  void add_excerpts(const Host& sample);

  Notation notation_;
  SizeRange sizes_;
  Mutations mutations_;
  std::deque<Host> samples_;
  Parts parts_;
  std::deque<Host> excerpts_;
  std::vector<const Host*> hosts_;
};

}  // namespace rapidtree::detail
