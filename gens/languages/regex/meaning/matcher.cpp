// From a regex's syntax to its meaning.
#include "gens/languages/regex/meaning/matcher.hpp"

#include <algorithm>
#include <utility>

#include "gens/base/text.hpp"
#include "gens/base/utf8.hpp"
#include "gens/languages/regex/named_sets.hpp"
#include "gens/languages/regex/syntax/outline.hpp"

namespace rapidtree::detail {
namespace {

using Part = Matcher::Part;
using PartId = Matcher::PartId;

// Whether the pattern asks for Unicode mode, or names a letter outside ASCII.
bool shows_unicode(const Outline& regex) {
  const auto is_wide = [](char32_t code) { return code > 127 && code != last_code_point; };
  for (NodeIndex node = 0; node < regex.size(); ++node) {
    const RegexSymbol& symbol = regex[node];
    if (symbol.flags_on.unicode) return true;
    for (const CharSet::Range& range : symbol.set.ranges) {
      if (is_wide(range.last)) return true;
    }
    if (symbol.kind != RegexSymbol::Kind::literal) continue;
    const std::u32string letters = decode(regex.letters(node));
    if (std::any_of(letters.begin(), letters.end(), is_wide)) return true;
  }
  return false;
}

class Lowering {
 public:
  Lowering(const Outline& regex, RegexDialect dialect, Matcher& matcher)
      : regex_(regex),
        dialect_(dialect),
        lookbehind_(syntax_rules(dialect).lookbehind),
        matcher_(matcher),
        flags_(regex.flags()),
        part_of_(regex.size()),
        shows_unicode_(shows_unicode(regex)) {}

  void run() {
    std::size_t group = matcher_.groups = regex_.groups().size();
    for (NodeIndex node = regex_.size(); node-- > 0;) {
      part_of_[node] = lower(node);
      if (group == 0 || regex_.groups()[group - 1] != node) continue;
      part_of_[node] = add({Part::Kind::group, {part_of_[node]}});
      matcher_.parts.back().group = group--;
    }
  }

 private:
  using Kind = RegexSymbol::Kind;

  PartId add(Part part) {
    matcher_.parts.push_back(std::move(part));
    return matcher_.root();
  }

  PartId lower(NodeIndex node) {
    const RegexSymbol& symbol = regex_[node];
    switch (symbol.kind) {
      case Kind::any:
        return add_set(dot(flags_[node]));
      case Kind::set:
      case Kind::literal:
      case Kind::quotation:
        return add_letters(node);
      case Kind::line_break:
        return add_line_break();
      case Kind::cluster:
        matcher_.needs_stable_letters = true;
        return add({Part::Kind::cluster});
      case Kind::call:
        return add_pointer(Part::Kind::call, node);
      case Kind::conditional:
        return add_conditional(node);
      case Kind::anchor:
        return add_assertion(node);
      case Kind::reference:
        return add_reference(node);
      case Kind::repeat:
        return add_repeat(node);
      case Kind::look:
        return add_look(node);
      case Kind::atomic:
        return add({Part::Kind::atomic, {part_of_[node + 1]}});
      case Kind::concat:
      case Kind::alt:
        return add_chain(node);
      default:  // all that is left of it is its operand, if it has one
        return symbol.arity() == 1 ? part_of_[node + 1] : add({});
    }
  }

  // Where `.` takes a newline, the flag m is POSIX's REG_NEWLINE, which keeps it and [^a] from one.
  bool stops_at_newlines(const RegexFlags& flags) const {
    return matcher_.rules.dot_takes_line_ends && flags.multiline;
  }

  CharSet dot(const RegexFlags& flags) const {
    CharSet all_but{{}, true};
    if ((flags.dot_all || matcher_.rules.dot_takes_line_ends) && !stops_at_newlines(flags))
      return all_but;
    for (const char32_t end : matcher_.rules.line_ends) all_but.ranges.push_back({end, end});
    return all_but;
  }

  PartId add_set(CharSet set) {
    set.normalize();
    return add({Part::Kind::set, {}, std::move(set)});
  }

  void note_that_case_is_ignored() {
    matcher_.needs_ascii =
        dialect_ == RegexDialect::posix || (dialect_ == RegexDialect::pcre2 && !shows_unicode_);
    matcher_.needs_stable_letters |=
        case_rules(dialect_, flags_[0].unicode).letters != CaseRule::ascii;
  }

  // What a set or the letters of a run match, one set for each unit of the text.
  std::vector<CharSet> sets_of(NodeIndex node) {
    const RegexSymbol& symbol = regex_[node];
    const RegexFlags& flags = flags_[node];
    if (flags.ignore_case) note_that_case_is_ignored();
    const bool is_a_class =
        symbol.kind == Kind::set && (!symbol.set.is_letter() || starts_with(symbol.written, "["));
    if (is_a_class) return {class_of(symbol, flags)};
    const std::u32string letters = symbol.kind == Kind::set
                                       ? std::u32string{symbol.set.ranges[0].first}
                                       : decode(regex_.letters(node));
    std::vector<CharSet> sets;
    for (const char32_t unit : in_units(letters, matcher_.units)) {
      sets.push_back(CharSet::of(unit));
      if (flags.ignore_case)
        sets.back() = with_case_variants(sets.back(), case_rules(dialect_, flags.unicode).letters);
    }
    return sets;
  }

  CharSet class_of(const RegexSymbol& symbol, const RegexFlags& flags) {
    // A range that runs to the very end comes from a negation, as in [\W].
    const auto names_an_astral = [](const CharSet::Range& range) {
      return is_astral(range.first) || (is_astral(range.last) && range.last != last_code_point);
    };
    matcher_.splits_a_pair |=
        matcher_.units == Units::utf16 &&
        std::any_of(symbol.set.ranges.begin(), symbol.set.ranges.end(), names_an_astral);
    for (const char* sign : {"\\p", "\\P"})
      matcher_.needs_stable_letters |= symbol.written.find(sign) != std::string::npos;
    // How case is ignored depends on how the class is written.
    CharSet set = flags.ignore_case
                      ? set_written(text_of_set(symbol, dialect_), dialect_, flags).value()
                      : symbol.set;
    if (set.negated && stops_at_newlines(flags)) set.ranges.push_back({U'\n', U'\n'});
    return set;
  }

  // A quantifier takes only the last unit of a quotation, and of a letter that is two units.
  bool is_repeated_in_part(NodeIndex node) const {
    return regex_.has_parent(node, Kind::repeat) &&
           (regex_.kind(node) == Kind::set || regex_.kind(node) == Kind::quotation);
  }

  PartId add_letters(NodeIndex node) {
    std::vector<CharSet> sets = sets_of(node);
    if (is_repeated_in_part(node) || (sets.size() == 1 && regex_.kind(node) == Kind::set)) {
      const PartId last = add_set(std::move(sets.back()));
      sets.pop_back();
      before_repeat_ = std::move(sets);
      return last;
    }
    return add_sequence(std::move(sets));
  }

  PartId add_sequence(std::vector<CharSet> sets, std::optional<PartId> last = std::nullopt) {
    Part sequence;
    for (CharSet& set : sets) sequence.operands.push_back(add_set(std::move(set)));
    if (last) sequence.operands.push_back(*last);
    return add(std::move(sequence));
  }

  PartId add_line_break() {
    const PartId both = add_sequence({CharSet::of(U'\r'), CharSet::of(U'\n')});
    const PartId either =
        add({Part::Kind::choice, {both, add_set(shorthand_set('v', dialect_, {}))}});
    return add({Part::Kind::atomic, {either}});
  }

  Assertion assertion_of(NodeIndex node) const {
    using Anchor = RegexSymbol::Anchor;
    const bool multiline = flags_[node].multiline;
    switch (regex_[node].anchor) {
      case Anchor::caret:
        return multiline ? Assertion::line_start : Assertion::text_start;
      case Anchor::dollar:
        if (multiline) return Assertion::line_end;
        return matcher_.rules.dollar_holds_before_last_newline ? Assertion::last_line_end
                                                               : Assertion::text_end;
      case Anchor::text_start:
        return Assertion::text_start;
      case Anchor::text_end:
        return Assertion::text_end;
      case Anchor::last_line_end:
        return Assertion::last_line_end;
      case Anchor::boundary:
        return Assertion::word_boundary;
      default:
        return Assertion::no_word_boundary;
    }
  }

  PartId add_assertion(NodeIndex node) {
    return add({Part::Kind::assertion, {}, {}, assertion_of(node)});
  }

  PartId add_pointer(Part::Kind kind, NodeIndex node) {
    Part pointer{kind};
    pointer.group = regex_.target(node);
    return add(std::move(pointer));
  }

  PartId add_reference(NodeIndex node) {
    const PartId reference = add_pointer(Part::Kind::reference, node);
    matcher_.parts[reference].ignores_case = flags_[node].ignore_case;
    if (flags_[node].ignore_case) note_that_case_is_ignored();
    return reference;
  }

  PartId add_conditional(NodeIndex node) {
    using Condition = RegexSymbol::Condition;
    const std::vector<NodeIndex> branches = regex_.branches(node + 1);
    PartId if_true = part_of_[branches.back()];
    PartId if_false = branches.size() == 2 ? part_of_[branches[0]] : add({});
    Part test{Part::Kind::look};
    const Condition condition = regex_[node].condition;
    if (condition == Condition::lookaround) {
      test = std::exchange(matcher_.parts[part_of_[regex_.first_look(node)]], {});
    } else if (condition == Condition::never) {
      test.operands = {add_set({})};
    } else {
      test.operands = {add_pointer(
          condition == Condition::group_is_set ? Part::Kind::group_is_set : Part::Kind::is_in_call,
          node)};
    }
    if (test.is_negated) std::swap(if_true, if_false);
    return add({Part::Kind::conditional, {test.operands[0], if_true, if_false}});
  }

  PartId add_repeat(NodeIndex node) {
    using Greed = RegexSymbol::Greed;
    Part repeat{Part::Kind::repeat, {part_of_[node + 1]}};
    repeat.bounds = regex_[node].bounds;
    repeat.is_lazy = regex_[node].greed == Greed::lazy;
    PartId id = add(std::move(repeat));
    if (regex_[node].greed == Greed::possessive) id = add({Part::Kind::atomic, {id}});
    return before_repeat_.empty() ? id : add_sequence(std::exchange(before_repeat_, {}), id);
  }

  // ECMAScript matches a lookbehind from right to left. The others step back and match forward.
  PartId add_look(NodeIndex node) {
    Part look{Part::Kind::look, {part_of_[node + 1]}};
    look.is_negated = regex_[node].is_negated;
    look.runs_backward =
        regex_[node].is_behind && lookbehind_ == RegexSyntaxRules::Lookbehind::any_length;
    if (regex_[node].is_behind && !look.runs_backward) {
      if (widths_.empty()) widths_ = regex_.widths();
      Part choice{Part::Kind::choice};
      for (const NodeIndex branch : regex_.branches(node + 1)) {
        Part step{Part::Kind::step_back};
        step.bounds.min = static_cast<std::uint32_t>(widths_[branch].value());
        const PartId stepped =
            add({Part::Kind::sequence, {add(std::move(step)), part_of_[branch]}});
        choice.operands.insert(choice.operands.begin(), stepped);
      }
      look.operands[0] = add(std::move(choice));
    }
    return add(std::move(look));
  }

  // `abc` is one sequence of three, as POSIX's rule for submatches has it.
  PartId add_chain(NodeIndex node) {
    const PartId first = part_of_[node + 1];
    const PartId last = part_of_[regex_.second(node)];
    const Part::Kind kind =
        regex_.kind(node) == Kind::alt ? Part::Kind::choice : Part::Kind::sequence;
    const bool goes_on = regex_.kind(node + 1) == regex_.kind(node) ||
                         (regex_.kind(node + 1) == Kind::literal && kind == Part::Kind::sequence);
    if (!goes_on) return add({kind, {first, last}});
    matcher_.parts[first].operands.push_back(last);
    return first;
  }

  const Outline& regex_;
  RegexDialect dialect_;
  RegexSyntaxRules::Lookbehind lookbehind_;
  Matcher& matcher_;
  std::vector<RegexFlags> flags_;
  std::vector<PartId> part_of_;
  bool shows_unicode_;
  std::vector<CharSet>
      before_repeat_;  // the units of its operand that the next repeat does not take
  std::vector<std::optional<std::uint64_t>> widths_;
};

}  // namespace

Matcher::Matcher(const Tree& regex, std::optional<RegexDialect> dialect)
    : rules(meaning_rules(dialect.value_or(RegexDialect::ecmascript))) {
  if (!dialect) rules.line_ends = U"\n";
  const Labels labels = labels_of(regex);
  const RegexDialect syntax = dialect.value_or(RegexDialect::ecmascript);
  const Outline outline(data_of(regex.signature()), labels, syntax);
  const RegexFlags& flags = outline[0].flags_on;
  if (dialect == RegexDialect::ecmascript && !flags.unicode) units = Units::utf16;
  word_letters = shorthand_set('w', syntax, flags);
  reference_case = case_rules(syntax, flags.unicode).references;
  needs_stable_letters = flags.unicode && syntax != RegexDialect::ecmascript;
  parts.reserve(labels.size());
  Lowering(outline, syntax, *this).run();
}

bool Matcher::holds(Assertion assertion, Letters text, std::size_t at) const {
  const auto ends_line = [&](std::size_t i) {
    return rules.line_ends.find(text[i]) != Letters::npos;
  };
  const auto is_word_at = [&](std::size_t i) {
    return i < text.size() && word_letters.contains(text[i]);
  };
  const bool at_end = at == text.size();
  switch (assertion) {
    case Assertion::text_start:
      return at == 0;
    case Assertion::text_end:
      return at_end;
    case Assertion::last_line_end:
      return at_end || (at + 1 == text.size() && ends_line(at));
    case Assertion::line_start:
      return at == 0 || (ends_line(at - 1) && (!at_end || rules.caret_holds_after_last_newline));
    case Assertion::line_end:
      return at_end || ends_line(at);
    default:
      const bool is_boundary = (at > 0 && is_word_at(at - 1)) != is_word_at(at);
      return is_boundary == (assertion == Assertion::word_boundary);
  }
}

bool Matcher::is_regular() const {
  return std::none_of(parts.begin(), parts.end(), [](const Part& part) {
    return part.kind >= Part::Kind::reference && part.kind != Part::Kind::repeat &&
           part.kind != Part::Kind::group;
  });
}

}  // namespace rapidtree::detail
