// What a run of trees has met, of all that their signature allows.
#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <vector>

#include <rapidtree/expression.hpp>
#include <rapidtree/tree.hpp>

namespace rapidtree {

class Coverage {
 public:
  /// Of one kind of thing, the names of those that were met and of those that never were.
  struct Part {
    std::vector<std::string> met;
    std::vector<std::string> missed;
  };

  explicit Coverage(const Signature& signature);
  /// For the signature of that tree, which is not counted yet. This is the way for gen::ast.
  explicit Coverage(const Tree& like);
  Coverage(Coverage&& other) noexcept;
  Coverage& operator=(Coverage&& other) noexcept;
  ~Coverage();

  /// The tree is of that signature, or `without_links` of one; otherwise it throws an Error.
  void add(const Tree& tree);

  /// By their names.
  Part constructors() const;
  /// `neg as operand 1 of while`
  Part pairs() const;
  /// `16-31 items as operand 1 of block`
  Part list_lengths() const;

  /// For each kind, how many were met, and up to `most_listed` of those that were not.
  std::string report(std::size_t most_listed = 20) const;

 private:
  struct Tally;
  std::unique_ptr<Tally> tally_;
};

/// Call it in a property. When the program ends, it reports on each signature to standard error.
void track_coverage(const Tree& tree);

template <class Self>
void track_coverage(const Expression<Self>& expression) {
  track_coverage(expression.tree());
}

}  // namespace rapidtree
