// The texts that tokens are written with.
//
// Each type of token has a list of up to a few hundred, the plainest first. They come from random
// walks through the lexer's network, and one is kept only if the lexer reads it back as that type,
// so an identifier is never a keyword. The value of a token's node picks from the list: 0, 1 and 2
// are the first three, and any larger handle mostly gives one of the first few, so that names
// recur. A token that was read from a file has a negative value, which stands for its own text and
// the layout before it.
//
// Users store trees with such values, so the lists and their order must not change.
#pragma once

#include <array>
#include <map>
#include <mutex>
#include <string>
#include <vector>

#include <rapidtree/detail/tree_data.hpp>

#include "gens/languages/grammar/off_side.hpp"
#include "gens/languages/grammar/walker.hpp"

namespace rapidtree::detail::g4 {

struct TokenText {
  std::string text;
  Mode mode;
  /// A space before it and one after it keep it apart from any other token.
  bool stands_alone;
  bool depends_on_a_predicate;
};

struct WrittenToken {
  bool operator<(const WrittenToken& other) const {
    return std::tie(text, layout, opaque) < std::tie(other.text, other.layout, other.opaque);
  }

  std::string layout;  // the spaces and comments before it
  std::string text;
  std::string opaque{};  // what the grammar could not read, before the layout
};

class Vocabulary {
 public:
  static constexpr Word plain_values = 3;
  static constexpr std::size_t common_texts = 6;

  Vocabulary(const Network& network, const Lexer& lexer, std::optional<OffSideTokens> off_side,
             Alphabet alphabet);

  /// Gives the type these texts alone. Those of a hidden type become the separators. Throws unless
  /// the lexer reads each as that type.
  void set_texts(TokenType type, const std::vector<std::string>& texts);

  const std::vector<TokenText>& texts(TokenType type) const { return texts_[type]; }
  /// For a value that is not negative, of a type that has texts.
  const TokenText& pick(TokenType type, Word value) const {
    return texts_[type][index_for(value, texts_[type].size())];
  }
  /// Which of that many texts the value picks.
  static std::size_t index_for(Word value, std::size_t texts) {
    const auto handle = static_cast<std::uint64_t>(value);
    if (value < plain_values) return std::min<std::size_t>(handle, texts - 1);
    // Of 16 handles, 10 take a common text, 5 one of the plainer half, and 1 any.
    const std::size_t common = std::min(common_texts, texts);
    const std::array<std::size_t, 4> reach{common, common, (texts + 1) / 2, texts};
    return (handle >> 4 & 0xFFFFFFFF) * reach[(handle & 15) / 5] >> 32;
  }

  /// A value that picks a common text.
  static Word made_common(Word value) { return value & ~Word{8}; }

  /// Hidden texts that may stand between tokens in a mode, a space first if it is one.
  const std::vector<std::string>& separators(Mode mode) const { return separators_[mode]; }
  /// What stands between tokens that need nothing: a space or what the settings give, or else "".
  const std::string& usual_separator(Mode mode) const { return usual_separators_[mode]; }

  const std::optional<OffSideTokens>& off_side() const { return off_side_; }

  /// Equal tokens get equal values, which last as long as the vocabulary.
  Word value_of(WrittenToken token) const;
  const WrittenToken& written(Word value) const;

 private:
  std::optional<Token> read_whole(const std::string& text, Mode mode, TokenType wanted = 0) const;
  TokenText checked(std::string text, Mode mode, const Token& token) const;
  void add_texts(const Walker& walker, std::size_t index);
  void order_texts();

  const Network& network_;
  const Lexer& lexer_;
  std::optional<OffSideTokens> off_side_;
  std::vector<std::vector<TokenText>> texts_;
  std::vector<std::vector<std::string>> separators_;
  std::vector<std::string> usual_separators_;

  mutable std::mutex mutex_;
  mutable std::map<WrittenToken, Word> values_;
  mutable std::vector<const WrittenToken*> by_value_;
};

}  // namespace rapidtree::detail::g4
