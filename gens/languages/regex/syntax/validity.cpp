#include "gens/languages/regex/syntax/validity.hpp"

#include <algorithm>
#include <set>

#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/base/utf8.hpp"

namespace rapidtree::detail {
namespace {

using Kind = RegexSymbol::Kind;
using Reason = std::optional<std::string>;

bool may_refer(const Outline& regex, NodeIndex reference, NodeIndex group, RegexDialect dialect) {
  // PCRE2 reads \10 as an octal escape unless that many groups have been opened.
  const bool is_long_number =
      regex[reference].name.empty() && regex.groups().size() > 9 && group >= regex.groups()[9];
  if (is_long_number && group > reference) return false;
  return syntax_rules(dialect).references != RegexSyntaxRules::References::to_closed_groups ||
         regex.end(group) <= reference;
}

char first_character(const Outline& regex, NodeIndex leaf) {
  if (leaf == Outline::no_node) return '\0';
  if (regex.kind(leaf) == Kind::literal) return regex.letters(leaf)[0];
  const RegexSymbol& symbol = regex[leaf];
  const bool is_bare = symbol.kind == Kind::set && symbol.written.empty() && symbol.set.is_letter();
  return is_bare ? encode(symbol.set.ranges[0].first)[0] : '\0';
}

class Validator {
 public:
  Validator(const Outline& regex, RegexDialect dialect)
      : regex_(regex), dialect_(dialect), rules_(syntax_rules(dialect)) {}

  // The nodes are asked about in preorder.
  Reason fault_at(NodeIndex node) {
    switch (regex_.kind(node)) {
      case Kind::nothing:
        if (!regex_.has_parent(node, Kind::repeat) && !regex_.has_parent(node, Kind::concat))
          return {};
        return "an empty branch cannot be part of a sequence or be repeated";
      case Kind::pattern_flags:
        if (node == 0) return {};
        return "the flags of a whole pattern stand only at its start";
      case Kind::stacked:
        if (regex_.has_parent(node, Kind::repeat) && regex_.kind(node + 1) == Kind::repeat)
          return {};
        return "'stacked' stands only between two quantifiers";
      case Kind::group:
        if (regex_[node].name.empty() || names_.insert(regex_.name(node)).second) return {};
        return "two groups are named " + quote(regex_.name(node));
      case Kind::look:
        return regex_[node].is_behind ? lookbehind_fault(node) : Reason();
      case Kind::reference:
        return reference_fault(node);
      case Kind::literal:
        if (word_length(regex_.letters(node)) ==
            std::max<std::size_t>(regex_.letters(node).size(), 1))
          return {};
        return "a literal holds only letters and digits";
      case Kind::set:
        return escape_fault(node);
      default:
        return {};
    }
  }

 private:
  Reason lookbehind_fault(NodeIndex node) {
    using Lookbehind = RegexSyntaxRules::Lookbehind;
    if (rules_.lookbehind == Lookbehind::any_length) return {};
    fixed_until_ = std::max(fixed_until_, regex_.end(node));
    if (widths_.empty()) widths_ = regex_.widths();
    const std::vector<NodeIndex> parts = rules_.lookbehind == Lookbehind::fixed_branches
                                             ? regex_.branches(node + 1)
                                             : std::vector<NodeIndex>{node + 1};
    if (std::all_of(parts.begin(), parts.end(), [&](NodeIndex part) { return widths_[part]; }))
      return {};
    return std::string("in the dialect ") + rules_.name + " a lookbehind must have a fixed length";
  }

  Reason reference_fault(NodeIndex node) const {
    if (node < fixed_until_) return "a backreference inside a lookbehind is not supported";
    const std::size_t target = regex_.target(node);
    if (target == 0) return "this backreference is to no group";
    if (!may_refer(regex_, node, regex_.groups()[target - 1], dialect_)) {
      return "this backreference comes before the end of its group";
    }
    const bool is_number = regex_[node].name.empty();
    if (is_number && (target > 99 || is_digit(first_character(regex_, regex_.leaf_after(node))))) {
      return "this backreference would be read with another number";
    }
    return {};
  }

  Reason escape_fault(NodeIndex node) const {
    const std::string& text = regex_[node].written;
    if (text.size() < 2 || text[0] != '\\' || !is_digit(text[1])) return {};
    if (text.size() < 4 &&
        is_one_of(first_character(regex_, regex_.leaf_after(node)), "01234567")) {
      return "this octal escape would run into the next digit";
    }
    if (text[1] != '0' && to_number<std::size_t>(text.substr(1)) <= regex_.groups().size()) {
      return "with this many groups, an engine may read the octal escape as a backreference";
    }
    return {};
  }

  const Outline& regex_;
  RegexDialect dialect_;
  const RegexSyntaxRules& rules_;
  std::set<std::string> names_;
  std::vector<std::optional<std::uint64_t>> widths_;
  NodeIndex fixed_until_ = 0;  // the end of the lookbehinds met so far
};

// An upper bound on the code units that PCRE2 takes for a node, apart from its operands. It also
// bounds the states of std::regex and the instructions of RE2.
std::uint64_t own_code_units(const Outline& regex, NodeIndex node) {
  const RegexSymbol& symbol = regex[node];
  const std::uint64_t bracket = regex.is_bracketed(node) ? 8 : 0;
  if (symbol.kind == Kind::concat) return bracket;
  if (symbol.kind == Kind::literal) return bracket + 2 * regex.letters(node).size();
  if (symbol.kind != Kind::set) return bracket + 8;
  return symbol.set.is_letter() ? 5 : 40 + 9 * symbol.set.ranges.size();
}

}  // namespace

std::optional<Objection> find_invalid_part(const Outline& regex, RegexDialect dialect) {
  Validator validator(regex, dialect);
  for (NodeIndex node = 0; node < regex.size(); ++node) {
    if (Reason reason = validator.fault_at(node)) return Objection{node, std::move(*reason)};
  }
  return std::nullopt;
}

std::vector<NodeIndex> allowed_targets(const Outline& regex, NodeIndex reference,
                                       RegexDialect dialect) {
  const bool by_name = !regex[reference].name.empty();
  std::vector<NodeIndex> targets;
  for (const NodeIndex group : regex.groups()) {
    if (!by_name && regex.groups().size() > 99 && group >= regex.groups()[99]) break;
    const bool can_be_named = !by_name || regex[group].is_numbered;
    if (can_be_named && may_refer(regex, reference, group, dialect)) targets.push_back(group);
  }
  return targets;
}

bool fits_engine(const Outline& regex, RegexDialect dialect) {
  if (dialect == RegexDialect::python) return true;  // it counts, and writes nothing out
  constexpr std::uint64_t most_code_units = 65'000;
  const std::uint64_t most_copies =
      dialect == RegexDialect::re2 ? syntax_rules(dialect).largest_bound : ~std::uint32_t{0};
  std::vector<std::uint64_t> copies(regex.size(), 1);
  std::uint64_t code_units = 0;
  for (NodeIndex node = 0; node < regex.size(); ++node) {
    if (node != 0) {
      const Bounds& bounds = regex[regex.parent(node)].bounds;
      copies[node] = copies[regex.parent(node)] * std::max(bounds.max.value_or(bounds.min), 1U);
    }
    // A single character is counted, not copied.
    const bool is_counted = regex.has_parent(node, Kind::repeat) &&
                            (regex.kind(node) == Kind::set || regex.kind(node) == Kind::any);
    code_units += is_counted
                      ? copies[node] + copies[regex.parent(node)] * own_code_units(regex, node)
                      : copies[node] * (own_code_units(regex, node) + 7);
    if (copies[node] > most_copies || code_units > most_code_units) return false;
  }
  return true;
}

}  // namespace rapidtree::detail
