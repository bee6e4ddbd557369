#include "gens/counting/specification.hpp"

#include <algorithm>
#include <map>
#include <tuple>
#include <utility>

#include <rapidtree/error.hpp>
#include <rapidtree/limits.hpp>

#include "gens/base/fixed_point.hpp"
#include "gens/tree/constraint.hpp"

namespace rapidtree::detail {

namespace {

// Makes the rows that can be reached from the root, each once.
class LayoutBuilder {
 public:
  LayoutBuilder(const SignatureData& signature, std::vector<Specification::Row>& rows)
      : signature_(signature), contexts_(signature.constraint.contexts.get()), rows_(rows) {}

  void run() {
    place_row({signature_.root_sorts, 0, 0});
    while (!unfilled_.empty()) {
      const PlaceKey place = unfilled_.back();
      unfilled_.pop_back();
      std::vector<Specification::Group> groups = groups_at(place);
      rows_[places_.at(place)].groups = std::move(groups);
    }
  }

 private:
  // The last is the number of earlier items of a list, as far as its bounds can tell.
  using PlaceKey = std::tuple<PlaceId, Context, std::size_t>;

  RowId place_row(const PlaceKey& place) {
    const auto [found, is_new] = places_.emplace(place, static_cast<RowId>(rows_.size()));
    if (is_new) {
      rows_.emplace_back().place = std::get<0>(place);
      unfilled_.push_back(place);
    }
    return found->second;
  }

  RowId list_row(RowId head, RowId tail) {
    if (tail == Specification::empty_list) return head;
    const auto [found, is_new] = lists_.emplace(std::pair(head, tail), rows_.size());
    if (is_new) rows_.push_back({{}, head, tail});
    return found->second;
  }

  RowId arguments_row(SymbolId symbol, Context context, std::size_t items) {
    const std::vector<PlaceId>& arguments = signature_.argument_sorts[symbol];
    RowId list = Specification::empty_list;
    for (std::size_t which = arguments.size(); which-- > 0;) {
      const Context inner = contexts_ == nullptr
                                ? 0
                                : contexts_->context_of_operand(signature_, context, symbol, which);
      list = list_row(place_row({arguments[which], inner, which == 1 ? items : 0}), list);
    }
    return list;
  }

  std::vector<Specification::Group> groups_at(const PlaceKey& place) {
    const auto [sorts, context, items] = place;
    const std::optional<ListInfo>& list = signature_.places[sorts].list;
    std::vector<Specification::Group> groups;
    std::map<std::pair<RowId, std::size_t>, std::size_t> group_of;
    for (const SymbolId symbol : signature_.places[sorts].symbols) {
      if (contexts_ != nullptr && !contexts_->admits(signature_, context, symbol)) continue;
      std::size_t items_then = 0;
      if (list) {
        if (symbol == list->end ? items < list->items.min : items == list->items.max) continue;
        const bool is_bounded = list->items.max != Sort::any_number;
        items_then = is_bounded ? items + 1 : std::min(items + 1, list->items.min);
      }
      const RowId arguments = arguments_row(symbol, context, items_then);
      const std::size_t cost = signature_.cost[symbol];
      const auto [found, is_new] = group_of.emplace(std::pair(arguments, cost), groups.size());
      if (is_new) groups.push_back({arguments, cost, {}});
      groups[found->second].symbols.push_back(symbol);
    }
    return groups;
  }

  const SignatureData& signature_;
  const ContextRules* contexts_;
  std::vector<Specification::Row>& rows_;
  std::map<PlaceKey, RowId> places_;
  std::map<std::pair<RowId, RowId>, RowId> lists_;
  std::vector<PlaceKey> unfilled_;
};

using Rows = std::vector<Specification::Row>;

void find_least_sizes(Rows& rows) {
  rows[Specification::empty_list].least = 0;
  iterate_to_fixed_point(rows.size(), [&](std::size_t id) {
    Specification::Row& row = rows[id];
    bool has_fallen =
        row.is_list() && lower_to(row.least, rows[row.head].least + rows[row.tail].least);
    for (const Specification::Group& group : row.groups)
      has_fallen |= lower_to(row.least, group.cost + rows[group.arguments].least);
    return has_fallen;
  });
}

// The rows in an order in which each comes after all that `needs(row)` lists (Kahn, 1962). Those
// that wait on a circle are left out.
template <class Needs>
std::vector<RowId> sorted_by_need(const Rows& rows, Needs needs) {
  std::vector<std::vector<RowId>> users(rows.size());
  std::vector<std::size_t> waits_for(rows.size());
  std::vector<RowId> sorted;
  for (RowId id = 0; id < rows.size(); ++id) {
    for (const RowId needed : rows[id].has_trees() ? needs(rows[id]) : std::vector<RowId>()) {
      if (!rows[needed].has_trees()) continue;
      users[needed].push_back(id);
      ++waits_for[id];
    }
    if (waits_for[id] == 0) sorted.push_back(id);
  }
  for (std::size_t done = 0; done < sorted.size(); ++done) {
    for (const RowId user : users[sorted[done]]) {
      if (--waits_for[user] == 0) sorted.push_back(user);
    }
  }
  return sorted;
}

// A row that can reach a circle stays endless.
void find_greatest_sizes(Rows& rows) {
  const auto parts = [](const Specification::Row& row) {
    if (row.is_list()) return std::vector<RowId>{row.head, row.tail};
    std::vector<RowId> all;
    for (const Specification::Group& group : row.groups) all.push_back(group.arguments);
    return all;
  };
  for (const RowId id : sorted_by_need(rows, parts)) {
    Specification::Row& row = rows[id];
    std::size_t most = row.is_list() ? rows[row.head].most + rows[row.tail].most : 0;
    for (const Specification::Group& group : row.groups) {
      const Specification::Row& arguments = rows[group.arguments];
      if (arguments.has_trees()) most = std::max(most, group.cost + arguments.most);
    }
    row.most = std::min(most, Specification::endless);
  }
}

std::vector<RowId> parts_of_the_same_size(const Rows& rows, const Specification::Row& row) {
  std::vector<RowId> parts;
  if (row.is_list() && rows[row.tail].least == 0) parts.push_back(row.head);
  if (row.is_list() && rows[row.head].least == 0) parts.push_back(row.tail);
  for (const Specification::Group& group : row.groups) {
    if (group.cost == 0) parts.push_back(group.arguments);
  }
  return parts;
}

}  // namespace

Specification::Specification(const SignatureData& signature)
    : rows(1), has_links(signature.has_links) {
  LayoutBuilder(signature, rows).run();
  for (Row& row : rows) {
    for (Group& group : row.groups) group.number = group_count++;
  }
  find_least_sizes(rows);
  find_greatest_sizes(rows);
  order = sorted_by_need(rows, [&](const Row& row) { return parts_of_the_same_size(rows, row); });
  has_circle = order.size() < rows.size();
  std::vector<bool> is_sorted(rows.size());
  for (const RowId id : order) is_sorted[id] = true;
  // The rest go round as often as a path through a small circle needs.
  constexpr int rounds = 8;
  for (int round = 0; has_circle && round < rounds; ++round) {
    for (auto id = static_cast<RowId>(rows.size()); id-- > 0;) {
      if (!is_sorted[id]) order.push_back(id);
    }
  }
  order.erase(std::find(order.begin(), order.end(), empty_list));
}

std::vector<RowId> Specification::operands(RowId arguments) const {
  std::vector<RowId> places;
  for (; rows[arguments].is_list(); arguments = rows[arguments].tail) {
    places.push_back(rows[arguments].head);
  }
  if (arguments != empty_list) places.push_back(arguments);
  return places;
}

std::optional<RowId> Specification::Row::arguments_of(SymbolId symbol) const {
  for (const Group& group : groups) {
    if (std::binary_search(group.symbols.begin(), group.symbols.end(), symbol))
      return group.arguments;
  }
  return std::nullopt;
}

std::optional<std::size_t> Specification::largest_size(std::optional<std::size_t> max_depth) const {
  constexpr std::size_t beyond = limits::table_nodes + 1;
  if (!max_depth || has_links) {
    return rows[root].most < beyond ? std::optional(rows[root].most) : std::nullopt;
  }
  std::vector<std::size_t> largest(rows.size());  // 0 where nothing fits
  for (std::size_t depth = 1; depth <= *max_depth; ++depth) {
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

void Specification::check_extent(std::size_t nodes, std::optional<std::size_t> max_depth,
                                 std::uint64_t cost) const {
  const std::string request = std::to_string(nodes) + " nodes";
  if (nodes > limits::table_nodes) {
    throw LimitError(request + " is past the limit of " + std::to_string(limits::table_nodes) +
                     " for trees with sorts, an arity above 2 or a depth limit, and for lists, "
                     "grammars, cover and --full");
  }
  const std::uint64_t layers = max_depth && *max_depth < nodes ? *max_depth : 1;
  std::uint64_t steps_a_size = 0;
  for (const Row& row : rows) {
    const std::size_t splits = std::min({nodes / 2, rows[row.head].most, rows[row.tail].most});
    steps_a_size += row.is_list() ? splits : row.groups.size();
  }
  if (has_circle && cost != 0) {
    throw Error(
        "this language has infinitely many trees of one size, since a rule can derive "
        "itself with no text; only the distribution cover can draw from it");
  }
  const char* advice = "; ask for fewer nodes, a lower depth limit or fewer kinds of argument list";
  if (layers * nodes * rows.size() > limits::table_entries) {
    throw LimitError("the counting tables for " + request + " are past the limit of " +
                     std::to_string(limits::table_entries) + " entries" + advice);
  }
  if (cost != 0 && steps_a_size * nodes > limits::table_steps / layers / cost) {
    throw LimitError("the counting tables for " + request + " are past the limit of " +
                     std::to_string(limits::table_steps) + " steps" + advice);
  }
}

void require_countable(const Signature& signature) {
  const SignatureData& data = data_of(signature);
  if (!ties_values(data)) return;
  throw Error(
      "trees in which one node refers to another cannot be counted or listed; leave out "
      "backreferences, named groups, variables or the option `defined`");
}

}  // namespace rapidtree::detail
