// One interface to the trees of a language, to near misses and to the other families, so that
// generating, counting and checking are each written once.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <variant>

#include <rapidtree/count.hpp>
#include <rapidtree/families.hpp>
#include <rapidtree/language.hpp>
#include <rapidtree/samples.hpp>

#include "gens/mutate/near_misses.hpp"

namespace rapidtree::detail {

struct NearMiss {
  Tree tree;  // of the valid text
  TokenEdit edit;
  std::string text;
};

using Case = std::variant<Tree, Path, Injection, NearMiss>;

/// Null for a path or an injection.
const Tree* tree_of(const Case& item);

using CaseVisitor = std::function<void(const Case&)>;
using Fails = std::function<bool(const Case&)>;

class CaseSource {
 public:
  virtual ~CaseSource() = default;

  virtual SizeRange sizes() const = 0;
  /// Throws now what the first draw would.
  virtual void check_drawable() const = 0;
  virtual Case draw(Random random) const = 0;
  virtual void print(const Case& item, std::string& text) const = 0;
  virtual std::size_t size_of(const Case& item) const = 0;
  virtual BigInt count(std::size_t size) const = 0;
  /// How many items there are of all its sizes, or `cap` if there are more.
  virtual std::uint64_t count_up_to(std::uint64_t cap) const = 0;
  virtual void enumerate(std::size_t size, const CaseVisitor& visit) const = 0;
  /// Calls `fails` on ever smaller items; the last for which it held is the result.
  virtual void shrink(const Case& item, const Fails& fails) const = 0;

  /// The same cases, with no weight or distribution that makes some rare; null if it has none.
  virtual std::unique_ptr<CaseSource> levelled() const { return nullptr; }
  /// Whether `draw` gives more than `enumerate`, as it does with real constants.
  virtual bool draws_unlisted() const { return false; }
};

/// In the language's default dialect.
std::unique_ptr<CaseSource> trees_of(const Language& language, const Options& options,
                                     SizeRange sizes);
std::unique_ptr<CaseSource> variants_of(const Samples& samples, SizeRange sizes);
std::unique_ptr<CaseSource> near_misses_of(const Language& language, const Options& options,
                                           SizeRange sizes);

std::unique_ptr<CaseSource> cases_of(Schroeder family, SizeRange leaves, const Notation& notation);
std::unique_ptr<CaseSource> cases_of(const Degrees& family, const Notation& notation);
std::unique_ptr<CaseSource> cases_of(Injections family, SizeRange points);
std::unique_ptr<CaseSource> cases_of(Prefixes family, SizeRange steps);

}  // namespace rapidtree::detail
