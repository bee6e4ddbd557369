#include "gens/samplers/cover/expansions.hpp"

namespace rapidtree::detail {

class Expansions::Unfolder {
 public:
  Unfolder(const Productions& productions, std::vector<Piece>& pieces)
      : productions_(productions), rows_(productions.table().spec().rows), pieces_(pieces) {}

  void run(PieceId first, TableEntry entry, bool takes_surplus) {
    last_ = first;
    const std::size_t pieces_before = pieces_.size();
    pending_.assign(1, {entry, takes_surplus, true});
    for (std::size_t steps = 0; !pending_.empty(); ++steps) {
      const Part part = pending_.back();
      pending_.pop_back();
      if (part.entry.row() == Specification::empty_list) continue;
      const bool has_room = steps < most_steps && pieces_.size() - pieces_before < most_pieces;
      const bool is_sequence = rows_[part.entry.row()].is_list();
      if (has_room && (is_sequence ? unfold_sequence(part) : unfold_place(part))) continue;
      Piece& piece = piece_with_room();
      piece.entry = part.entry;
      piece.open = is_sequence ? Piece::Open::sequence : Piece::Open::place;
      if (!is_sequence && !part.takes_surplus) piece.choice = &productions_.at(part.entry);
      piece.takes_surplus = part.takes_surplus;
      piece.continues_list = part.continues_list;
    }
  }

 private:
  // Each expansion repeats those of its parts, so they are kept short. The rest is left open.
  static constexpr std::size_t most_steps = 200;
  static constexpr std::size_t most_pieces = 8;

  struct Part {
    TableEntry entry;
    bool takes_surplus;  // it stands for that size or any larger one
    bool continues_list;
  };

  Piece& piece_with_room() {
    Piece& piece = pieces_[last_];
    if (piece.open == Piece::Open::none && piece.length < piece.run.size()) return piece;
    last_ = piece.next = static_cast<PieceId>(pieces_.size());
    return pieces_.emplace_back();
  }

  std::optional<Production> only_item(TableEntry place) const {
    const std::vector<Production>& items = productions_.at(place).items();
    return items.size() == 1 ? std::optional(items[0]) : std::nullopt;
  }

  // This goes by the specification and not by the table, so that no tree depends on the table's
  // extent.
  std::optional<Production> only_item_from(TableEntry place) const {
    std::optional<Production> found;
    for (const Specification::Group& group : rows_[place.row()].groups) {
      const Specification::Row& arguments = rows_[group.arguments];
      if (!arguments.has_trees() || group.cost + arguments.most < place.nodes()) continue;
      if (found || group.symbols.size() > 1 || group.cost + arguments.least > place.nodes())
        return std::nullopt;
      found = productions_.production_of(group.symbols[0], group.arguments);
    }
    return found && productions_.table().has_below(place.layer(), found->cost) ? found
                                                                               : std::nullopt;
  }

  bool unfold_place(const Part& part) {
    const std::optional<Production> item =
        part.takes_surplus ? only_item_from(part.entry) : only_item(part.entry);
    if (!item) return false;
    Piece& piece = piece_with_room();
    piece.run[piece.length++] = item->symbol;
    pending_.push_back({productions_.under(part.entry, *item), part.takes_surplus,
                        part.continues_list && productions_.is_list_item(item->symbol)});
    return true;
  }

  std::optional<std::size_t> only_share(TableEntry entry) const {
    const Specification::Row& row = rows_[entry.row()];
    const SizeRange shares = productions_.table().spec().head_sizes(row, entry.nodes());
    std::optional<std::size_t> found;
    for (std::size_t share = shares.min; share <= shares.max; ++share) {
      if (!productions_.divides(entry, row.head, row.tail, static_cast<std::uint32_t>(share)))
        continue;
      if (found) return std::nullopt;
      found = share;
    }
    return found;
  }

  static bool has_one_size(const Specification::Row& row) { return row.least == row.most; }

  std::optional<std::size_t> only_share_from(TableEntry entry) const {
    const Specification::Row& head = rows_[rows_[entry.row()].head];
    const Specification::Row& tail = rows_[rows_[entry.row()].tail];
    if (has_one_size(head)) return head.least;
    return has_one_size(tail) ? std::optional(entry.nodes() - tail.least) : std::nullopt;
  }

  bool unfold_sequence(const Part& part) {
    const TableEntry entry = part.entry;
    const std::optional<std::size_t> share =
        part.takes_surplus ? only_share_from(entry) : only_share(entry);
    if (!share) return false;
    const Specification::Row& row = rows_[entry.row()];
    const bool tail_grows = has_one_size(rows_[row.head]);
    pending_.push_back({{entry.layer(), row.tail, entry.nodes() - *share},
                        part.takes_surplus && tail_grows,
                        part.continues_list});
    pending_.push_back(
        {{entry.layer(), row.head, *share}, part.takes_surplus && !tail_grows, false});
    return true;
  }

  const Productions& productions_;
  const std::vector<Specification::Row>& rows_;
  std::vector<Piece>& pieces_;
  PieceId last_ = nothing;
  std::vector<Part> pending_;
};

Expansions::Expansions(const Productions& productions) {
  const Table<Some>& table = productions.table();
  const std::vector<Specification::Row>& rows = table.spec().rows;
  for (const Specification::Row& row : rows)
    least_.push_back(static_cast<std::uint32_t>(row.least));
  pieces_.resize((table.top() + 1) * rows.size() * (exact_sizes + 1));
  Unfolder unfolder(productions, pieces_);
  for (std::size_t layer = 0; layer <= table.top(); ++layer) {
    for (RowId id = Specification::root; id < rows.size(); ++id) {
      const std::size_t larger_ones = rows[id].least + exact_sizes;
      const std::size_t last = std::min({larger_ones, rows[id].most, table.max_nodes()});
      for (std::size_t nodes = rows[id].least; nodes <= last; ++nodes) {
        const TableEntry entry{layer, id, nodes};
        if (nodes == larger_ones || productions.has(entry))
          unfolder.run(start_of(entry).piece, entry, nodes == larger_ones);
      }
    }
  }
}

}  // namespace rapidtree::detail
