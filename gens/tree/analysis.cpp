#include "gens/tree/analysis.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <unordered_set>
#include <utility>

#include <rapidtree/limits.hpp>

#include "gens/base/check_limit.hpp"
#include "gens/base/fixed_point.hpp"
#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/base/utf8.hpp"

namespace rapidtree::detail {
namespace {

void check_values(const Values& values, const std::string& owner) {
  if (const auto* integers = std::get_if<Integers>(&values)) {
    if (integers->min > integers->max) {
      throw Error(owner + " has the empty range " + std::to_string(integers->min) + ".." +
                  std::to_string(integers->max) + "; put the smaller bound first");
    }
  } else if (const auto* reals = std::get_if<Reals>(&values)) {
    if (!std::isfinite(reals->max - reals->min)) throw Error(owner + " needs a finite range");
    if (reals->min > reals->max) {
      throw Error(owner + " has an empty range; put the smaller bound first");
    }
  } else if (const auto* strings = std::get_if<Strings>(&values)) {
    if (strings->empty()) throw Error(owner + " has an empty list of strings");
    std::unordered_set<std::string_view> seen;
    for (const std::string& text : *strings) {
      if (!is_utf8(text)) throw Error(owner + " has a string that is not UTF-8");
      if (!seen.insert(text).second) throw Error(owner + " repeats the string " + quote(text));
    }
  }
}

std::string list_sort(const Symbol& owner, std::size_t operand) {
  std::string name = "[" + owner.name() + "." + std::to_string(operand + 1) + "]";
  std::replace(name.begin(), name.end(), '|', '/');
  return name;
}

// A list gets its two links once. They are there already in the symbols of another signature.
void add_list_links(std::vector<Symbol>& symbols) {
  std::unordered_set<std::string> linked;
  for (const Symbol& symbol : symbols) {
    if (LinkAccess::role(symbol) == Role::list_end) linked.insert(symbol.sort().names()[0]);
  }
  std::vector<Symbol> links;
  for (const Symbol& owner : symbols) {
    for (std::size_t operand = 0; operand < owner.arity(); ++operand) {
      const Sort& list = owner.arguments()[operand];
      if (!list.items()) continue;
      const std::string sort = list_sort(owner, operand);
      if (linked.count(sort) != 0) continue;
      Sort item = list.names()[0];
      for (std::size_t i = 1; i < list.names().size(); ++i) item = item | list.names()[i];
      links.push_back(LinkAccess::make({sort + "end", sort, {}}, Role::list_end));
      links.push_back(LinkAccess::make({sort + "item", sort, {item, sort}}, Role::list_item));
    }
  }
  symbols.insert(symbols.end(), links.begin(), links.end());
}

// Fills the arrays of a SignatureData.
class Indexer {
 public:
  explicit Indexer(SignatureData& data) : data_(data) {}

  void add(const Symbol& symbol) {
    const auto id = static_cast<SymbolId>(data_.sort.size());
    if (!data_.by_name.emplace(symbol.name(), id).second) {
      throw Error("the name " + quote(symbol.name()) + " is repeated; each symbol needs its own");
    }
    data_.sort.push_back(place_of(symbol.sort()));
    std::vector<PlaceId> places;
    for (const Sort& argument : symbol.arguments()) {
      const std::size_t operand = places.size();
      places.push_back(argument.items() ? sort_named(list_sort(symbol, operand))
                                        : place_of(argument));
      if (argument.items())
        data_.places[places.back()].list = {*argument.items(), id, operand, 0, 0};
    }
    data_.argument_sorts.push_back(std::move(places));
    add_plain_facts(symbol, data_);
  }

  PlaceId place_of(const Sort& sort) {
    std::set<PlaceId> sorts;
    for (const std::string& name : sort.names()) sorts.insert(sort_named(name));
    return place_of(sorts);
  }

  PlaceId place_of(const std::set<PlaceId>& sorts) {
    if (sorts.size() == 1) return *sorts.begin();
    const auto [found, is_new] = unions_.emplace(sorts, data_.places.size());
    if (!is_new) return found->second;
    std::optional<Sort> named;
    for (const PlaceId each : sorts) named = named ? *named | data_.named(each) : data_.named(each);
    data_.places.push_back({named.value(), {sorts.begin(), sorts.end()}});
    return found->second;
  }

  void list_the_symbols_of_each_place() {
    for (std::size_t index = 0; index < data_.size(); ++index) {
      const auto id = static_cast<SymbolId>(index);
      PlaceInfo& place = data_.places[data_.sort[id]];
      place.symbols.push_back(id);
      if (place.list) (data_.role[id] == Role::list_end ? place.list->end : place.list->item) = id;
    }
    for (const auto& [sorts, id] : unions_) {
      std::vector<SymbolId>& all = data_.places[id].symbols;
      for (const PlaceId each : sorts) {
        all.insert(all.end(), data_.places[each].symbols.begin(), data_.places[each].symbols.end());
      }
      std::sort(all.begin(), all.end());
    }
  }

 private:
  PlaceId sort_named(const std::string& name) {
    const auto [found, is_new] = sorts_.emplace(name, data_.places.size());
    if (!is_new) return found->second;
    check_limit(sorts_.size(), limits::sorts, "sorts");
    data_.sort_names.push_back(name);
    data_.places.push_back({Sort(name), {found->second}});
    return found->second;
  }

  SignatureData& data_;
  std::unordered_map<std::string, PlaceId> sorts_;
  std::map<std::set<PlaceId>, PlaceId> unions_;
};

// For each place, whether it has a finite tree made of symbols for which `may_use` holds.
template <class MayUse>
std::vector<bool> fillable_places(const SignatureData& data, MayUse may_use) {
  std::vector<bool> is_fillable(data.places.size());
  const auto has_tree = [&](PlaceId place) { return is_fillable[place]; };
  const auto fills = [&](SymbolId id) {
    const std::vector<PlaceId>& places = data.argument_sorts[id];
    return may_use(id) && std::all_of(places.begin(), places.end(), has_tree);
  };
  iterate_to_fixed_point(data.places.size(), [&](std::size_t id) -> bool {
    const PlaceInfo& place = data.places[id];
    if (is_fillable[id]) return false;
    return is_fillable[id] = place.list && place.list->items.min > 0
                                 ? has_tree(data.argument_sorts[place.list->item][0])
                                 : std::any_of(place.symbols.begin(), place.symbols.end(), fills);
  });
  return is_fillable;
}

void check_every_sort_has_a_tree(const SignatureData& data) {
  if (std::find(data.arity.begin(), data.arity.end(), 0U) == data.arity.end()) {
    throw Error("the signature has no leaf, so no tree ends; add a symbol without arguments");
  }
  const std::vector<bool> is_finite = fillable_places(data, [](SymbolId) { return true; });
  std::optional<std::string> endless;
  for (std::size_t id = 0; id < data.places.size(); ++id) {
    const PlaceInfo& place = data.places[id];
    if (is_finite[id] || place.sorts.size() > 1 || place.list) continue;
    // A grammar names its rules from the top down, so there the last is the cause.
    if (!endless || data.has_links) endless = place.named.names()[0];
  }
  if (endless) throw EndlessSortError(*endless);
}

// If the items of a list may have size 0, one size would have lists of every length. There, and
// only there, each item counts one more.
void charge_for_empty_items(SignatureData& data) {
  const std::vector<bool> may_be_empty =
      fillable_places(data, [&](SymbolId id) { return data.cost[id] == 0; });
  for (const PlaceInfo& place : data.places) {
    if (!place.list || place.list->items.max != Sort::any_number) continue;
    if (may_be_empty[data.argument_sorts[place.list->item][0]]) data.cost[place.list->item] = 1;
  }
}

}  // namespace

EndlessSortError::EndlessSortError(const std::string& name)
    : Error("the sort " + quote(name) +
            " has no finite tree; give it a leaf, or a symbol over other sorts"),
      sort(name) {}

void add_plain_facts(const Symbol& symbol, SignatureData& data) {
  data.arity.push_back(static_cast<std::uint32_t>(symbol.arity()));
  data.role.push_back(LinkAccess::role(symbol));
  data.cost.push_back(symbol.is_link() ? 0 : 1);
  data.has_value.push_back(carries_values(symbol) ? 1 : 0);
  data.weights.push_back(static_cast<std::uint32_t>(symbol.weight()));
  data.name_hash.push_back(hash_text(symbol.name()));
  data.max_arity = std::max(data.max_arity, symbol.arity());
  data.has_values = data.has_values || carries_values(symbol);
  data.has_links = data.has_links || symbol.is_link();
}

void check_symbol(const Symbol& symbol) {
  if (symbol.name().empty()) throw Error("a symbol has an empty name");
  const std::string owner = "the symbol " + quote(symbol.name());
  if (!is_utf8(symbol.name()) || symbol.name().find('\0') != std::string::npos) {
    throw Error(owner + " is not text: names are UTF-8 without NUL");
  }
  if (symbol.weight() < 1 || symbol.weight() > limits::total_weight) {
    throw Error(owner + " has the weight " + std::to_string(symbol.weight()) +
                "; weights run from 1 to " + std::to_string(limits::total_weight));
  }
  if (symbol.sort().names().size() != 1 || symbol.sort().items())
    throw Error(owner + " must make exactly one sort");
  check_limit(symbol.arity(), limits::arity, "arguments");
  check_values(symbol.values(), owner);
}

std::shared_ptr<SignatureData> analyse(std::vector<Symbol> symbols, const Sort* root) {
  if (root != nullptr && root->items())
    throw Error("the root cannot be a list; put it under a symbol");
  add_list_links(symbols);
  check_limit(symbols.size(), limits::symbols, "symbols");
  auto data = std::make_shared<SignatureData>();
  data->symbols = std::move(symbols);
  Indexer indexer(*data);
  std::set<PlaceId> made_sorts;
  std::int64_t total_weight = 0;
  for (const Symbol& symbol : data->symbols) {
    check_symbol(symbol);
    indexer.add(symbol);
    if (!symbol.is_link()) made_sorts.insert(data->sort.back());
    total_weight += symbol.weight();
    if (total_weight > limits::total_weight) {
      throw LimitError("with " + quote(symbol.name()) + " the weights add up to more than " +
                       std::to_string(limits::total_weight) + "; scale them down");
    }
  }
  if (root != nullptr) {
    data->root_sorts = indexer.place_of(*root);
  } else if (!made_sorts.empty()) {
    data->root_sorts = indexer.place_of(made_sorts);
  }
  indexer.list_the_symbols_of_each_place();
  check_every_sort_has_a_tree(*data);
  if (data->has_links) charge_for_empty_items(*data);
  data->root = data->named(data->root_sorts);
  return data;
}

std::vector<SymbolId> unreachable_symbols(const SignatureData& signature) {
  std::vector<bool> is_reached(signature.size());
  std::vector<bool> is_seen(signature.places.size());
  for (std::vector<PlaceId> pending{signature.root_sorts}; !pending.empty();) {
    const PlaceId place = pending.back();
    pending.pop_back();
    if (is_seen[place]) continue;
    is_seen[place] = true;
    for (const SymbolId id : signature.places[place].symbols) {
      is_reached[id] = true;
      const std::vector<PlaceId>& arguments = signature.argument_sorts[id];
      pending.insert(pending.end(), arguments.begin(), arguments.end());
    }
  }
  std::vector<SymbolId> unreachable;
  for (std::size_t index = 0; index < signature.size(); ++index) {
    const auto id = static_cast<SymbolId>(index);
    if (!is_reached[id] && signature.role[id] == Role::node) unreachable.push_back(id);
  }
  return unreachable;
}

}  // namespace rapidtree::detail
