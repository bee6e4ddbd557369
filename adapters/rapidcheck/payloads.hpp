// The payloads of one generated tree and of its candidates. A node's value is its payload's seed,
// so a tree that passes makes no entry here. A payload that came by shrinking or from a text has no
// seed, and its node holds the complement of its entry's index. Either way a payload moves with its
// node, and shrinks by its own generator's rules. A variable has no source, and its value is a
// name.
#pragma once

#include <map>
#include <memory>
#include <optional>
#include <unordered_map>
#include <vector>

#include <rapidtree/detail/payload.hpp>

#include "adapters/rapidcheck/generator_values.hpp"
#include "gens/shrink/value_rules.hpp"

namespace rapidtree::detail {

using PayloadSources = std::vector<std::unique_ptr<const GeneratorValues>>;  // for each symbol

class Payloads : public ValueRules {
 public:
  Payloads(std::shared_ptr<const PayloadSources> sources, int size)
      : sources_(std::move(sources)), size_(size) {}

  std::size_t size() const { return entries_.size(); }
  /// Null for a variable, and for a symbol with no value.
  const GeneratorValues* source(SymbolId symbol) const { return (*sources_)[symbol].get(); }
  const Payload& at(const Label& label) { return *entry(handle(label)).value.payload; }

  /// The value itself if it is a number or a string. Any other is kept as the way to it from its
  /// generator, "@seed size shrinks...", which holds for as long as that generator stays the same.
  std::string stored(const Label& label);
  /// The same for people to read: `true`, `'a'`, the name of an enumerator. Any other value is
  /// shown before the way to it.
  std::string readable(const Label& label);
  /// Takes either text.
  std::optional<Word> restore(SymbolId symbol, const std::string& text);

  Word add(SymbolId symbol, TracedPayload value, std::optional<Word> parent = std::nullopt);
  /// The one at that place among GeneratorValues::simplest_values.
  std::optional<Word> listed(SymbolId symbol, std::size_t rank);

  Word simplest(SymbolId symbol) override;
  std::optional<Word> lower(const Label& label, std::size_t which) override;
  bool simpler(Word value, const Label& label) override;
  Word identity(const Label& label) override;
  std::optional<Word> number(SymbolId symbol, std::size_t rank) override;

 private:
  struct Entry {
    SymbolId symbol;
    TracedPayload value;
    std::optional<Word> parent;
    std::optional<Word> identity{};
    std::optional<rc::Seq<TracedPayload>> unread{};
    std::vector<Word> shrinks{};
  };

  Entry& entry(Word word) { return entries_[static_cast<std::size_t>(~word)]; }
  bool is_variable(SymbolId symbol) const { return source(symbol) == nullptr; }
  /// The negative word of the label's entry, which is made now if it has only a seed.
  Word handle(const Label& label);
  std::optional<Word> shrink_of(Word word, std::size_t which);

  std::shared_ptr<const PayloadSources> sources_;
  int size_;
  std::vector<Entry> entries_;
  std::map<std::pair<SymbolId, Word>, Word> by_seed_;
  std::map<SymbolId, Word> simplest_;
  std::map<SymbolId, std::vector<Word>> listed_;
  std::unordered_map<std::string, Word> by_text_;
};

/// The tree without links, and with the payloads themselves as its values. `payloads` may be null.
Tree plain_tree(const Tree& tree, Payloads* payloads);

}  // namespace rapidtree::detail
