#include "gens/counting/table.hpp"

#include <map>

#include <rapidtree/error.hpp>
#include <rapidtree/limits.hpp>

namespace rapidtree::detail {

Layout::Layout(const SignatureData& signature) : rows(1) {
  std::map<SortSet, RowId> places;
  std::map<std::pair<RowId, RowId>, RowId> lists;
  const auto row_for = [&](auto& known, const auto& key, Row row) {
    const auto [found, fresh] = known.emplace(key, static_cast<RowId>(rows.size()));
    if (fresh) rows.push_back(std::move(row));
    return found->second;
  };
  const auto place = [&](SortSet sorts) { return row_for(places, sorts, {sorts, {}}); };
  place(signature.root_sorts);
  for (const auto& arguments : signature.argument_sorts) {
    RowId list = empty_list;
    for (auto sorts = arguments.rbegin(); sorts != arguments.rend(); ++sorts) {
      const RowId head = place(*sorts);
      list = list == empty_list ? head : row_for(lists, std::pair(head, list), {0, {}, head, list});
    }
    arguments_of.push_back(list);
  }
  for (const auto& [sorts, id] : places) {
    std::vector<Group>& groups = rows[id].groups;
    std::map<RowId, std::size_t> group_of;
    for (std::size_t symbol = 0; symbol < signature.size(); ++symbol) {
      if ((signature.sort[symbol] & sorts) == 0) continue;
      const auto [found, fresh] = group_of.emplace(arguments_of[symbol], groups.size());
      if (fresh) groups.push_back({arguments_of[symbol], {}});
      groups[found->second].symbols.push_back(static_cast<SymbolId>(symbol));
    }
  }
}

std::optional<std::size_t> Layout::largest_size(std::optional<std::size_t> max_depth) const {
  constexpr std::size_t beyond = limits::table_nodes + 1;
  std::vector<std::size_t> largest(rows.size());  // 0 where nothing fits
  for (std::size_t depth = 1; depth <= max_depth.value_or(depth); ++depth) {
    const std::vector<std::size_t> shallower = largest;
    for (RowId id = root; id < rows.size(); ++id) {  // a list comes after its head and its tail
      const Row& row = rows[id];
      if (row.is_list() && largest[row.head] != 0 && largest[row.tail] != 0) {
        largest[id] = std::min(beyond, largest[row.head] + largest[row.tail]);
      }
      for (const Group& group : row.groups) {
        if (group.arguments != empty_list && shallower[group.arguments] == 0) continue;
        largest[id] = std::clamp(shallower[group.arguments] + 1, largest[id], beyond);
      }
    }
    if (largest[root] == beyond) return std::nullopt;
    if (largest == shallower) break;
  }
  return largest[root];
}

void Layout::check_extent(std::size_t nodes, std::optional<std::size_t> max_depth,
                          std::uint64_t cost) const {
  const std::string request = std::to_string(nodes) + " nodes";
  if (nodes > limits::table_nodes) {
    throw LimitError(request + " is past the limit of " + std::to_string(limits::table_nodes) +
                     " for trees with sorts, an arity above 2 or a depth limit");
  }
  const std::uint64_t layers = max_depth && *max_depth < nodes ? *max_depth : 1;
  std::uint64_t steps_a_size = 0;
  for (const Row& row : rows) steps_a_size += row.is_list() ? nodes / 2 : row.groups.size();
  const char* advice = "; ask for fewer nodes, a lower depth limit or fewer kinds of argument list";
  if (layers * nodes * rows.size() > limits::table_entries) {
    throw LimitError("the counting tables for " + request + " are past the limit of " +
                     std::to_string(limits::table_entries) + " entries" + advice);
  }
  if (steps_a_size * nodes > limits::table_steps / layers / cost) {
    throw LimitError("the counting tables for " + request + " are past the limit of " +
                     std::to_string(limits::table_steps) + " steps" + advice);
  }
}

}  // namespace rapidtree::detail
