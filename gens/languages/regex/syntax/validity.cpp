#include "gens/languages/regex/syntax/validity.hpp"

#include <algorithm>
#include <set>

#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/base/utf8.hpp"
#include "gens/languages/regex/syntax/reading_context.hpp"

namespace rapidtree::detail {
namespace {

using Kind = RegexSymbol::Kind;
using Reason = std::optional<std::string>;

// As `\1` is.
bool is_plain_reference(const RegexSymbol& symbol) {
  return symbol.kind == Kind::reference && symbol.is_numbered && symbol.name.empty();
}

bool may_refer(const Outline& regex, NodeIndex reference, NodeIndex group, RegexDialect dialect) {
  // PCRE2 reads \10 as an octal escape unless that many groups have been opened, and POSIX never
  // reads a second digit.
  const bool is_long_number = is_plain_reference(regex[reference]) && regex.groups().size() > 9 &&
                              group >= regex.groups()[9];
  if (is_long_number && (group > reference || dialect == RegexDialect::posix)) return false;
  // glibc refuses a reference to a group in another branch.
  NodeIndex above = group;
  while (dialect == RegexDialect::posix && regex.end(above) <= reference)
    above = regex.parent(above);
  if (regex.kind(above) == Kind::alt) return false;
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

bool has_named_groups(const Outline& regex) {
  return std::any_of(regex.groups().begin(), regex.groups().end(),
                     [&](NodeIndex group) { return !regex[group].name.empty(); });
}

// A bare brace is a letter only while it opens no bounds.
bool opens_bounds(const Outline& regex, NodeIndex leaf) {
  if (regex[leaf].written != "{") return false;
  std::string text = "{";
  for (leaf = regex.leaf_after(leaf); is_one_of(first_character(regex, leaf), "0123456789,");
       leaf = regex.leaf_after(leaf))
    text += first_character(regex, leaf);
  const bool is_closed = leaf != Outline::no_node && regex[leaf].written == "}";
  return is_closed && text.size() > 1 && std::count(text.begin(), text.end(), ',') < 2;
}

class Validator {
 public:
  Validator(const Outline& regex, RegexDialect dialect)
      : regex_(regex), dialect_(dialect), rules_(syntax_rules(dialect)), flags_(regex.flags()) {}

  // The nodes are asked about in preorder.
  Reason fault_at(NodeIndex node) {
    const bool has_its_own_name = !regex_[node].name.empty() && !regex_[node].is_numbered;
    if (has_its_own_name && !is_group_name(regex_[node], dialect_))
      return quote(regex_[node].name) + " cannot name a group in the dialect " + rules_.name;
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
      case Kind::call:
        return reference_fault(node);
      case Kind::conditional:
        return conditional_fault(node);
      case Kind::ignored:
        if (regex_.has_parent(node, Kind::repeat)) return "there is nothing to repeat";
        return ignored_fault(node, regex_[node].written);
      case Kind::repeat:
        return ignored_fault(node, regex_[node].gap);
      case Kind::literal:
        if (word_length(regex_.letters(node)) ==
            std::max<std::size_t>(regex_.letters(node).size(), 1))
          return {};
        return "a literal holds only letters and digits";
      case Kind::set:
        return set_fault(node);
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
    if (!regex_[node].has_target()) return {};
    const std::size_t target = regex_.target(node);
    if (target == 0) return "this backreference is to no group";
    if (!may_refer(regex_, node, regex_.groups()[target - 1], dialect_)) {
      return "this backreference comes before the end of its group";
    }
    const bool is_plain = is_plain_reference(regex_[node]);
    const bool ends_in_a_digit =
        is_plain ? dialect_ != RegexDialect::posix
                 : !regex_[node].written.empty() && is_digit(regex_[node].written.back());
    if ((is_plain && target > 99) ||
        (ends_in_a_digit && is_digit(first_character(regex_, regex_.leaf_after(node))))) {
      return "this backreference would be read with another number";
    }
    return {};
  }

  Reason conditional_fault(NodeIndex node) const {
    using Condition = RegexSymbol::Condition;
    const Condition condition = regex_[node].condition;
    if (regex_.branches(node + 1).size() > (condition == Condition::never ? 1 : 2))
      return "this conditional has too many branches";
    if (condition == Condition::lookaround && regex_.first_look(node) == Outline::no_node)
      return "this conditional must start with a lookaround";
    return reference_fault(node);
  }

  Reason ignored_fault(NodeIndex node, const std::string& text) const {
    if (text.empty() || !is_one_of('x', rules_.flags)) return {};
    if (ReadingContext(dialect_, text, flags_[node]).past_ignored(0) != text.size())
      return "white space is ignored only under the flag x";
    // Such a comment runs to the end of the pattern.
    const bool is_open =
        ReadingContext(dialect_, text + "a", flags_[node]).past_ignored(0) > text.size();
    for (NodeIndex above = node; is_open && above != Outline::no_node;
         above = regex_.parent(above)) {
      const bool adds_no_text =
          above == node ? regex_.kind(node) == Kind::ignored
                        : regex_[above].arity() == 2 || regex_.kind(above) == Kind::pattern_flags;
      if (!adds_no_text || regex_.is_bracketed(above) || regex_.end(above) != regex_.size())
        return "this comment needs a line end";
    }
    return {};
  }

  Reason set_fault(NodeIndex node) const {
    const RegexSymbol& symbol = regex_[node];
    const RegexFlags& flags = flags_[node];
    if (symbol.needs_unicode) return flags.unicode ? Reason() : "this set needs the flag u";
    if (flags.free_spacing && ignored_length(dialect_, text_of_set(symbol, dialect_), true) != 0)
      return "the flag x would ignore this letter";
    if (flags.unicode && !symbol.written.empty()) {
      const auto reading =
          set_written(text_of_set(symbol, dialect_), dialect_, RegexFlags::only_unicode(true));
      if (!reading || !reading->has_the_members_of(symbol.set))
        return quote(symbol.written) + " means something else under the flag u";
    }
    if (symbol.written == "\\k" && has_named_groups(regex_))
      return "beside a named group, \\k is not a letter";
    if (dialect_ != RegexDialect::ecmascript && dialect_ != RegexDialect::re2 &&
        opens_bounds(regex_, node))
      return "this brace would open a repeat";
    return octal_fault(node);
  }

  Reason octal_fault(NodeIndex node) const {
    const std::string& text = regex_[node].written;
    if (text.size() < 2 || text[0] != '\\' || !is_digit(text[1])) return {};
    const std::size_t longest = dialect_ == RegexDialect::ecmascript && text[1] > '3' ? 3 : 4;
    if (text.size() < longest && text[1] < '8' &&
        is_one_of(first_character(regex_, regex_.leaf_after(node)), "01234567")) {
      return "this octal escape would run into the next digit";
    }
    if (text[1] != '0' && text_of_set(regex_[node], dialect_) == text &&
        to_number<std::size_t>(text.substr(1)) <= regex_.groups().size()) {
      return "with this many groups, an engine may read the octal escape as a backreference";
    }
    return {};
  }

  const Outline& regex_;
  RegexDialect dialect_;
  const RegexSyntaxRules& rules_;
  std::vector<RegexFlags> flags_;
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
  if (symbol.kind == Kind::literal || symbol.kind == Kind::quotation)
    return bracket + 2 * regex.letters(node).size();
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

bool may_be_misread(const Outline& regex) {
  for (NodeIndex node = 0; node < regex.size(); ++node) {
    const RegexSymbol& symbol = regex[node];
    if (symbol.kind != Kind::set || symbol.written.empty()) continue;
    if (opens_bounds(regex, node)) return true;
    const NodeIndex next = regex.leaf_after(node);
    if (next == Outline::no_node) continue;
    const std::string& text = symbol.written;
    const bool is_unfinished =
        (starts_with(text, "\\x") && text.size() < 4) || is_listed(text, "\\u \\N");
    if (is_unfinished && (is_one_of(first_character(regex, next), "0123456789abcdefABCDEF") ||
                          regex[next].written == "{"))
      return true;
    if (symbol.set.is_letter() && regex[next].set.is_letter() &&
        are_a_pair(symbol.set.ranges[0].first, regex[next].set.ranges[0].first))
      return true;
  }
  return false;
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
