// One face for everything that LANGUAGE can name, so that each command is written once.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <variant>

#include <rapidtree/count.hpp>
#include <rapidtree/families.hpp>
#include <rapidtree/language.hpp>
#include <rapidtree/regex.hpp>

#include "adapters/cli/request.hpp"
#include "gens/mutate/near_misses.hpp"

namespace rapidtree::cli {

struct NearMiss {
  Tree tree;  // of the valid text
  detail::Slip slip;
  std::string text;
};

using Item = std::variant<Tree, Path, Injection, NearMiss>;

/// Null for a path or an injection.
const Tree* tree_of(const Item& item);

using Visitor = std::function<void(const Item&)>;
using Fails = std::function<bool(const Item&)>;

class Source {
 public:
  virtual ~Source() = default;

  virtual SizeRange sizes() const = 0;
  /// Throws now what the first draw would.
  virtual void check_drawable() const = 0;
  virtual Item draw(Random random) const = 0;
  virtual void print(const Item& item, std::string& text) const = 0;
  virtual std::size_t size_of(const Item& item) const = 0;
  virtual BigInt count(std::size_t size) const = 0;
  /// How many items there are of all its sizes, or `cap` if there are more.
  virtual std::uint64_t count_up_to(std::uint64_t cap) const = 0;
  virtual void enumerate(std::size_t size, const Visitor& visit) const = 0;
  /// Calls `fails` on ever smaller items; the last for which it held is the result.
  virtual void shrink(const Item& item, const Fails& fails) const = 0;

  /// A copy that shares no reference count with this one, for another thread.
  virtual std::unique_ptr<Source> copy() const = 0;
  /// The same items, with no weight or law that would make some of them rare.
  virtual std::unique_ptr<Source> levelled() const { return copy(); }
  /// Whether `draw` gives more than `enumerate`, as it does with real constants.
  virtual bool draws_unlisted() const { return false; }
};

/// The dialect that the request reads or generates, if it names one of the regexes' own.
std::optional<Regex::Dialect> regex_dialect(const Request& request);

/// The flags of a regex that the notation leaves to stand beside its text.
std::string flags_beside(const Request& request, const Tree& tree, const Notation& notation);

/// The language, if LANGUAGE names one with a signature. Refuses flags that are for another.
std::optional<Language> find_language(const Request& request);
/// The same, or an Error.
Language require_language(const Request& request);

/// `usual_sizes` stands in for a missing --size.
std::unique_ptr<Source> make_source(const Request& request,
                                    std::optional<SizeRange> usual_sizes = {});

}  // namespace rapidtree::cli
