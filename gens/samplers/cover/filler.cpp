#include "gens/samplers/cover/filler.hpp"

#include <cstring>
#include <utility>

#include "gens/base/compiler.hpp"
#include "gens/tree/constraint.hpp"
#include "gens/tree/labels.hpp"
#include "gens/tree/marked_nodes.hpp"
#include "gens/tree/values.hpp"

namespace rapidtree::detail {

Filler::Buffers& Filler::buffers_of_thread() {
  thread_local PerThread<Buffers> kept;
  return kept.value;
}

Filler::Filler(const CoverTables& tables, TreeStyle& style)
    : tables_(tables), style_(style), buffers_(buffers_of_thread()) {
  buffers_.copies.clear();
  if (tables.signature.is_grammar()) style.toss_for_a_grammar(tables.ordinary_percent());
}

inline void Filler::make_room(std::size_t symbols) {
  if (written_ + symbols > buffers_.symbols.size())
    buffers_.symbols.resize(2 * (written_ + symbols));
}

void Filler::put(SymbolId symbol) {
  make_room(1);
  buffers_.symbols[written_++] = symbol;
}

inline Filler::Cursor Filler::cursor_at(TableEntry entry, std::uint32_t items) const {
  const Expansions::Start start = tables_.expansions.start_of(entry);
  return {start.piece, static_cast<std::uint16_t>(start.surplus),
          static_cast<std::uint16_t>(items)};
}

// There is room for it, since `fill` has made it.
inline Filler::Cursor Filler::take(TableEntry place, const Production& item) {
  buffers_.symbols[written_++] = item.symbol;
  return cursor_at(tables_.productions.under(place, item));
}

// Writes a symbol or a whole subtree, and gives what is still to come below it.
inline Filler::Cursor Filler::choose(TableEntry place, const WeightedChoice<Production>& choice) {
  constexpr int tries_to_nest = 4;
  if (choice.items().size() == 1) return take(place, choice.items()[0]);
  const std::uint64_t coins = style_.rng();
  if (style_.repeats) {
    if (const std::optional<Cursor> rest = repeat(place, coins)) return *rest;
  }
  const auto chosen_by = [&](std::uint64_t word) {
    return &choice.at(TreeStyle::scaled(word, static_cast<std::uint32_t>(choice.total())));
  };
  const Production* item = chosen_by(coins);
  if (style_.nests && tables_.productions.leads_to_root(place.row()) &&
      place.nodes() > 2 * Split::small) {
    for (int left = tries_to_nest; left > 0 && !item->leads_to_root; --left)
      item = chosen_by(style_.rng());
  }
  for (int left = style_.tries_to_be_ordinary;
       left > 0 && tables_.oddness->is_needless(place, *item); --left)
    item = chosen_by(style_.rng());
  taken_[place.row() % taken_.size()] = {place.row(), item};
  return take(place, *item);
}

// Nothing unless the place takes an earlier subtree, or an earlier symbol.
inline std::optional<Filler::Cursor> Filler::repeat(TableEntry place, std::uint64_t coins) {
  Earlier& slot = earlier_[(place.row() * 7 + place.nodes()) % earlier_.size()];
  const Earlier alike = std::exchange(slot, {place, written_});
  if (place.nodes() == 0) return std::nullopt;
  if (alike.entry.row() == place.row() && alike.entry.nodes() == place.nodes() &&
      alike.entry.layer() <= place.layer() && (coins & 1) == 0 && copy_subtree(alike.start)) {
    return Cursor{Expansions::nothing, 0, 0};
  }
  const Taken& last = taken_[place.row() % taken_.size()];
  if ((coins & 6) != 0 || last.row != place.row() ||
      !tables_.productions.can_take(place, *last.item))
    return std::nullopt;
  return take(place, *last.item);
}

// The head's share.
inline std::uint32_t Filler::divide(TableEntry sequence, std::uint32_t items) {
  const Split& split = tables_.splits[sequence.row()];
  const ShareRange range = split.range(sequence.nodes());
  for (int left = style_.tries_to_be_ordinary;; --left) {
    const ShareRange wanted = split.weighted(style_, range, sequence.nodes());
    std::uint32_t share = split.propose(style_, sequence.nodes(), wanted, items);
    while (!tables_.productions.divides(sequence, split.head, split.tail, share))
      share = range.after(share);
    if (left == 0 || !tables_.oddness->is_needless(sequence, split.head, split.tail, share))
      return share;
  }
}

// False if it is not whole yet.
bool Filler::copy_subtree(std::size_t start) {
  make_room(written_ - start + 1);
  SymbolId* const symbols = buffers_.symbols.data();
  const std::uint32_t* const arities = tables_.signature.arity.data();
  std::size_t length = 0;
  for (std::size_t open = 1; open > 0; --open) {
    if (start + length == written_) return false;
    const SymbolId symbol = symbols[start + length];
    symbols[written_ + length++] = symbol;
    open += arities[symbol];
  }
  Copy& copy = buffers_.copies.emplace_back();
  copy = {start, written_, length};
  written_ += length;
  return true;
}

void Filler::fill(TableEntry entry, std::uint32_t items) {
  using Open = Expansions::Piece::Open;
  std::vector<Cursor>& later = buffers_.later;
  std::size_t waiting = 0;
  for (Cursor cursor = cursor_at(entry, items);;) {
    const Expansions::Piece& piece = tables_.expansions[cursor.piece];
    make_room(piece.run.size() + 1);
    if (waiting + 2 > later.size()) later.resize(2 * waiting + 64);
    // Whole runs are copied and the next is always stored, as that takes no branch.
    std::memcpy(&buffers_.symbols[written_], piece.run.data(), sizeof(piece.run));
    written_ += piece.length;
    later[waiting] = {piece.next, cursor.surplus, cursor.items};
    waiting += piece.next != Expansions::nothing ? 1 : 0;

    const std::size_t layer = piece.entry.layer();
    const std::uint32_t nodes =
        piece.entry.nodes() + cursor.surplus * unsigned{piece.takes_surplus};
    const TableEntry open{layer, piece.entry.row(), nodes};
    if (piece.open == Open::place) {
      cursor = choose(open, piece.takes_surplus ? tables_.productions.at(open) : *piece.choice);
    } else if (piece.open == Open::sequence) {
      const Split& split = tables_.splits[open.row()];
      items = cursor.items * unsigned{piece.continues_list};
      if (style_.has_long_lists && split.is_item_and_rest && items == 0)
        items = style_.any_length(nodes / std::max(2 * split.head_least, 1U));
      const std::uint32_t share = divide(open, items);
      const Cursor rest =
          cursor_at({layer, split.tail, nodes - share}, items - std::min(items, 1U));
      later[waiting++] = rest;
      cursor = cursor_at({layer, split.head, share});
    } else if (waiting > 0) {
      cursor = later[--waiting];
    } else {
      return;
    }
  }
}

std::shared_ptr<TreeData> Filler::finish(const Signature& owner) {
  std::shared_ptr<TreeData> tree = data_with(owner, buffers_.symbols.data(), written_);
  if (tree->words.empty()) return tree;
  draw_values(style_.rng, *tree);
  if (style_.has_common_texts) {
    for_each_marked(*tree, tables_.signature.has_value, [&](NodeIndex node) {
      tree->words[node] = tables_.signature.constraint.tokens->made_common(tree->words[node]);
    });
  }
  for (const auto& [from, to, length] : buffers_.copies)
    std::copy_n(&tree->words[from], length, &tree->words[to]);
  return tree;
}

}  // namespace rapidtree::detail
