#include <rapidtree/signature.hpp>

#include <algorithm>
#include <cmath>
#include <unordered_set>

#include <rapidtree/error.hpp>
#include <rapidtree/limits.hpp>

#include "gens/base/check_limit.hpp"
#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/base/utf8.hpp"
#include "gens/tree/signature_data.hpp"

namespace rapidtree {
namespace detail {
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

SortSet intern(const Sort& sort, std::vector<std::string>& names) {
  SortSet set = 0;
  for (const std::string& name : sort.names()) {
    const auto bit =
        static_cast<std::size_t>(std::find(names.begin(), names.end(), name) - names.begin());
    if (bit == names.size()) names.push_back(name);
    check_limit(names.size(), limits::sorts, "sorts");
    set |= SortSet{1} << bit;
  }
  return set;
}

void check_every_sort_has_a_tree(const SignatureData& data) {
  if (std::find(data.arity.begin(), data.arity.end(), 0U) == data.arity.end()) {
    throw Error("the signature has no leaf, so no tree ends; add a symbol without arguments");
  }
  SortSet finite = 0;
  for (SortSet before = 1; before != finite;) {
    before = finite;
    for (std::size_t id = 0; id < data.size(); ++id) {
      const auto& places = data.argument_sorts[id];
      if (std::all_of(places.begin(), places.end(),
                      [&](SortSet place) { return (place & finite) != 0; })) {
        finite |= data.sort[id];
      }
    }
  }
  for (std::size_t bit = 0; bit < data.sort_names.size(); ++bit) {
    if ((finite >> bit & 1) == 0) {
      throw Error("the sort " + quote(data.sort_names[bit]) +
                  " has no finite tree; give it a leaf, or a symbol over other sorts");
    }
  }
}

std::shared_ptr<const SignatureData> analyse(std::vector<Symbol> symbols, const Sort* root) {
  check_limit(symbols.size(), limits::symbols, "symbols");
  auto data = std::make_shared<SignatureData>();
  data->symbols = std::move(symbols);
  std::int64_t total_weight = 0;
  for (const Symbol& symbol : data->symbols) {
    check_symbol(symbol);
    if (!data->by_name.emplace(symbol.name(), static_cast<SymbolId>(data->sort.size())).second) {
      throw Error("the name " + quote(symbol.name()) + " is repeated; each symbol needs its own");
    }
    total_weight += symbol.weight();
    if (total_weight > limits::total_weight) {
      throw LimitError("with " + quote(symbol.name()) + " the weights add up to more than " +
                       std::to_string(limits::total_weight) + "; scale them down");
    }
    data->sort.push_back(intern(symbol.sort(), data->sort_names));
    auto& places = data->argument_sorts.emplace_back();
    for (const Sort& each : symbol.arguments()) places.push_back(intern(each, data->sort_names));
    data->arity.push_back(static_cast<std::uint32_t>(symbol.arity()));
    data->weights.push_back(static_cast<std::uint32_t>(symbol.weight()));
    data->name_hash.push_back(hash_text(symbol.name()));
    data->max_arity = std::max(data->max_arity, symbol.arity());
    data->has_values = data->has_values || carries_values(symbol);
  }
  for (const SortSet each : data->sort) data->root_sorts |= each;
  if (root != nullptr) data->root_sorts = intern(*root, data->sort_names);
  check_every_sort_has_a_tree(*data);
  data->root = data->named(data->root_sorts);
  return data;
}

}  // namespace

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

Sort SignatureData::named(SortSet sorts) const {
  std::optional<Sort> all;
  for (std::size_t bit = 0; bit < sort_names.size(); ++bit) {
    if ((sorts >> bit & 1) != 0) all = all ? *all | sort_names[bit] : Sort(sort_names[bit]);
  }
  return all.value_or(Sort());
}

std::string sort_text(const Sort& sort) { return join(sort.names(), "|"); }

Signature rooted_at(const Signature& signature, SortSet place) {
  const SignatureData& data = data_of(signature);
  return place == data.root_sorts ? signature : Signature(data.symbols, data.named(place));
}

Signature unshared(const Signature& signature) {
  return Access::make<Signature>(std::shared_ptr<const SignatureData>(
      std::make_shared<Signature>(signature), &data_of(signature)));
}

}  // namespace detail

Sort::Sort(std::string name) : names_{std::move(name)} {
  if (names_[0].empty() || names_[0].find('|') != std::string::npos) {
    throw Error(detail::quote(names_[0]) + " cannot name a sort: it is empty or holds '|'");
  }
}

Sort Sort::operator|(const Sort& other) const {
  Sort both = *this;
  both.names_.insert(both.names_.end(), other.names_.begin(), other.names_.end());
  return both;
}

Symbol::Symbol(std::string name, std::size_t arity) : name_(std::move(name)) {
  detail::check_limit(arity, limits::arity, "arguments");
  arguments_.resize(arity);
}

Symbol::Symbol(std::string name, Sort sort, std::vector<Sort> arguments)
    : name_(std::move(name)), sort_(std::move(sort)), arguments_(std::move(arguments)) {}

Symbol Symbol::weight(std::int64_t weight) const {
  Symbol changed = *this;
  changed.weight_ = weight;
  return changed;
}

Symbol Symbol::values(Values values) const {
  Symbol changed = *this;
  changed.values_ = std::move(values);
  return changed;
}

Signature::Signature(std::vector<Symbol> symbols)
    : data_(detail::analyse(std::move(symbols), nullptr)) {}

Signature::Signature(std::vector<Symbol> symbols, const Sort& root)
    : data_(detail::analyse(std::move(symbols), &root)) {}

Signature Signature::unary_binary(const Names& leaves, const Names& unary, const Names& binary) {
  std::vector<Symbol> symbols;
  std::size_t arity = 0;
  for (const Names* names : {&leaves, &unary, &binary}) {
    for (const Weighted& each : *names) {
      symbols.push_back(Symbol(each.name, arity).weight(each.weight));
    }
    ++arity;
  }
  return Signature(std::move(symbols));
}

const std::vector<Symbol>& Signature::symbols() const { return data_->symbols; }

const Sort& Signature::root() const { return data_->root; }

std::optional<std::size_t> Signature::find(std::string_view name) const {
  const auto found = data_->by_name.find(name);
  if (found == data_->by_name.end()) return std::nullopt;
  return found->second;
}

}  // namespace rapidtree
