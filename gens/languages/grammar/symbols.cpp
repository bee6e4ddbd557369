#include "gens/languages/grammar/symbols.hpp"

#include <algorithm>
#include <limits>
#include <map>
#include <set>

#include <rapidtree/error.hpp>

#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/base/utf8.hpp"
#include "gens/tree/signature_data.hpp"

namespace rapidtree::detail::g4 {
namespace {

constexpr Integers any_value{std::numeric_limits<Word>::min(), std::numeric_limits<Word>::max()};

using Rules = std::map<std::string, const Rule*>;

std::vector<std::string> names_of(const Rules& rules) {
  std::vector<std::string> names;
  for (const auto& each : rules) names.push_back(each.first);
  return names;
}

// Of the rules that no other uses, those that end in EOF; else any that do; else the unused ones.
std::string find_start(const Grammar& grammar) {
  std::set<std::string> used;
  for (const Rule& rule : grammar.rules) {
    for (const Element& element : rule.elements) {
      if (element.kind == Element::Kind::name && element.text != rule.name)
        used.insert(element.text);
    }
  }
  std::vector<std::string> candidates;
  int best = 0;
  for (const Rule& rule : grammar.rules) {
    if (rule.is_of_lexer()) continue;
    const bool ends_in_eof =
        std::any_of(rule.body().parts.begin(), rule.body().parts.end(), [&](ElementId alternative) {
          const std::vector<ElementId>& parts = rule.elements[alternative].parts;
          if (parts.empty()) return false;
          const Element& last = rule.elements[parts.back()];
          const Element& bare =
              last.kind == Element::Kind::optional ? rule.elements[last.parts[0]] : last;
          return bare.kind == Element::Kind::name && bare.text == "EOF";
        });
    const bool is_unused = used.count(rule.name) == 0;
    const int merit = (is_unused ? 2 : 0) + (ends_in_eof ? 1 : 0) +
                      (ends_in_eof && rule.body().parts.size() == 1 && !is_unused ? 2 : 0);
    if (merit > best) candidates.clear();
    best = std::max(best, merit);
    if (merit == best) candidates.push_back(rule.name);
  }
  if (candidates.empty()) throw Error("the grammar " + grammar.name + " has no parser rule");
  if (candidates.size() == 1) return candidates[0];
  constexpr std::size_t most_listed = 20;
  candidates.resize(std::min(candidates.size(), most_listed));
  throw Error("the grammar " + grammar.name +
              " has no one start rule; choose with --start among: " + join(candidates, ", "));
}

class SymbolsBuilder {
 public:
  SymbolsBuilder(const Grammar& grammar, Network& network, const std::vector<Setting>& settings)
      : network_(network) {
    std::set<std::string> known;
    for (const Rule& rule : grammar.rules) {
      if (!rule.is_of_lexer()) rules_[rule.name] = &rule;
      known.insert(rule.name);
      for (const ElementId alternative : rule.body().parts)
        known.insert(rule.elements[alternative].text);
    }
    for (const Setting& setting : settings) {
      if (setting.kind == Setting::Kind::lib || setting.kind == Setting::Kind::predicate) continue;
      const std::optional<TokenType> type = network.find_type(setting.name);
      if (!type && known.count(setting.name) == 0) {
        throw Error(setting.location + "there is no rule, token or label " + quote(setting.name) +
                    near_miss(setting.name, {known.begin(), known.end()}));
      }
      const std::string name = type ? sort_of_type(*type) : setting.name;
      if (setting.kind == Setting::Kind::weight) weights_[name] = setting.weight;
      if (setting.kind == Setting::Kind::off) off_.insert(name);
    }
  }

  GrammarSymbols run(const std::string& start) {
    if (rules_.count(start) == 0)
      throw Error("there is no parser rule " + quote(start) + near_miss(start, names_of(rules_)));
    add(LinkAccess::make({root_name, root_name, {start, tail_name}}));
    add(LinkAccess::make({tail_name, tail_name, {}}).values(any_value));
    reached_.push_back(start);
    is_reached_.insert(start);
    for (std::size_t next = 0; next < reached_.size(); ++next) add_rule(*rules_.at(reached_[next]));
    for (const TokenType type : tokens_) {
      const std::string name = sort_of_type(type);
      const Symbol leaf(name, name, {});
      add(type == 0 ? LinkAccess::make(leaf) : leaf.values(any_value).weight(weight_of(name)),
          off_.count(name) != 0, type);
    }
    return std::move(result_);
  }

 private:
  using Kind = Element::Kind;

  void add(Symbol symbol, bool is_off = false, std::optional<TokenType> type = {}) {
    result_.symbols.push_back(std::move(symbol));
    result_.types.push_back(type);
    result_.is_off.push_back(is_off);
  }

  std::int64_t weight_of(const std::string& name) const {
    const auto found = weights_.find(name);
    return found == weights_.end() ? 1 : found->second;
  }

  // A sort's name cannot hold a bar, nor a symbol's a NUL or a lone surrogate.
  std::string sort_of_type(TokenType type) const {
    const std::string& name = network_.type_names[type];
    const bool is_plain = name.find_first_of({"|\0", 2}) == std::string::npos && is_utf8(name);
    return is_plain ? name : "T__" + std::to_string(type);
  }

  Sort use_token(TokenType type) {
    tokens_.insert(type);
    return sort_of_type(type);
  }

  TokenType type_of(const Rule& rule, const Element& element) {
    if (element.kind == Kind::name) return network_.add_type(element.text);
    if (const std::optional<TokenType> type = network_.find_type(literal_name(element.text)))
      return *type;
    throw Error(rule.place(element.line) + "the lexer has no rule that is just " +
                quote(element.text));
  }

  Sort use_rule(const Rule& user, const Element& element) {
    if (rules_.count(element.text) == 0) {
      throw Error(user.place(element.line) + "there is no rule " + quote(element.text) +
                  near_miss(element.text, names_of(rules_)));
    }
    if (is_reached_.insert(element.text).second) reached_.push_back(element.text);
    return element.text;
  }

  Sort all_tokens_but(const Rule& rule, const Element& element,
                      const std::vector<std::string>& left_out) {
    std::set<TokenType> types;
    for (const Network::Entry& entry : network_.entries) {
      const bool is_left_out =
          std::count(left_out.begin(), left_out.end(), sort_of_type(entry.type)) != 0;
      if (!entry.is_hidden && !entry.goes_on && !is_left_out && entry.type != 0)
        types.insert(entry.type);
    }
    std::optional<Sort> all;
    for (const TokenType type : types) all = all ? *all | use_token(type) : use_token(type);
    if (!all) throw Error(rule.place(element.line) + "no token is left to stand here");
    return *all;
  }

  // An alternative is as heavy as its label, its rule, or the heaviest name in it.
  void add_alternative(const std::string& name, const std::string& sort, const std::string& label,
                       const Element& sequence, std::vector<Sort> operands) {
    std::int64_t weight = std::max(weight_of(label), weight_of(sort));
    for (const Sort& operand : operands) {
      if (!operand.items() && operand.names().size() == 1)
        weight = std::max(weight, weight_of(operand.names()[0]));
    }
    if (operands.empty() && !sequence.predicates.empty())
      result_.lone_predicates.push_back(static_cast<SymbolId>(result_.symbols.size()));
    add(LinkAccess::make({name, sort, std::move(operands)}).weight(weight),
        sequence.has_a_false_predicate || off_.count(sort) + off_.count(label) != 0);
  }

  // What one rule's elements have become so far.
  struct Parts {
    const Rule& rule;
    std::vector<std::vector<Sort>>
        operands{};  // for a sequence, those of its parts; else its own one
    std::size_t alternative = 1;
    std::size_t brackets = 0;
  };

  Sort add_bracket(Parts& parts, const std::vector<ElementId>& alternatives) {
    const std::string sort = parts.rule.name + "#" + std::to_string(parts.alternative) + "." +
                             std::to_string(++parts.brackets);
    for (std::size_t i = 0; i < alternatives.size(); ++i) {
      add_alternative(alternatives.size() == 1 ? sort : sort + "." + std::to_string(i + 1), sort,
                      "", parts.rule.elements[alternatives[i]], parts.operands[alternatives[i]]);
    }
    return sort;
  }

  Sort sort_of(Parts& parts, const Element& element) {
    const auto is_one_name = [&](ElementId id) {
      return parts.operands[id].size() == 1 && !parts.operands[id][0].items() &&
             !parts.rule.elements[id].has_a_false_predicate;
    };
    switch (element.kind) {
      case Kind::name:
        if (!is_token_name(element.text)) return use_rule(parts.rule, element);
        [[fallthrough]];
      case Kind::literal:
        return use_token(type_of(parts.rule, element));
      case Kind::any:
        return all_tokens_but(parts.rule, element, {});
      case Kind::negation:
        return all_tokens_but(parts.rule, element, parts.operands[element.parts[0]][0].names());
      case Kind::choice: {
        if (!std::all_of(element.parts.begin(), element.parts.end(), is_one_name))
          return add_bracket(parts, element.parts);
        Sort all = parts.operands[element.parts[0]][0];
        for (std::size_t i = 1; i < element.parts.size(); ++i)
          all = all | parts.operands[element.parts[i]][0];
        return all;
      }
      default:
        const Sort& item = parts.operands[element.parts[0]][0];
        return element.kind == Kind::optional ? item.optional()
                                              : item.list(element.kind == Kind::plus ? 1 : 0);
    }
  }

  void add_rule(const Rule& rule) {
    Parts parts{rule};
    const std::vector<ElementId>& alternatives = rule.body().parts;
    for (ElementId id = 0; id + 1 < rule.elements.size(); ++id) {
      const Element& element = rule.elements[id];
      std::vector<Sort> operands;
      if (element.kind != Kind::sequence) operands.push_back(sort_of(parts, element));
      for (const ElementId part :
           element.kind == Kind::sequence ? element.parts : std::vector<ElementId>()) {
        operands.push_back(parts.operands[part][0]);
      }
      parts.operands.push_back(operands);
      if (id != alternatives[parts.alternative - 1]) continue;
      add_alternative(rule.name + "#" + std::to_string(parts.alternative), rule.name, element.text,
                      element, std::move(operands));
      ++parts.alternative;
      parts.brackets = 0;
    }
  }

  Network& network_;
  Rules rules_;
  std::map<std::string, std::int64_t> weights_;
  std::set<std::string> off_;
  std::vector<std::string> reached_;
  std::set<std::string> is_reached_;
  std::set<TokenType> tokens_;
  GrammarSymbols result_;
};

}  // namespace

GrammarSymbols symbols_of(const Grammar& grammar, Network& network, const std::string& start,
                          const std::vector<Setting>& settings) {
  return SymbolsBuilder(grammar, network, settings)
      .run(start.empty() ? find_start(grammar) : start);
}

}  // namespace rapidtree::detail::g4
