#include "gens/samplers/cover/menus.hpp"

#include "gens/base/fixed_point.hpp"

namespace rapidtree::detail {

Menus::Menus(const SignatureData& signature, const Layout& layout, std::size_t max_nodes,
             std::optional<std::size_t> max_depth)
    : signature_(signature),
      rows_(layout.rows.size()),
      table_(layout, max_nodes, max_depth, [](const Layout::Group&) { return Some{true}; }),
      leads_to_root_(rows_),
      menus_(1),
      menu_at_(index_of({table_.top() + 1, 0, 0})) {
  mark_ways_back();
  for (std::size_t layer = 0; layer <= table_.top(); ++layer) {
    for (RowId row = Layout::root; row < rows_; ++row) {
      if (!layout.rows[row].is_list()) add_menus(layer, row);
    }
  }
}

void Menus::mark_ways_back() {
  const auto leads_back = [&](const Layout::Group& group) {
    return leads_to_root(group.arguments);
  };
  iterate_to_fixed_point(rows_, [&](std::size_t id) -> bool {
    const Layout::Row& row = table_.layout().rows[id];
    if (id == Layout::empty_list || leads_to_root_[id]) return false;
    return leads_to_root_[id] =
               row.is_list() ? leads_to_root(row.head) || leads_to_root(row.tail)
                             : row.place == signature_.root_sorts ||
                                   std::any_of(row.groups.begin(), row.groups.end(), leads_back);
  });
}

void Menus::add_menus(std::size_t layer, RowId id) {
  const Layout::Row& row = table_.layout().rows[id];
  std::vector<char> fitting(row.groups.size());
  std::vector<char> fitted;
  for (std::size_t nodes = row.least; nodes <= std::min(row.most, table_.max_nodes()); ++nodes) {
    if (!has({layer, id, nodes})) continue;
    for (std::size_t i = 0; i < fitting.size(); ++i) {
      fitting[i] = static_cast<char>(table_.under(layer, row.groups[i], nodes).any);
    }
    if (fitting != fitted) {
      add_menu(id, fitting);
      fitted = fitting;
    }
    menu_at_[index_of({layer, id, nodes})] = static_cast<std::uint32_t>(menus_.size() - 1);
  }
}

void Menus::add_menu(RowId id, const std::vector<char>& fitting) {
  const std::vector<Layout::Group>& groups = table_.layout().rows[id].groups;
  WeightedChoice<MenuItem>& menu = menus_.emplace_back();
  for (std::size_t i = 0; i < groups.size(); ++i) {
    if (fitting[i] == 0) continue;
    for (const SymbolId symbol : groups[i].symbols)
      menu.add(item_of(symbol, groups[i].arguments), signature_.weights[symbol]);
  }
}

}  // namespace rapidtree::detail
