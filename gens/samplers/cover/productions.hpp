// Which sizes each row has, and which symbols a place can take at each of them.
#pragma once

#include <optional>
#include <vector>

#include "gens/counting/some.hpp"
#include "gens/counting/table.hpp"
#include "gens/random/weighted_choice.hpp"
#include "gens/samplers/cover/table_entry.hpp"

namespace rapidtree::detail {

/// A symbol, as it stands at some place.
struct Production {
  SymbolId symbol;
  std::uint8_t cost;
  bool leads_to_root;  // its operands can hold a tree of the root's sort
  RowId arguments;
};

class Productions {
 public:
  Productions(const SignatureData& signature, const Specification& spec, std::size_t max_nodes,
              std::optional<std::size_t> max_depth);

  const Table<Some>& table() const { return table_; }
  bool leads_to_root(RowId row) const { return leads_to_root_[row]; }

  bool is_list_item(SymbolId symbol) const { return signature_.role[symbol] == Role::list_item; }
  bool has(TableEntry entry) const {
    return table_.at(entry.layer(), entry.row())[entry.nodes()].any;
  }
  /// Whether a sequence can give that many nodes to its head.
  bool divides(TableEntry sequence, RowId head, RowId tail, std::uint32_t share) const {
    return has({sequence.layer(), head, share}) &&
           has({sequence.layer(), tail, sequence.nodes() - share});
  }

  /// The symbols of one place at one size. Most sizes share theirs.
  const WeightedChoice<Production>& at(TableEntry place) const {
    return choices_[choice_at_[index_of(place)]];
  }
  Production production_of(SymbolId symbol, RowId arguments) const {
    return {symbol, signature_.cost[symbol], leads_to_root(arguments), arguments};
  }

  /// What is left of a place once it has taken the item.
  TableEntry under(TableEntry place, const Production& item) const {
    return {table_.below(place.layer(), item.cost), item.arguments, place.nodes() - item.cost};
  }
  bool can_take(TableEntry place, const Production& item) const {
    return table_.under(place.layer(), item, place.nodes()).any;
  }

 private:
  void mark_ways_back();
  void add_choices(std::size_t layer, RowId id);
  void add_choice(RowId id, const std::vector<char>& fitting);
  std::size_t index_of(TableEntry entry) const {
    return (entry.layer() * rows_ + entry.row()) * (table_.max_nodes() + 1) + entry.nodes();
  }

  const SignatureData& signature_;
  std::size_t rows_;
  Table<Some> table_;
  std::vector<bool> leads_to_root_;
  std::vector<WeightedChoice<Production>> choices_;
  std::vector<std::uint32_t> choice_at_;  // as the table's entries
};

}  // namespace rapidtree::detail
