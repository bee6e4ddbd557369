#include <rapidtree/signature.hpp>

#include <rapidtree/error.hpp>
#include <rapidtree/limits.hpp>

#include "gens/base/check_limit.hpp"
#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/tree/analysis.hpp"
#include "gens/tree/constraint.hpp"
#include "gens/tree/values.hpp"

namespace rapidtree {
namespace detail {

Uint128 listed_values(const SignatureData& signature, SymbolId symbol) {
  return signature.constraint.has_opaque_values ? 1
                                                : value_count(signature.symbols[symbol].values());
}

std::string sort_text(const Sort& sort) { return join(sort.names(), "|"); }

Signature make_signature(std::vector<Symbol> symbols, const Sort& root, Constraint constraint) {
  const std::shared_ptr<SignatureData> data = analyse(std::move(symbols), &root);
  data->constraint = std::move(constraint);
  return Access::make<Signature>(data);
}

Signature constrained(const Signature& signature, Constraint constraint) {
  return make_signature(signature.symbols(), signature.root(), std::move(constraint));
}

Signature with_symbols(const Signature& signature, std::vector<Symbol> symbols, const Sort* root) {
  return make_signature(std::move(symbols), root != nullptr ? *root : signature.root(),
                        data_of(signature).constraint);
}

Signature rooted_at(const Signature& signature, PlaceId place) {
  const SignatureData& data = data_of(signature);
  if (place == data.root_sorts) return signature;
  const Sort root = data.named(place);
  return with_symbols(signature, data.symbols, &root);
}

}  // namespace detail

Sort::Sort(std::string name) : names_{std::move(name)} {
  if (names_[0].empty() || names_[0].find('|') != std::string::npos) {
    throw Error(detail::quote(names_[0]) + " cannot name a sort: it is empty or holds '|'");
  }
}

Sort Sort::operator|(const Sort& other) const {
  if (items_ || other.items_) throw Error("a list has no alternative; make a list of (a | b)");
  Sort both = *this;
  both.names_.insert(both.names_.end(), other.names_.begin(), other.names_.end());
  return both;
}

Sort Sort::list(std::size_t min, std::size_t max) const {
  if (items_) throw Error("a list of lists needs a symbol between the two");
  if (min > max)
    throw Error("a list cannot have from " + std::to_string(min) + " to " + std::to_string(max) +
                " items; put the smaller bound first");
  detail::check_limit(max == any_number ? min : max, limits::list_bound,
                      "items as the bound of a list");
  Sort changed = *this;
  changed.items_ = {min, max};
  return changed;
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
