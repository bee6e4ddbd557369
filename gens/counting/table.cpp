#include "gens/counting/table.hpp"

#include <map>

#include <rapidtree/error.hpp>
#include <rapidtree/limits.hpp>

#include "gens/tree/constraint.hpp"

namespace rapidtree::detail {

namespace {

// Makes the rows that can be reached from the root, each once.
class LayoutBuilder {
 public:
  LayoutBuilder(const SignatureData& signature, std::vector<Layout::Row>& rows)
      : signature_(signature),
        constraint_(signature.has_contexts ? signature.constraint.get() : nullptr),
        rows_(rows) {}

  void run() {
    place_row({signature_.root_sorts, 0});
    while (!unfilled_.empty()) {
      const PlaceKey place = unfilled_.back();
      unfilled_.pop_back();
      std::vector<Layout::Group> groups = groups_at(place);
      rows_[places_.at(place)].groups = std::move(groups);
    }
  }

 private:
  using PlaceKey = std::pair<SortSet, Context>;

  RowId place_row(const PlaceKey& place) {
    const auto [found, is_new] = places_.emplace(place, static_cast<RowId>(rows_.size()));
    if (is_new) {
      rows_.emplace_back();
      unfilled_.push_back(place);
    }
    return found->second;
  }

  RowId list_row(RowId head, RowId tail) {
    if (tail == Layout::empty_list) return head;
    const auto [found, is_new] = lists_.emplace(std::pair(head, tail), rows_.size());
    if (is_new) rows_.push_back({{}, head, tail});
    return found->second;
  }

  RowId arguments_row(SymbolId symbol, Context context) {
    const std::vector<SortSet>& arguments = signature_.argument_sorts[symbol];
    RowId list = Layout::empty_list;
    for (std::size_t which = arguments.size(); which-- > 0;) {
      const Context inner = constraint_ == nullptr ? 0
                                                   : constraint_->context_of_operand(
                                                         signature_, context, symbol, which);
      list = list_row(place_row({arguments[which], inner}), list);
    }
    return list;
  }

  std::vector<Layout::Group> groups_at(const PlaceKey& place) {
    const auto [sorts, context] = place;
    std::vector<Layout::Group> groups;
    std::map<RowId, std::size_t> group_of;
    for (std::size_t id = 0; id < signature_.size(); ++id) {
      const auto symbol = static_cast<SymbolId>(id);
      if (!signature_.fits(symbol, sorts)) continue;
      if (constraint_ != nullptr && !constraint_->admits(signature_, context, symbol)) continue;
      const RowId arguments = arguments_row(symbol, context);
      const auto [found, is_new] = group_of.emplace(arguments, groups.size());
      if (is_new) groups.push_back({arguments, {}});
      groups[found->second].symbols.push_back(symbol);
    }
    return groups;
  }

  const SignatureData& signature_;
  const Constraint* constraint_;
  std::vector<Layout::Row>& rows_;
  std::map<PlaceKey, RowId> places_;
  std::map<std::pair<RowId, RowId>, RowId> lists_;
  std::vector<PlaceKey> unfilled_;
};

}  // namespace

Layout::Layout(const SignatureData& signature) : rows(1) { LayoutBuilder(signature, rows).run(); }

std::optional<RowId> Layout::Row::arguments_of(SymbolId symbol) const {
  for (const Group& group : groups) {
    if (std::binary_search(group.symbols.begin(), group.symbols.end(), symbol))
      return group.arguments;
  }
  return std::nullopt;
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
                     " for trees with sorts, an arity above 2 or a depth limit, and for --full");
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

void require_countable(const Signature& signature) {
  const SignatureData& data = data_of(signature);
  if (!data.constraint || !data.constraint->ties_values(data)) return;
  throw Error(
      "trees in which one node refers to another cannot be counted or listed; leave out "
      "backreferences and named groups");
}

}  // namespace rapidtree::detail
