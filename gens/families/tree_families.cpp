// Families of trees that are told by their degrees.
#include <numeric>
#include <optional>

#include <rapidtree/error.hpp>

#include "gens/base/check_limit.hpp"
#include "gens/families/family_checks.hpp"
#include "gens/samplers/algorithms.hpp"

namespace rapidtree {
namespace {

using detail::Shape;

Signature schroeder_signature(std::size_t max_degree) {
  const auto up_to = [](std::size_t degree) {
    std::vector<std::size_t> degrees(degree - 1);
    std::iota(degrees.begin(), degrees.end(), 2);
    return detail::degree_signature(degrees);
  };
  constexpr std::size_t usual_degree = 24;
  static const Signature usual = up_to(usual_degree);
  return max_degree <= usual_degree ? usual : up_to(max_degree);
}

Signature signature_of(const Degrees& family) {
  std::vector<std::size_t> degrees;
  for (std::size_t degree = 0; degree < family.counts.size(); ++degree) {
    if (family.counts[degree] != 0) degrees.push_back(degree);
  }
  return detail::degree_signature(degrees);
}

// Lexicographic backtracking over preorder words. `allows(word, open, degree)` says whether
// `degree` can follow `word`, which has `open` places to fill, and still lead to a tree.
template <class Allows>
Enumeration<Tree> enumerate_words(const Signature& signature, Allows allows) {
  return Enumeration<Tree>([signature, allows, word = Shape(), open = std::size_t{1},
                            current = std::optional<Tree>()]() mutable -> const Tree* {
    const auto extend_from = [&](std::size_t least) {
      for (const Symbol& symbol : signature.symbols()) {
        if (symbol.arity() < least || !allows(word, open, symbol.arity())) continue;
        word.push_back(static_cast<std::uint16_t>(symbol.arity()));
        open += symbol.arity() - 1;
        return true;
      }
      return false;
    };
    bool found = !current && extend_from(0);
    while (!found && !word.empty()) {
      const std::size_t last = word.back();
      word.pop_back();
      open -= last - 1;
      found = extend_from(last + 1);
    }
    if (!found) return nullptr;
    while (open > 0) extend_from(0);  // NOLINT(bugprone-infinite-loop): it changes `open`
    return &current.emplace(detail::tree_of(word, signature));
  });
}

std::size_t occurrences(const Shape& word, std::size_t degree) {
  return static_cast<std::size_t>(std::count(word.begin(), word.end(), degree));
}

}  // namespace

std::size_t detail::checked_nodes(const Degrees& family) {
  check_limit(family.counts.size(), limits::arity + 1, "degrees");
  std::size_t nodes = 0;
  std::size_t leaves = 1;
  for (std::size_t degree = 0; degree < family.counts.size(); ++degree) {
    check_limit(family.counts[degree], limits::nodes, "nodes");
    nodes += family.counts[degree];
    if (degree > 0) leaves += (degree - 1) * family.counts[degree];
  }
  check_limit(nodes, limits::nodes, "nodes");
  if (family.counts.empty() || family.counts[0] != leaves) {
    throw Error("no tree has these degrees: its inner nodes need " + std::to_string(leaves) +
                " leaves, so start the list with that number");
  }
  return nodes;
}

const Signature& binary_trees() {
  static const Signature signature = detail::degree_signature({2});
  return signature;
}

const Signature& motzkin_trees() {
  static const Signature signature = detail::degree_signature({1, 2});
  return signature;
}

Tree sample(const Schroeder& family, Random random, std::size_t leaves) {
  detail::require_fit(family.algorithm, {Algorithm::binomial, Algorithm::foata_zeilberger},
                      "Schroeder trees");
  if (leaves == 0) throw Error("no tree has 0 leaves; try 1");
  detail::check_limit(leaves, limits::nodes / 2, "leaves");
  const Shape shape = family.algorithm == Algorithm::foata_zeilberger
                          ? detail::foata_zeilberger(random, leaves)
                          : detail::schroeder_by_binomial(random, leaves);
  std::uint16_t max_degree = 0;
  for (const std::uint16_t degree : shape) max_degree = std::max(max_degree, degree);
  return detail::tree_of(shape, schroeder_signature(max_degree));
}

Enumeration<Tree> enumerate(const Schroeder& /*family*/, std::size_t leaves) {
  detail::check_limit(leaves, limits::enumerated_size, "leaves to enumerate");
  return enumerate_words(schroeder_signature(leaves),
                         [leaves](const Shape& word, std::size_t open, std::size_t degree) {
                           const std::size_t left = leaves - occurrences(word, 0);
                           return degree == 0 ? open > 1 || left == 1 : open + degree - 1 <= left;
                         });
}

Tree sample(const Degrees& family, Random random) {
  detail::checked_nodes(family);
  return detail::tree_of(detail::arrange(random, family.counts), signature_of(family));
}

Enumeration<Tree> enumerate(const Degrees& family) {
  const std::size_t nodes = detail::checked_nodes(family);
  detail::check_limit(nodes, limits::enumerated_size, "nodes to enumerate");
  return enumerate_words(signature_of(family),
                         [family, nodes](const Shape& word, std::size_t open, std::size_t degree) {
                           return occurrences(word, degree) < family.counts[degree] &&
                                  (open + degree > 1 || word.size() + 1 == nodes);
                         });
}

}  // namespace rapidtree
