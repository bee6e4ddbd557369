#include "gens/languages/grammar/symbols.hpp"

#include <algorithm>
#include <limits>
#include <map>
#include <set>
#include <utility>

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

// In the first mode that reads all of the text.
std::vector<std::pair<TokenType, WrittenToken>> tokens_of_value(const Lexer& lexer,
                                                                const std::string& text,
                                                                const std::string& location) {
  for (Mode mode = 0; mode < lexer.network().modes; ++mode) {
    std::vector<std::pair<TokenType, WrittenToken>> tokens;
    Modes modes(4, mode);  // some more lie beneath, in case it leaves its own
    std::string layout;
    std::size_t offset = 0;
    for (int empty_tokens = 0; offset < text.size() && empty_tokens < most_empty_tokens;) {
      const std::optional<Token> token = lexer.token_at(text, offset, modes);
      if (!token) break;
      empty_tokens = token->end == offset ? empty_tokens + 1 : 0;
      std::string piece = text.substr(offset, token->end - offset);
      offset = token->end;
      if (token->is_hidden) {
        layout += piece;
      } else {
        tokens.push_back({token->type, {std::exchange(layout, ""), std::move(piece)}});
      }
    }
    if (offset == text.size()) return tokens;
  }
  throw Error(location + "the lexer does not read " + quote(text));
}

class SymbolsBuilder {
 public:
  SymbolsBuilder(const Grammar& grammar, Network& network, const Settings& settings)
      : network_(network), settings_(settings) {
    for (const Rule& rule : grammar.rules) {
      if (!rule.is_of_lexer()) rules_[rule.name] = &rule;
      known_.insert(rule.name);
      for (const ElementId alternative : rule.body().parts)
        known_.insert(rule.elements[alternative].text);
    }
    for (const Setting& setting : settings) {
      if (setting.kind == Setting::Kind::weight)
        weights_[sort_named(setting.names[0])] = setting.number;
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
          type);
    }
    result_.parsed_symbols = result_.symbols.size();
    for (std::size_t index = 0; index < settings_.size(); ++index) {
      check_names(settings_[index]);
      if (settings_[index].kind == Setting::Kind::values) add_values(index);
    }
    return std::move(result_);
  }

 private:
  using Kind = Element::Kind;

  SymbolId add(Symbol symbol, std::optional<TokenType> type = {}) {
    known_.insert({symbol.name(), symbol.sort().names()[0]});
    result_.symbols.push_back(std::move(symbol));
    result_.types.push_back(type);
    return static_cast<SymbolId>(result_.symbols.size() - 1);
  }

  void check_names(const Setting& setting) const {
    std::vector<std::string> names = setting.names;
    for (const Scope::Parent& parent : setting.scope.parents) names.push_back(parent.name);
    for (const std::string& name : names) {
      if (network_.find_type(name) || (!name.empty() && known_.count(name) != 0)) continue;
      throw Error(setting.location + "there is no rule, token or label " + quote(name) +
                  near_miss(name, {known_.begin(), known_.end()}));
    }
  }

  void add_values(std::size_t index) {
    const Setting& setting = settings_[index];
    if (sets_texts_of_a_token(setting, network_)) return;
    const std::string sort = sort_named(setting.names[0]);
    const std::optional<TokenType> type = network_.find_type(setting.names[0]);
    if (!type && rules_.count(sort) == 0)
      throw Error(setting.location + quote(sort) + " is neither a token nor a rule of the parser");
    if (type ? tokens_.count(*type) == 0 : is_reached_.count(sort) == 0) return;
    const Lexer lexer(network_);
    for (const std::string& text : setting.texts) {
      const std::string name = sort + "=" + std::to_string(result_.symbols.size());
      std::vector<Sort> operands;
      for (auto& [token_type, token] : tokens_of_value(lexer, text, setting.location)) {
        const std::string leaf = name + "." + std::to_string(operands.size() + 1);
        result_.fixed_tokens[add(Symbol(leaf, leaf, {}), token_type)] = std::move(token);
        operands.emplace_back(leaf);
      }
      result_.values[index].push_back(add(LinkAccess::make({name, sort, std::move(operands)})));
    }
  }

  std::string sort_named(const std::string& name) const {
    const std::optional<TokenType> type = network_.find_type(name);
    return type ? sort_of_type(*type) : name;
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
    std::int64_t weight = std::max({weight_of(name), weight_of(label), weight_of(sort)});
    for (const Sort& operand : operands) {
      if (!operand.items() && operand.names().size() == 1)
        weight = std::max(weight, weight_of(operand.names()[0]));
    }
    const bool is_a_lone_predicate = operands.empty() && !sequence.predicates.empty();
    const SymbolId symbol = add(LinkAccess::make({name, sort, std::move(operands)}).weight(weight));
    if (is_a_lone_predicate) result_.lone_predicates.push_back(symbol);
    if (sequence.has_a_false_predicate) result_.never_taken.push_back(symbol);
    if (!label.empty()) result_.by_label.emplace(label, symbol);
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
  const Settings& settings_;
  Rules rules_;
  std::map<std::string, std::int64_t> weights_;
  std::set<std::string> known_;  // the names that a setting may use
  std::vector<std::string> reached_;
  std::set<std::string> is_reached_;
  std::set<TokenType> tokens_;
  GrammarSymbols result_;
};

}  // namespace

bool sets_texts_of_a_token(const Setting& setting, const Network& network) {
  return setting.kind == Setting::Kind::values && setting.scope.kind == Scope::Kind::everywhere &&
         network.find_type(setting.names[0]);
}

std::vector<SymbolId> GrammarSymbols::named(const std::string& name, const Network& network) const {
  std::string sort = name;
  if (const std::optional<TokenType> type = network.find_type(name)) {
    const auto leaf =
        static_cast<std::size_t>(std::find(types.begin(), types.end(), type) - types.begin());
    if (leaf < parsed_symbols) sort = symbols[leaf].name();
  }
  std::vector<SymbolId> found;
  for (std::size_t symbol = 0; symbol < symbols.size(); ++symbol) {
    if (symbols[symbol].name() == sort || symbols[symbol].sort().names()[0] == sort)
      found.push_back(static_cast<SymbolId>(symbol));
  }
  for (auto [each, end] = by_label.equal_range(name); each != end; ++each)
    found.push_back(each->second);
  return found;
}

GrammarSymbols symbols_of(const Grammar& grammar, Network& network, const std::string& start,
                          const Settings& settings) {
  return SymbolsBuilder(grammar, network, settings)
      .run(start.empty() ? find_start(grammar) : start);
}

}  // namespace rapidtree::detail::g4
