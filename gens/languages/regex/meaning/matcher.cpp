// From a regex's syntax to its meaning.
#include "gens/languages/regex/meaning/matcher.hpp"

#include <algorithm>

#include "gens/base/text.hpp"
#include "gens/base/utf8.hpp"
#include "gens/languages/regex/syntax/outline.hpp"

namespace rapidtree::detail {
namespace {

using Part = Matcher::Part;
using PartId = Matcher::PartId;

RegexFlags changed(RegexFlags flags, const RegexSymbol& change) {
  const RegexFlags& on = change.flags_on;
  const RegexFlags& off = change.flags_off;
  flags.ignore_case = (flags.ignore_case || on.ignore_case) && !off.ignore_case;
  flags.multiline = (flags.multiline || on.multiline) && !off.multiline;
  flags.dot_all = (flags.dot_all || on.dot_all) && !off.dot_all;
  return flags;
}

// A change of flags lasts to the end of the bracket that it stands in, through later branches too.
std::vector<RegexFlags> flags_at_each_node(const Outline& regex) {
  using Kind = RegexSymbol::Kind;
  struct Scope {
    NodeIndex end;
    RegexFlags flags;
  };
  std::vector<Scope> scopes{{regex.size(), {}}};
  std::vector<RegexFlags> flags(regex.size());
  for (NodeIndex node = 0; node < regex.size(); ++node) {
    while (scopes.back().end <= node) scopes.pop_back();
    const bool opens_a_bracket = regex[node].arity() == 1 && regex.kind(node) != Kind::repeat;
    if (opens_a_bracket || regex.is_bracketed(node))
      scopes.push_back({regex.end(node), scopes.back().flags});
    scopes.back().flags = changed(scopes.back().flags, regex[node]);
    flags[node] = scopes.back().flags;
  }
  return flags;
}

class Lowering {
 public:
  Lowering(const Outline& regex, RegexDialect dialect, Matcher& matcher)
      : regex_(regex),
        lookbehind_(syntax_rules(dialect).lookbehind),
        matcher_(matcher),
        flags_(flags_at_each_node(regex)),
        part_of_(regex.size()) {}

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
        return add_set(dot(flags_[node]), {});
      case Kind::set:
        return add_letters(symbol.set, node);
      case Kind::literal:
        return add_literal(node);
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

  PartId add_set(CharSet set, const RegexFlags& flags) {
    if (set.negated && stops_at_newlines(flags)) set.ranges.push_back({U'\n', U'\n'});
    if (flags.ignore_case) {
      matcher_.ignores_case = true;
      if (set.is_letter() && set.ranges[0].first > 127) matcher_.ignores_case_outside_ascii = true;
      const CharSet listed{set.ranges};
      for (char32_t code = U'A'; code <= U'z'; ++code) {
        if (listed.contains(in_other_case(code))) set.ranges.push_back({code, code});
      }
    }
    set.normalize();
    return add({Part::Kind::set, {}, std::move(set)});
  }

  // A set that the pattern spells out. Under UTF-16, an astral letter is a sequence of two.
  PartId add_letters(const CharSet& set, NodeIndex node) {
    // A range that runs to the very end comes from a negation, as in [\W].
    const auto names_an_astral = [](const CharSet::Range& range) {
      return is_astral(range.first) || (is_astral(range.last) && range.last != last_code_point);
    };
    if (matcher_.units != Units::utf16 ||
        std::none_of(set.ranges.begin(), set.ranges.end(), names_an_astral))
      return add_set(set, flags_[node]);
    const bool is_alone = set.is_letter() && !regex_.has_parent(node, Kind::repeat) &&
                          !starts_with(regex_[node].written, "[");
    if (!is_alone) {
      matcher_.splits_a_pair = true;
      return add({});
    }
    Part sequence;
    for (const char32_t unit : surrogate_pair(set.ranges[0].first))
      sequence.operands.push_back(add_set(CharSet::of(unit), flags_[node]));
    return add(std::move(sequence));
  }

  PartId add_literal(NodeIndex node) {
    Part sequence;
    for (const char32_t letter : decode(regex_.letters(node))) {
      sequence.operands.push_back(add_letters(CharSet::of(letter), node));
    }
    return add(std::move(sequence));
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

  PartId add_reference(NodeIndex node) {
    Part reference{Part::Kind::reference};
    reference.group = regex_.target(node);
    reference.ignores_case = flags_[node].ignore_case;
    matcher_.ignores_case = matcher_.ignores_case || reference.ignores_case;
    return add(std::move(reference));
  }

  PartId add_repeat(NodeIndex node) {
    using Greed = RegexSymbol::Greed;
    Part repeat{Part::Kind::repeat, {part_of_[node + 1]}};
    repeat.bounds = regex_[node].bounds;
    repeat.is_lazy = regex_[node].greed == Greed::lazy;
    const PartId id = add(std::move(repeat));
    return regex_[node].greed == Greed::possessive ? add({Part::Kind::atomic, {id}}) : id;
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
  RegexSyntaxRules::Lookbehind lookbehind_;
  Matcher& matcher_;
  std::vector<RegexFlags> flags_;
  std::vector<PartId> part_of_;
  std::vector<std::optional<std::uint64_t>> widths_;
};

}  // namespace

Matcher::Matcher(const Tree& regex, std::optional<RegexDialect> dialect)
    : rules(meaning_rules(dialect.value_or(RegexDialect::ecmascript))) {
  if (!dialect) rules.line_ends = U"\n";
  if (dialect == RegexDialect::ecmascript) units = Units::utf16;
  const Labels labels = labels_of(regex);
  const RegexDialect syntax = dialect.value_or(RegexDialect::ecmascript);
  parts.reserve(labels.size());
  Lowering(Outline(data_of(regex.signature()), labels, syntax), syntax, *this).run();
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
    return part.kind == Part::Kind::reference || part.kind == Part::Kind::look ||
           part.kind == Part::Kind::atomic;
  });
}

}  // namespace rapidtree::detail
