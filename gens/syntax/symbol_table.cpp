#include "gens/syntax/symbol_table.hpp"

#include <algorithm>

#include <rapidtree/error.hpp>
#include <rapidtree/limits.hpp>

#include "gens/base/check_limit.hpp"
#include "gens/base/quoting.hpp"
#include "gens/tree/analysis.hpp"
#include "gens/tree/values.hpp"

namespace rapidtree::detail {

SymbolId SymbolTable::find(const std::string& name, std::size_t offset) {
  if (const auto index = signature_.find(name)) return static_cast<SymbolId>(*index);
  if (const auto found = added_.find(name); found != added_.end()) return found->second;
  try {
    const std::optional<Symbol> symbol = make_missing_ ? make_missing_(name) : std::nullopt;
    if (!symbol || symbol->name() != name) throw Error("the language has no symbol " + quote(name));
    check_symbol(*symbol);
    check_limit(symbols().size() + 1, limits::symbols, "symbols");
    if (extended_.empty()) extended_ = signature_.symbols();
    extended_.push_back(*symbol);
  } catch (const Error& error) {
    throw ParseError(error.what(), text_, offset);
  }
  return added_[name] = static_cast<SymbolId>(extended_.size() - 1);
}

void SymbolTable::admit(SymbolId id, Word value, std::size_t offset) {
  if (contains(symbols()[id].values(), value)) return;
  Values values = symbols()[id].values();
  if (!make_missing_) {
    throw ParseError(
        value_text(values, value) + " is outside the range of " + quote(symbols()[id].name()),
        text_, offset);
  }
  if (auto* integers = std::get_if<Integers>(&values)) {
    *integers = {std::min(integers->min, value), std::max(integers->max, value)};
  } else if (auto* reals = std::get_if<Reals>(&values)) {
    *reals = {std::min(reals->min, real_of(value)), std::max(reals->max, real_of(value))};
  }
  if (extended_.empty()) extended_ = signature_.symbols();
  extended_[id] = extended_[id].values(std::move(values));
}

std::optional<Word> SymbolTable::read(SymbolId id, std::string_view text) {
  const std::optional<Word> known = read_value(symbols()[id].values(), text);
  const auto* listed = std::get_if<Strings>(&symbols()[id].values());
  if (known || listed == nullptr || !make_missing_) return known;
  Strings strings = *listed;
  strings.emplace_back(text);
  const auto index = static_cast<Word>(listed->size());
  if (extended_.empty()) extended_ = signature_.symbols();
  extended_[id] = extended_[id].values(std::move(strings));
  return index;
}

Tree SymbolTable::finish(const Labels& labels, const std::vector<std::size_t>& offsets) const {
  const Signature signature = extended_.empty() ? signature_ : with_symbols(signature_, extended_);
  const SignatureData& data = data_of(signature);
  if (const auto misfit = first_misfit(data, labels)) {
    const Symbol& symbol = data.symbols[labels[*misfit].symbol];
    if (data.is_list_link(labels[*misfit].symbol)) {
      const ListInfo& list = data.places[data.sort[labels[*misfit].symbol]].list.value();
      const bool is_short = labels[*misfit].symbol == list.end;
      throw ParseError("this list of " + quote(data.symbols[list.owner].name()) + " has " +
                           (is_short ? "fewer" : "more") + " items than " +
                           std::to_string(is_short ? list.items.min : list.items.max),
                       text_, offsets[*misfit]);
    }
    throw ParseError(quote(symbol.name()) + " has the sort " + sort_text(symbol.sort()) +
                         ", and this place needs " +
                         sort_text(data.named(places_of(data, labels)[*misfit].sorts)),
                     text_, offsets[*misfit]);
  }
  return make_tree(signature, labels);
}

}  // namespace rapidtree::detail
