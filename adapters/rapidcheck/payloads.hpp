// The payloads of one generated tree and of its candidates. A node's value is an index here, so a
// payload moves with its node, and shrinks by its own generator's rules.
#pragma once

#include <map>
#include <memory>
#include <optional>
#include <unordered_map>
#include <vector>

#include <rapidtree/detail/payload.hpp>

#include "gens/shrink/value_rules.hpp"

namespace rapidtree::detail {

using PayloadSources = std::vector<std::shared_ptr<const PayloadSource>>;  // for each symbol

class Payloads : public ValueRules {
 public:
  Payloads(std::shared_ptr<const PayloadSources> sources, int size)
      : sources_(std::move(sources)), size_(size) {}

  const Payload& operator[](Word word) const {
    return *entries_[static_cast<std::size_t>(word)].payload;
  }

  Word draw(SymbolId symbol, std::uint64_t seed);
  /// The value itself if it is a number or a string. Any other is kept as the way to it from its
  /// generator, "@seed size shrinks...", which holds for as long as that generator stays the same.
  std::string stored(Word word) const;
  std::optional<Word> restore(SymbolId symbol, const std::string& text);

  Word simplest(SymbolId symbol) override;
  std::optional<Word> lower(const Cell& cell, std::size_t which) override;
  bool simpler(Word value, const Cell& cell) override;
  Word identity(const Cell& cell) override;

 private:
  struct Entry {
    PayloadPointer payload;
    std::optional<Word> parent;
    /// The seed that it was drawn from, or its number among the parent's shrinks.
    std::uint64_t origin;
    std::optional<Word> identity{};
    std::optional<rc::Seq<PayloadPointer>> unread{};
    std::vector<Word> shrinks{};
  };

  Entry& entry(Word word) { return entries_[static_cast<std::size_t>(word)]; }
  Word add(PayloadPointer payload, std::optional<Word> parent, std::uint64_t origin);
  std::optional<Word> shrink_of(Word word, std::size_t which);

  std::shared_ptr<const PayloadSources> sources_;
  int size_;
  std::vector<Entry> entries_;
  std::map<SymbolId, Word> simplest_;
  std::unordered_map<std::string, Word> by_text_;
};

}  // namespace rapidtree::detail
