// A grammar as it is written, without its code and its labels.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "gens/languages/regex/char_set.hpp"

namespace rapidtree::detail::g4 {

using ElementId = std::size_t;

struct Command {
  enum class Kind { skip, more, type, channel, mode, push_mode, pop_mode };

  Kind kind;
  std::string argument;
};

/// What one character of a lexer rule may be.
struct Members {
  static Members of(const CharSet& set) { return {set, set}; }

  CharSet all;
  CharSet familiar;  // with only the common members of each Unicode property
};

struct Element {
  enum class Kind { sequence, choice, optional, star, plus, name, literal, set, any, negation };

  Kind kind;
  std::vector<ElementId> parts{};
  std::string text{};  // of a name or a literal; the label of a sequence
  Members set{};
  bool is_greedy = true;
  std::vector<Command> commands{};  // after a sequence
  /// Of a sequence: the code of those whose value is unknown, without its white space.
  std::vector<std::string> predicates{};
  bool has_a_false_predicate = false;
  bool ends_in_an_action = false;
  std::size_t line = 0;
};

struct Rule {
  bool is_of_lexer() const;
  const Element& body() const { return elements.back(); }
  /// "file: line N: "
  std::string place(std::size_t line) const {
    return file + ": line " + std::to_string(line) + ": ";
  }

  std::string name;
  /// Each comes after its parts. The last is a choice of sequences, as is every bracket.
  std::vector<Element> elements{};
  std::string mode{};
  std::optional<bool> ignores_case{};
  bool is_fragment = false;
  bool has_code = false;
  std::string file{};
};

struct Grammar {
  enum class Kind { combined, lexer, parser };

  Kind kind = Kind::combined;
  std::string name{};
  std::vector<Rule> rules{};
  std::vector<std::string> imports{};
  std::vector<std::string> declared_tokens{};  // by a lexer's `tokens { ... }`
  std::string vocabulary{};                    // the option tokenVocab
  bool ignores_case = false;
};

bool is_token_name(std::string_view name);

/// Throws an Error that lists the candidates, unless there is just one.
std::string find_start(const Grammar& grammar);

/// One file. Throws ParseError.
Grammar read_grammar(std::string_view text);

/// Gives the text of a file.
using FileReader = std::function<std::string(const std::string& path)>;

/// The file with the rules of its lexer and of all that it imports. They are looked for beside it,
/// then in `folders`, which are relative to its own, and then in `imports`.
Grammar read_with_imports(const std::string& path, const std::vector<std::string>& folders,
                          const FileReader& read_file);

}  // namespace rapidtree::detail::g4
