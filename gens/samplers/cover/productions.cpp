#include "gens/samplers/cover/productions.hpp"

#include "gens/base/fixed_point.hpp"
#include "gens/tree/constraint.hpp"

namespace rapidtree::detail {

Productions::Productions(const SignatureData& signature, const Specification& spec,
                         std::size_t max_nodes, std::optional<std::size_t> max_depth)
    : signature_(signature),
      rows_(spec.rows.size()),
      table_(spec, max_nodes, max_depth, [](const Specification::Group&) { return Some{true}; }),
      leads_to_root_(rows_),
      choices_(1),
      choice_at_(index_of({table_.top() + 1, 0, 0})) {
  mark_ways_back();
  for (std::size_t layer = 0; layer <= table_.top(); ++layer) {
    for (RowId row = Specification::root; row < rows_; ++row) {
      if (!spec.rows[row].is_list()) add_choices(layer, row);
    }
  }
}

void Productions::mark_ways_back() {
  const auto leads_back = [&](const Specification::Group& group) {
    return leads_to_root(group.arguments);
  };
  iterate_to_fixed_point(rows_, [&](std::size_t id) -> bool {
    const Specification::Row& row = table_.spec().rows[id];
    if (id == Specification::empty_list || leads_to_root_[id]) return false;
    return leads_to_root_[id] =
               row.is_list() ? leads_to_root(row.head) || leads_to_root(row.tail)
                             : row.place == signature_.root_sorts ||
                                   std::any_of(row.groups.begin(), row.groups.end(), leads_back);
  });
}

void Productions::add_choices(std::size_t layer, RowId id) {
  const Specification::Row& row = table_.spec().rows[id];
  std::vector<char> fitting(row.groups.size());
  std::vector<char> fitted;
  for (std::size_t nodes = row.least; nodes <= std::min(row.most, table_.max_nodes()); ++nodes) {
    if (!has({layer, id, nodes})) continue;
    for (std::size_t i = 0; i < fitting.size(); ++i) {
      fitting[i] = static_cast<char>(table_.under(layer, row.groups[i], nodes).any);
    }
    if (fitting != fitted) {
      add_choice(id, fitting);
      fitted = fitting;
    }
    choice_at_[index_of({layer, id, nodes})] = static_cast<std::uint32_t>(choices_.size() - 1);
  }
}

void Productions::add_choice(RowId id, const std::vector<char>& fitting) {
  const std::vector<Specification::Group>& groups = table_.spec().rows[id].groups;
  WeightedChoice<Production>& choice = choices_.emplace_back();
  for (std::size_t i = 0; i < groups.size(); ++i) {
    if (fitting[i] == 0) continue;
    for (const SymbolId symbol : groups[i].symbols) {
      const std::uint64_t factor =
          signature_.is_grammar() ? signature_.constraint.tokens->usage().factors[symbol] : 1;
      choice.add(production_of(symbol, groups[i].arguments), factor * signature_.weights[symbol]);
    }
  }
}

}  // namespace rapidtree::detail
