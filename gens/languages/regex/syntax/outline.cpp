#include "gens/languages/regex/syntax/outline.hpp"

#include <algorithm>

#include "gens/base/utf8.hpp"

namespace rapidtree::detail {

bool needs_brackets(RegexSymbol::Kind parent, std::size_t which, RegexSymbol::Kind operand) {
  using Kind = RegexSymbol::Kind;
  if (parent == Kind::alt) return operand == Kind::alt && which == 1;
  if (parent == Kind::concat)
    return operand == Kind::alt || (operand == Kind::concat && which == 1);
  if (parent != Kind::repeat) return false;
  return operand == Kind::alt || operand == Kind::concat || operand == Kind::literal ||
         operand == Kind::repeat || operand == Kind::anchor || operand == Kind::look ||
         operand == Kind::flag_switch;
}

Outline::Outline(const SignatureData& signature, const Labels& labels, RegexDialect dialect)
    : signature_(signature),
      symbols_(regex_symbols(signature)),
      labels_(labels),
      ends_(subtree_ends(signature, labels)),
      parents_(labels.size(), no_node) {
  const bool every_bracket_captures = !syntax_rules(dialect).is_perl_like;
  for (NodeIndex node = 0; node < size(); ++node) {
    for (NodeIndex child = node + 1; child < ends_[node]; child = ends_[child])
      parents_[child] = node;
    const bool is_other_bracket =
        kind(node) == Kind::empty || kind(node) == Kind::bracket || is_bracketed(node);
    if (kind(node) == Kind::group || (every_bracket_captures && is_other_bracket)) {
      groups_.push_back(node);
    }
  }
}

const std::string& Outline::letters(NodeIndex node) const {
  if (kind(node) == Kind::quotation) return (*this)[node].written;
  const auto& strings = std::get<Strings>(signature_.symbols[labels_[node].symbol].values());
  return strings[static_cast<std::size_t>(value(node))];
}

bool Outline::is_bracketed(NodeIndex node) const {
  return node != 0 &&
         needs_brackets(kind(parent(node)), node == parent(node) + 1 ? 0 : 1, kind(node));
}

std::string Outline::name(NodeIndex node) const {
  const RegexSymbol& symbol = (*this)[node];
  return symbol.is_numbered && !symbol.name.empty() ? symbol.name + std::to_string(value(node))
                                                    : symbol.name;
}

std::size_t Outline::target(NodeIndex reference) const {
  const std::string wanted = name(reference);
  if (wanted.empty()) {
    const RegexSymbol& symbol = (*this)[reference];
    Word number = symbol.is_numbered ? value(reference) : symbol.number;
    if (symbol.is_relative) {
      number += number < 0 ? 1 : 0;
      number += std::lower_bound(groups_.begin(), groups_.end(), reference) - groups_.begin();
    }
    return static_cast<std::size_t>(number) <= groups_.size() ? static_cast<std::size_t>(number)
                                                              : 0;
  }
  const auto found = std::find_if(groups_.begin(), groups_.end(),
                                  [&](NodeIndex group) { return name(group) == wanted; });
  return found == groups_.end() ? 0 : static_cast<std::size_t>(found - groups_.begin()) + 1;
}

// A change of flags lasts to the end of the bracket that it stands in, through later branches too.
std::vector<RegexFlags> Outline::flags() const {
  struct Scope {
    NodeIndex end;
    RegexFlags flags;
  };
  std::vector<Scope> scopes{{size(), {}}};
  std::vector<RegexFlags> flags(size());
  for (NodeIndex node = 0; node < size(); ++node) {
    const RegexSymbol& symbol = (*this)[node];
    while (scopes.back().end <= node) scopes.pop_back();
    const bool opens_a_bracket = symbol.arity() == 1 && symbol.kind != Kind::repeat;
    if (opens_a_bracket || is_bracketed(node)) scopes.push_back({end(node), scopes.back().flags});
    scopes.back().flags = scopes.back().flags.changed(symbol.flags_on, symbol.flags_off);
    flags[node] = scopes.back().flags;
  }
  return flags;
}

NodeIndex Outline::first_look(NodeIndex conditional) const {
  NodeIndex node = branches(conditional + 1).back();
  while (kind(node) == Kind::concat) ++node;
  return kind(node) == Kind::look ? node : no_node;
}

std::vector<std::optional<std::uint64_t>> Outline::widths() const {
  constexpr std::uint64_t widest = 65'535;  // PCRE2's limit on a lookbehind
  std::vector<std::optional<std::uint64_t>> widths(size());
  for (NodeIndex node = size(); node-- > 0;) {
    const RegexSymbol& symbol = (*this)[node];
    std::optional<std::uint64_t>& width = widths[node];
    if (symbol.has_any_length()) continue;
    if (symbol.kind == Kind::any || symbol.kind == Kind::set) {
      width = 1;
    } else if (symbol.kind == Kind::literal || symbol.kind == Kind::quotation) {
      width = decode(letters(node)).size();
    } else if (symbol.arity() == 0 || symbol.kind == Kind::look) {
      width = 0;
    } else if (symbol.arity() == 1) {  // all but a repeat have the bounds {1,1}
      if (widths[node + 1] && symbol.bounds.max == symbol.bounds.min) {
        const std::uint64_t repeated = kind(node + 1) == Kind::quotation ? 1 : *widths[node + 1];
        width = *widths[node + 1] - repeated + repeated * symbol.bounds.min;
      }
    } else if (widths[node + 1] && widths[second(node)]) {
      if (symbol.kind == Kind::concat) width = *widths[node + 1] + *widths[second(node)];
      if (symbol.kind == Kind::alt && widths[node + 1] == widths[second(node)])
        width = widths[node + 1];
    }
    if (width > widest) width.reset();
  }
  return widths;
}

std::vector<NodeIndex> Outline::branches(NodeIndex node) const {
  std::vector<NodeIndex> found;
  for (; kind(node) == Kind::alt; ++node) found.push_back(second(node));
  found.push_back(node);
  return found;
}

NodeIndex Outline::leaf_after(NodeIndex leaf) const {
  NodeIndex node = leaf;
  if (has_parent(node, Kind::concat) && node != parent(node) + 1) node = parent(node);
  if (!has_parent(node, Kind::concat) || is_bracketed(node) || node != parent(node) + 1)
    return no_node;
  node = end(node);
  while (!is_bracketed(node) && (kind(node) == Kind::repeat || kind(node) == Kind::stacked)) ++node;
  return !is_bracketed(node) && (*this)[node].arity() == 0 ? node : no_node;
}

}  // namespace rapidtree::detail
