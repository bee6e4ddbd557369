#include "gens/tree/analysis.hpp"

#include <algorithm>
#include <cmath>
#include <unordered_set>

#include <rapidtree/limits.hpp>

#include "gens/base/check_limit.hpp"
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

// Gives each new name the next bit.
SortSet number_sorts(const Sort& sort, std::vector<std::string>& names) {
  SortSet set = 0;
  for (const std::string& name : sort.names()) {
    const auto known = std::find(names.begin(), names.end(), name);
    const auto bit = static_cast<std::size_t>(known - names.begin());
    if (known == names.end()) names.push_back(name);
    check_limit(names.size(), limits::sorts, "sorts");
    set |= SortSet{1} << bit;
  }
  return set;
}

// Appends the symbol's entry to each of the arrays.
void index_symbol(const Symbol& symbol, SignatureData& data) {
  const auto id = static_cast<SymbolId>(data.sort.size());
  if (!data.by_name.emplace(symbol.name(), id).second) {
    throw Error("the name " + quote(symbol.name()) + " is repeated; each symbol needs its own");
  }
  data.sort.push_back(number_sorts(symbol.sort(), data.sort_names));
  auto& places = data.argument_sorts.emplace_back();
  for (const Sort& each : symbol.arguments()) places.push_back(number_sorts(each, data.sort_names));
  data.arity.push_back(static_cast<std::uint32_t>(symbol.arity()));
  data.weights.push_back(static_cast<std::uint32_t>(symbol.weight()));
  data.name_hash.push_back(hash_text(symbol.name()));
  data.max_arity = std::max(data.max_arity, symbol.arity());
  data.has_values = data.has_values || carries_values(symbol);
}

SortSet sorts_with_a_finite_tree(const SignatureData& data) {
  SortSet finite = 0;
  const auto can_be_filled = [&](SortSet place) { return (place & finite) != 0; };
  for (bool has_grown = true; has_grown;) {
    const SortSet before = finite;
    for (std::size_t id = 0; id < data.size(); ++id) {
      const auto& places = data.argument_sorts[id];
      if (std::all_of(places.begin(), places.end(), can_be_filled)) finite |= data.sort[id];
    }
    has_grown = finite != before;
  }
  return finite;
}

void check_every_sort_has_a_tree(const SignatureData& data) {
  if (std::find(data.arity.begin(), data.arity.end(), 0U) == data.arity.end()) {
    throw Error("the signature has no leaf, so no tree ends; add a symbol without arguments");
  }
  const SortSet finite = sorts_with_a_finite_tree(data);
  for (std::size_t bit = 0; bit < data.sort_names.size(); ++bit) {
    if ((finite >> bit & 1) == 0) throw EndlessSortError(data.sort_names[bit]);
  }
}

}  // namespace

EndlessSortError::EndlessSortError(const std::string& name)
    : Error("the sort " + quote(name) +
            " has no finite tree; give it a leaf, or a symbol over other sorts"),
      sort(name) {}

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
  if (symbol.sort().names().size() != 1) throw Error(owner + " must make exactly one sort");
  check_limit(symbol.arity(), limits::arity, "arguments");
  check_values(symbol.values(), owner);
}

std::shared_ptr<SignatureData> analyse(std::vector<Symbol> symbols, const Sort* root) {
  check_limit(symbols.size(), limits::symbols, "symbols");
  auto data = std::make_shared<SignatureData>();
  data->symbols = std::move(symbols);
  std::int64_t total_weight = 0;
  for (const Symbol& symbol : data->symbols) {
    check_symbol(symbol);
    index_symbol(symbol, *data);
    total_weight += symbol.weight();
    if (total_weight > limits::total_weight) {
      throw LimitError("with " + quote(symbol.name()) + " the weights add up to more than " +
                       std::to_string(limits::total_weight) + "; scale them down");
    }
  }
  for (const SortSet each : data->sort) data->root_sorts |= each;
  if (root != nullptr) data->root_sorts = number_sorts(*root, data->sort_names);
  check_every_sort_has_a_tree(*data);
  data->root = data->named(data->root_sorts);
  return data;
}

std::vector<SymbolId> unreachable_symbols(const SignatureData& signature) {
  SortSet reached = signature.root_sorts;
  for (bool has_grown = true; has_grown;) {
    const SortSet before = reached;
    for (std::size_t id = 0; id < signature.size(); ++id) {
      if ((signature.sort[id] & reached) == 0) continue;
      for (const SortSet place : signature.argument_sorts[id]) reached |= place;
    }
    has_grown = reached != before;
  }
  std::vector<SymbolId> unreachable;
  for (std::size_t id = 0; id < signature.size(); ++id) {
    if ((signature.sort[id] & reached) == 0) unreachable.push_back(static_cast<SymbolId>(id));
  }
  return unreachable;
}

}  // namespace rapidtree::detail
