#include "gens/languages/grammar/network.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include <rapidtree/error.hpp>

#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/base/utf8.hpp"

namespace rapidtree::detail::g4 {
namespace {

using StateId = Network::StateId;
using State = Network::State;

CharSet with_both_cases(CharSet set) {
  struct Alphabet {
    char32_t first_capital;
    char32_t last_capital;
    char32_t distance;
  };
  const CharSet written = set;
  for (const auto [first, last, distance] : {Alphabet{U'A', U'Z', 32},
                                             {U'À', U'Ö', 32},
                                             {U'Ø', U'Þ', 32},
                                             {U'Α', U'Ω', 32},
                                             {U'А', U'Я', 32},
                                             {U'Ѐ', U'Џ', 80}}) {
    for (const CharSet::Range& range : written.ranges) {
      const auto add_shifted = [&](char32_t low, char32_t high, char32_t to) {
        if (range.last < low || range.first > high) return;
        set.ranges.push_back(
            {std::max(range.first, low) - low + to, std::min(range.last, high) - low + to});
      };
      add_shifted(first, last, first + distance);
      add_shifted(first + distance, last + distance, first);
    }
  }
  set.normalize();
  return set;
}

// The literal that is all of a rule, by which a parser rule may name its token.
std::optional<std::string> only_literal(const Rule& rule) {
  if (rule.is_fragment || rule.elements.size() != 3 ||
      rule.elements[0].kind != Element::Kind::literal || rule.body().parts.size() != 1) {
    return std::nullopt;
  }
  return rule.elements[0].text;
}

bool has_a_predicate(const Rule& rule) {
  return std::any_of(rule.elements.begin(), rule.elements.end(), [](const Element& element) {
    return !element.predicates.empty() || element.has_a_false_predicate;
  });
}

std::vector<Rule> lexer_rules_of(const Grammar& grammar) {
  std::set<std::string> literals;
  for (const Rule& rule : grammar.rules) {
    if (rule.is_of_lexer() && only_literal(rule)) literals.insert(*only_literal(rule));
  }
  std::vector<Rule> rules;
  for (const Rule& rule : grammar.rules) {
    if (rule.is_of_lexer() || grammar.kind != Grammar::Kind::combined) continue;
    for (const Element& element : rule.elements) {
      if (element.kind != Element::Kind::literal || !literals.insert(element.text).second) continue;
      rules.push_back({literal_name(element.text),
                       {element, {Element::Kind::sequence, {0}}, {Element::Kind::choice, {1}}},
                       "DEFAULT_MODE",
                       grammar.ignores_case});
    }
  }
  std::copy_if(grammar.rules.begin(), grammar.rules.end(), std::back_inserter(rules),
               [](const Rule& rule) { return rule.is_of_lexer(); });
  return rules;
}

// A rule such as `'--' { readComment(); } -> skip` leaves the rest of a comment to its action.
bool opens_a_comment(const Rule& rule, const Element& sequence) {
  const auto hides = [](const Command& command) {
    return command.kind == Command::Kind::skip || command.kind == Command::Kind::channel;
  };
  const std::optional<std::string> literal = only_literal(rule);
  return sequence.ends_in_an_action && sequence.commands.size() == 1 &&
         hides(sequence.commands[0]) && literal &&
         literal->find_first_not_of("-/#;%!") == std::string::npos;
}

// Whether it has a lazy loop, or names a rule that has one.
bool runs_to_a_mark(const Rule& rule, const std::vector<Rule>& rules) {
  const auto has = [](const Rule& each, auto test) {
    return std::any_of(each.elements.begin(), each.elements.end(), test);
  };
  return std::any_of(rules.begin(), rules.end(), [&](const Rule& other) {
    const auto names_it = [&](const Element& each) {
      return each.kind == Element::Kind::name && each.text == other.name;
    };
    return (&other == &rule || has(rule, names_it)) &&
           has(other, [](const Element& each) { return !each.is_greedy; });
  });
}

// In the order of ANTLR's numbers, from 1. A rule that gives its text away gets none.
std::vector<std::string> numbered_tokens(const Grammar& grammar, const std::vector<Rule>& rules) {
  const auto gives_away = [](const Element& element) {
    return std::any_of(element.commands.begin(), element.commands.end(), [](const Command& each) {
      return each.kind == Command::Kind::type || each.kind == Command::Kind::more;
    });
  };
  std::vector<std::string> names = grammar.declared_tokens;
  for (const Rule& rule : rules) {
    if (rule.is_fragment || std::any_of(rule.elements.begin(), rule.elements.end(), gives_away))
      continue;
    const std::vector<std::string>& declared = grammar.declared_tokens;
    if (std::count(declared.begin(), declared.end(), rule.name) == 0) names.push_back(rule.name);
  }
  return names;
}

// Thompson's construction, an element at a time. Each gets a first state and a last one, a fork
// whose way on is filled in by its parent.
class NetworkBuilder {
 public:
  NetworkBuilder(Network& network, const Grammar& grammar)
      : network_(network),
        rules_(lexer_rules_of(grammar)),
        numbered_(numbered_tokens(grammar, rules_)) {}

  void run() {
    modes_["DEFAULT_MODE"] = 0;
    for (const Rule& rule : rules_) {
      starts_[rule.name] = add({});
      modes_.emplace(rule.mode, modes_.size());
      if (!rule.is_fragment) network_.add_type(rule.name);
    }
    // A literal names a rule with a predicate only if there is no rule without one.
    for (const bool takes_guarded : {false, true}) {
      for (const Rule& rule : rules_) {
        const std::optional<std::string> literal = only_literal(rule);
        if (literal && (takes_guarded || !has_a_predicate(rule)))
          network_.types.emplace(literal_name(*literal), network_.types[rule.name]);
      }
    }
    network_.modes = modes_.size();
    for (std::size_t index = 0; index < rules_.size(); ++index) add_rule(index);
  }

 private:
  struct Stretch {
    StateId first;
    StateId last;
  };

  StateId add(State state) {
    network_.states.push_back(std::move(state));
    return static_cast<StateId>(network_.states.size() - 1);
  }

  void link(StateId from, StateId to) { network_.states[from].next.push_back(to); }

  void add_rule(std::size_t index) {
    const Rule& rule = rules_[index];
    std::vector<Stretch> stretches;
    for (const Element& element : rule.elements)
      stretches.push_back(stretch_of(rule, element, stretches));
    link(starts_[rule.name], stretches.back().first);
    link(stretches.back().last, add({State::Kind::rule_end}));
    if (rule.is_fragment) return;
    for (const ElementId alternative : rule.body().parts) {
      Network::Entry entry{stretches[alternative].first, index, modes_[rule.mode],
                           network_.types[rule.name]};
      for (const Command& command : rule.elements[alternative].commands) {
        apply(command, entry, rule.place(rule.elements[alternative].line));
      }
      network_.entries.push_back(std::move(entry));
    }
  }

  void apply(const Command& command, Network::Entry& entry, const std::string& place) {
    using Kind = Command::Kind;
    if (command.kind == Kind::skip) {
      entry.is_hidden = true;
    } else if (command.kind == Kind::more) {
      entry.goes_on = true;
    } else if (command.kind == Kind::type) {
      if (command.argument.empty()) throw Error(place + "type takes the name of a token");
      const std::size_t number = to_number<std::size_t>(command.argument).value_or(0);
      const bool is_a_number = number >= 1 && number <= numbered_.size();
      entry.type = network_.add_type(is_a_number ? numbered_[number - 1] : command.argument);
    } else if (command.kind == Kind::channel) {
      entry.is_hidden = entry.is_hidden || !is_listed(command.argument, "0 DEFAULT_TOKEN_CHANNEL");
    } else if (command.kind == Kind::pop_mode) {
      entry.changes.push_back({command.kind, 0});
    } else {
      const auto named = modes_.find(command.argument);
      const std::optional<Mode> mode =
          named != modes_.end() ? named->second : to_number<Mode>(command.argument);
      if (!mode || *mode >= modes_.size())
        throw Error(place + "there is no mode " + quote(command.argument));
      entry.changes.push_back({command.kind, *mode});
    }
  }

  StateId add_character(const Rule& rule, const Members& set, StateId next) {
    return add({State::Kind::character,
                {next},
                0,
                set.familiar,
                *rule.ignores_case ? with_both_cases(set.all) : set.all});
  }

  StateId add_character(const Rule& rule, const CharSet& set, StateId next) {
    return add_character(rule, Members::of(set), next);
  }

  static CharSet members_outside(const Rule& rule, const Element& negation,
                                 CharSet Members::*which) {
    CharSet set;
    for (std::vector<ElementId> pending = negation.parts; !pending.empty();) {
      const Element& part = rule.elements[pending.back()];
      pending.pop_back();
      const bool is_letter = part.kind == Element::Kind::literal && decode(part.text).size() <= 3;
      if (part.kind == Element::Kind::choice ||
          (part.kind == Element::Kind::sequence && part.parts.size() == 1)) {
        pending.insert(pending.end(), part.parts.begin(), part.parts.end());
      } else if (part.kind == Element::Kind::set || is_letter) {
        const CharSet& more = part.set.*which;
        set.ranges.insert(set.ranges.end(), more.ranges.begin(), more.ranges.end());
      } else {
        throw Error(rule.place(part.line) + "~ takes only characters and sets");
      }
    }
    set.normalize();
    if (*rule.ignores_case) set = with_both_cases(set);
    return {CharSet{set.ranges, true}.members()};
  }

  StateId add_call(const Rule& rule, const Element& element, StateId next) {
    if (element.text == "EOF") return add_character(rule, CharSet::of(end_of_text), next);
    const auto callee = starts_.find(element.text);
    if (callee != starts_.end()) return add({State::Kind::call, {next}, callee->second});
    std::vector<std::string> names;
    for (const auto& each : starts_) names.push_back(each.first);
    throw Error(rule.place(element.line) + "there is no lexer rule " + quote(element.text) +
                near_miss(element.text, names));
  }

  Stretch repeat(const Element& element, const Stretch& body, StateId last) {
    State decision{State::Kind::fork, {body.first, last}};
    decision.is_lazy = !element.is_greedy;
    if (decision.is_lazy) std::swap(decision.next[0], decision.next[1]);
    const StateId fork = add(decision);
    link(body.last, element.kind == Element::Kind::optional ? last : fork);
    return {element.kind == Element::Kind::plus ? body.first : fork, last};
  }

  StateId add_rest_of_line(const Rule& rule, StateId next) {
    const StateId fork = add({});
    const CharSet in_a_line{CharSet{CharSet::of_ranges(U"\n\n\r\r").ranges, true}.members()};
    link(fork, add_character(rule, in_a_line, fork));
    link(fork, next);
    return fork;
  }

  // As in Lua, it may also be a token that runs to a closing mark, whatever lines that takes.
  StateId add_rest_of_comment(const Rule& rule, StateId next) {
    const StateId fork = add({});
    for (const Rule& other : rules_) {
      if (!other.is_fragment && other.mode == rule.mode && runs_to_a_mark(other, rules_))
        link(fork, add({State::Kind::call, {next}, starts_[other.name]}));
    }
    link(fork, add_rest_of_line(rule, next));
    return fork;
  }

  Stretch stretch_of(const Rule& rule, const Element& element,
                     const std::vector<Stretch>& earlier) {
    using Kind = Element::Kind;
    const StateId last = add({});
    StateId first = last;
    switch (element.kind) {
      case Kind::sequence:
        network_.states[last].is_guarded = !element.predicates.empty();
        if (element.has_a_false_predicate) first = add_character(rule, CharSet{}, last);
        if (opens_a_comment(rule, element)) first = add_rest_of_comment(rule, first);
        for (auto part = element.parts.rbegin(); part != element.parts.rend(); ++part) {
          link(earlier[*part].last, std::exchange(first, earlier[*part].first));
        }
        return {first, last};
      case Kind::choice:
        first = add({});
        for (const ElementId part : element.parts) {
          link(first, earlier[part].first);
          link(earlier[part].last, last);
        }
        return {first, last};
      case Kind::name:
        return {add_call(rule, element, last), last};
      case Kind::literal: {
        const std::u32string codes = decode(element.text);
        for (auto code = codes.rbegin(); code != codes.rend(); ++code)
          first = add_character(rule, CharSet::of(*code), first);
        return {first, last};
      }
      case Kind::set:
        return {add_character(rule, element.set, last), last};
      case Kind::any:
      case Kind::negation:
        return {add({State::Kind::character,
                     {last},
                     0,
                     members_outside(rule, element, &Members::familiar),
                     members_outside(rule, element, &Members::all)}),
                last};
      default:
        return repeat(element, earlier[element.parts[0]], last);
    }
  }

  Network& network_;
  std::vector<Rule> rules_;
  std::vector<std::string> numbered_;
  std::map<std::string, StateId> starts_;
  std::map<std::string, Mode> modes_;
};

}  // namespace

Network::Network(const Grammar& grammar) {
  add_type("EOF");
  NetworkBuilder(*this, grammar).run();
}

std::optional<TokenType> Network::find_type(const std::string& name) const {
  const auto found = types.find(name);
  return found == types.end() ? std::nullopt : std::optional(found->second);
}

TokenType Network::add_type(const std::string& name) {
  const auto [found, is_new] = types.emplace(name, type_names.size());
  if (is_new) type_names.push_back(name);
  return found->second;
}

}  // namespace rapidtree::detail::g4
