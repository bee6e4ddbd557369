// Reads one .g4 file, by ANTLR 4's own syntax. Brackets are kept on a stack of their own.
#include <algorithm>
#include <map>
#include <utility>

#include <rapidtree/limits.hpp>

#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/base/utf8.hpp"
#include "gens/languages/grammar/predicates.hpp"
#include "gens/languages/grammar/rules.hpp"
#include "gens/languages/grammar/scanner.hpp"

namespace rapidtree::detail::g4 {
namespace {

using Kind = Element::Kind;
using GrammarOptions = std::map<std::string, std::string>;

GrammarOptions read_options(Scanner& in) {
  GrammarOptions options;
  for (in.expect("{"); !in.take("}"); in.expect(";")) {
    std::string& value = options[in.name()];
    in.expect("=");
    if (in.sees("'")) {
      value = encode(in.literal());
    } else if (in.sees("{")) {
      in.skip_enclosed();
    } else {
      for (value = in.name(); in.take(".");) value += "." + in.name();
    }
  }
  return options;
}

// After the `@` of `@lexer::members { ... }`.
void skip_named_action(Scanner& in) {
  in.name();
  if (in.take("::")) in.name();
  in.skip_enclosed();
}

// A word that is a keyword only before that sign.
bool take_before(Scanner& in, std::string_view word, std::string_view sign) {
  Scanner ahead = in;
  if (!ahead.take(word) || !ahead.sees(sign)) return false;
  in = ahead;
  return true;
}

// These words may be the name of a rule too, and then no other name follows them.
void skip_visibility(Scanner& in) {
  Scanner ahead = in;
  if (!ahead.take("public") && !ahead.take("private") && !ahead.take("protected")) return;
  if (!ahead.sees_name()) return;
  Scanner next = ahead;
  if (!is_listed(next.name(), "returns locals throws options")) in = ahead;
}

std::vector<std::string> read_token_names(Scanner& in) {
  std::vector<std::string> names;
  for (in.expect("{"); !in.take("}"); in.take(",")) names.push_back(in.name());
  return names;
}

class RuleReader {
 public:
  RuleReader(Scanner& in, Rule& rule) : in_(in), rule_(rule), is_of_lexer_(rule.is_of_lexer()) {}

  void run() {
    read_heading();
    open_.emplace_back();
    while (true) {
      if (in_.take("|")) {
        end_sequence();
      } else if (open_.size() > 1 && in_.take(")")) {
        const bool is_negated = open_.back().is_negated;
        add_with_suffix(close_choice(), is_negated);
      } else if (open_.size() == 1 && in_.take(";")) {
        break;
      } else {
        read_piece();
      }
    }
    close_choice();
    while (take_before(in_, "catch", "[") || take_before(in_, "finally", "{")) {
      if (in_.sees("[")) in_.skip_enclosed();
      in_.skip_enclosed();
    }
  }

 private:
  struct OpenBracket {
    Element choice{Kind::choice};
    Element sequence{Kind::sequence};
    bool is_negated = false;
  };

  void read_heading() {
    while (!in_.take(":")) {
      if (in_.sees("[") || in_.take("returns") || in_.take("locals")) {
        in_.skip_enclosed();
      } else if (in_.take("throws") || in_.take(",")) {
        in_.name();
      } else if (in_.take("@")) {
        skip_named_action(in_);
        rule_.has_code = true;
      } else if (take_before(in_, "options", "{")) {
        const GrammarOptions options = read_options(in_);
        if (options.count("caseInsensitive") != 0)
          rule_.ignores_case = options.at("caseInsensitive") == "true";
      } else {
        in_.fail_expecting("':' after the rule's name");
      }
    }
  }

  ElementId add(Element element) {
    element.line = in_.line();
    rule_.elements.push_back(std::move(element));
    return rule_.elements.size() - 1;
  }

  void end_sequence() {
    OpenBracket& open = open_.back();
    open.choice.parts.push_back(add(std::exchange(open.sequence, {Kind::sequence})));
  }

  ElementId close_choice() {
    end_sequence();
    const ElementId choice = add(std::move(open_.back().choice));
    open_.pop_back();
    return choice;
  }

  void add_with_suffix(ElementId atom, bool is_negated) {
    if (is_negated) atom = add({Kind::negation, {atom}});
    if (in_.sees("<")) in_.skip_enclosed();
    for (const auto& [sign, kind] :
         {std::pair("?", Kind::optional), {"*", Kind::star}, {"+", Kind::plus}}) {
      if (!in_.take(sign)) continue;
      atom = add({kind, {atom}});
      rule_.elements[atom].is_greedy = !in_.take("?");
      break;
    }
    open_.back().sequence.parts.push_back(atom);
    open_.back().sequence.ends_in_an_action = false;
  }

  void read_code() {
    Element& sequence = open_.back().sequence;
    const std::string_view code = in_.skip_enclosed();
    sequence.ends_in_an_action = !in_.take("?");
    if (!sequence.ends_in_an_action) sequence.predicates.push_back(without_spaces(code));
    rule_.has_code = true;
  }

  void read_piece() {
    if (in_.sees("{")) {
      read_code();
    } else if (in_.sees("<")) {
      in_.skip_enclosed();
    } else if (in_.take("#")) {
      open_.back().sequence.text = in_.name();
    } else if (is_of_lexer_ && in_.take("->")) {
      do {
        read_command();
      } while (in_.take(","));
    } else {
      skip_label();
      const bool is_negated = in_.take("~");
      if (!in_.take("(")) return add_with_suffix(read_atom(), is_negated);
      if (open_.size() > limits::grammar_nesting) {
        in_.fail("brackets are nested past the limit of " +
                 std::to_string(limits::grammar_nesting));
      }
      open_.emplace_back().is_negated = is_negated;
      if (take_before(in_, "options", "{")) read_options(in_);
      while (in_.take("@")) skip_named_action(in_);
      in_.take(":");
    }
  }

  void skip_label() {
    if (!in_.sees_name()) return;
    Scanner ahead = in_;
    ahead.name();
    if (ahead.take("=") || ahead.take("+=")) in_ = ahead;
  }

  ElementId read_atom() {
    if (in_.take(".")) return add({Kind::any});
    if (is_of_lexer_ && in_.sees("[")) return add({Kind::set, {}, "", in_.set()});
    if (in_.sees("'")) {
      const std::u32string first = in_.literal();
      if (!in_.take(".."))
        return add({Kind::literal, {}, encode(first), Members::of(CharSet::of(first[0]))});
      const std::u32string last = in_.literal();
      if (!is_of_lexer_ || first.size() != 1 || last.size() != 1 || last < first) {
        in_.fail("a range stands in a lexer rule, from one character to a later one");
      }
      return add({Kind::set, {}, "", Members::of(CharSet::of_ranges(first + last))});
    }
    if (!in_.sees_name())
      in_.fail_expecting(open_.size() > 1 ? "an element or ')'" : "an element or ';'");
    const std::size_t line = in_.line();
    const ElementId id = add({Kind::name, {}, in_.name()});
    rule_.elements[id].line = line;
    if (in_.sees(":"))
      in_.fail("the rule " + quote(rule_.name) + " before this one has no ';' at its end");
    if (!is_of_lexer_ && in_.sees("[")) in_.skip_enclosed();
    return id;
  }

  void read_command() {
    // In the order of Command::Kind.
    const std::vector<std::string> names{"skip", "more",     "type",   "channel",
                                         "mode", "pushMode", "popMode"};
    const Scanner before = in_;
    std::string name = in_.name();
    name[0] = lower_case(name)[0];  // ANTLR takes Skip for skip
    const auto found = std::find(names.begin(), names.end(), name);
    if (found == names.end())
      before.fail("unknown command " + quote(name) + suggestion(name, names));
    Command command{static_cast<Command::Kind>(found - names.begin()), ""};
    if (in_.take("(")) {
      command.argument = in_.name();
      in_.expect(")");
    }
    open_.back().sequence.commands.push_back(std::move(command));
  }

  Scanner& in_;
  Rule& rule_;
  bool is_of_lexer_;
  std::vector<OpenBracket> open_;
};

// False if what comes is a rule.
bool read_declaration(Scanner& in, Grammar& grammar, std::string& mode) {
  if (take_before(in, "options", "{")) {
    GrammarOptions options = read_options(in);
    if (options.count("tokenVocab") != 0) grammar.vocabulary = options["tokenVocab"];
    grammar.ignores_case = grammar.ignores_case || options["caseInsensitive"] == "true";
  } else if (grammar.kind == Grammar::Kind::lexer && take_before(in, "tokens", "{")) {
    grammar.declared_tokens = read_token_names(in);
  } else if (take_before(in, "tokens", "{") || take_before(in, "channels", "{")) {
    in.skip_enclosed();
  } else if (in.take("@")) {
    skip_named_action(in);
  } else if (in.take("import")) {
    do {
      grammar.imports.push_back(in.name());
      if (in.take("=")) grammar.imports.back() = in.name();
    } while (in.take(","));
    in.expect(";");
  } else if (in.take("mode")) {
    mode = in.name();
    in.expect(";");
  } else {
    return false;
  }
  return true;
}

}  // namespace

bool is_token_name(std::string_view name) {
  std::size_t offset = 0;
  static const CharSet capitals{familiar_members("Lu")};
  return is_letter(name[0]) ? name[0] <= 'Z' : capitals.contains(next_code_point(name, offset));
}

bool Rule::is_of_lexer() const { return name[0] == '\'' || is_token_name(name); }

Grammar read_grammar(std::string_view text) {
  Scanner in(text);
  Grammar grammar;
  if (in.take("lexer")) {
    grammar.kind = Grammar::Kind::lexer;
  } else if (in.take("parser")) {
    grammar.kind = Grammar::Kind::parser;
  }
  in.expect("grammar");
  grammar.name = in.name();
  in.expect(";");
  std::string mode = "DEFAULT_MODE";
  while (!in.at_end()) {
    if (read_declaration(in, grammar, mode)) continue;
    Rule& rule = grammar.rules.emplace_back();
    skip_visibility(in);
    rule.is_fragment = in.take("fragment");
    rule.name = in.name();
    rule.mode = mode;
    RuleReader(in, rule).run();
  }
  return grammar;
}

}  // namespace rapidtree::detail::g4
