#include "gens/reduce/plain_passes.hpp"

#include <algorithm>
#include <set>
#include <tuple>

#include "gens/reduce/piece_tree.hpp"
#include "gens/reduce/search.hpp"
#include "gens/reduce/tokens.hpp"
#include "gens/system/text_file.hpp"

namespace rapidtree::detail::plain_text {
namespace {

bool is_smaller(const std::string& first, const std::string& second) {
  return first.size() != second.size() ? first.size() < second.size() : first < second;
}

// The best bytes as a text. Candidates are saved in the same form.
class Draft {
 public:
  explicit Draft(TextTest& test) : test_(test) {
    std::tie(form_, text_) = TextForm::of(test.best());
  }

  const std::string& text() const { return text_; }

  std::optional<std::string> bytes_of(const std::string& candidate) const {
    return form_.bytes_of(candidate);
  }

  bool try_to_become(const std::string& candidate) {
    const std::optional<std::string> bytes = bytes_of(candidate);
    if (!bytes || !is_smaller(*bytes, test_.best()) || !test_.still_fails(*bytes)) return false;
    text_ = candidate;
    return true;
  }

 private:
  TextTest& test_;
  TextForm form_;
  std::string text_;
};

void cut_pieces(const PieceTree& pieces, const TextForm& form, TextTest& test) {
  const Writing write = [&](const Tree& tree) -> std::optional<std::string> {
    std::optional<std::string> bytes = form.bytes_of(pieces.text_of(tree));
    return bytes && !is_smaller(test.best(), *bytes) ? std::move(bytes) : std::nullopt;
  };
  search_texts({pieces.tree, {}, {}, Stage::cut}, write, test);
}

void cut_tokens(TextTest& test) {
  const auto [form, text] = TextForm::of(test.best());
  cut_pieces(token_chain_of(text), form, test);
}

void cut_bytes(TextTest& test) {
  const std::string bytes = test.best();
  cut_pieces(byte_list_of(bytes), {}, test);
}

// With spaces only between two words. Lines that are kept are indented by one space for each level.
std::string without_spaces(const std::string& text, bool keeps_lines) {
  std::string result;
  std::vector<std::size_t> widths{0};  // of the levels around this line
  Token::Kind last = Token::Kind::other;
  for (const Token& token : flat_tokens(text)) {
    if (token.kind == Token::Kind::line_break && !keeps_lines) continue;
    if (last == Token::Kind::line_break) {
      const std::size_t width = space_before(token, text).size();
      while (widths.back() > width) widths.pop_back();
      if (widths.back() < width) widths.push_back(width);
      result.append(widths.size() - 1, ' ');
    }
    if (last == Token::Kind::word && token.kind == Token::Kind::word) result += ' ';
    result += text_of(token, text);
    last = token.kind;
  }
  return result;
}

void drop_spaces(TextTest& test) {
  Draft draft(test);
  if (!draft.try_to_become(without_spaces(draft.text(), false)))
    draft.try_to_become(without_spaces(draft.text(), true));
}

// Each once, in the order of the text.
std::vector<std::string> words_of(const std::string& text) {
  std::vector<std::string> words;
  std::set<std::string_view> seen;
  for (const Token& token : flat_tokens(text)) {
    if (token.kind == Token::Kind::word && seen.insert(text_of(token, text)).second)
      words.emplace_back(text_of(token, text));
  }
  return words;
}

std::string with_word_replaced(const std::string& text, std::string_view word,
                               std::string_view other) {
  std::string result;
  for (const Token& token : flat_tokens(text)) {
    result += space_before(token, text);
    result += text_of(token, text) == word ? other : text_of(token, text);
  }
  return result;
}

// The first of a, b, ..., z, aa, ab and so on that the text lacks.
std::string unused_name(const std::string& text) {
  const std::vector<std::string> words = words_of(text);
  const std::set<std::string> used(words.begin(), words.end());
  for (std::size_t number = 1;; ++number) {
    std::string name;
    for (std::size_t rest = number; rest > 0; rest = (rest - 1) / 26)
      name.insert(name.begin(), static_cast<char>('a' + (rest - 1) % 26));
    if (used.count(name) == 0) return name;
  }
}

// Changes each name or number in all its places. Two names that become one often make a
// declaration needless.
void simplify_words(TextTest& test) {
  Draft draft(test);
  for (const std::string& word : words_of(draft.text())) {
    const std::vector<std::string> simpler =
        is_digit(word[0]) ? std::vector<std::string>{"0", "1", "2", "9"}
                          : std::vector<std::string>{"a", unused_name(draft.text())};
    for (const std::string& other : simpler) {
      if (draft.try_to_become(with_word_replaced(draft.text(), word, other))) break;
    }
  }
}

// Puts 0 in the place of one name, which then may need no declaration, or of a pair of brackets.
void put_zeros(TextTest& test) {
  Draft draft(test);
  const std::vector<Token> tokens = nested_tokens(draft.text());
  std::size_t unchanged = draft.text().size();  // it goes backward, so that the offsets stay right
  for (auto token = tokens.rbegin(); token != tokens.rend(); ++token) {
    if (token->kind != Token::Kind::word && token->kind != Token::Kind::opener) continue;
    const std::size_t end =
        token->kind == Token::Kind::word ? token->end : tokens[token->closer].end;
    if (end > unchanged) continue;
    std::string candidate = draft.text();
    if (draft.try_to_become(candidate.replace(token->start, end - token->start, "0")))
      unchanged = token->start;
  }
}

}  // namespace

bool is_binary(std::string_view bytes) { return is_one_of('\0', TextForm::of(bytes).second); }

void simplify_encoding(TextTest& test) {
  using Change = void (*)(TextForm&);
  for (const Change change :
       std::initializer_list<Change>{[](TextForm& form) {
                                       form = {1, false, form.is_latin1};
                                     },
                                     [](TextForm& form) { form.unit_bytes = 1; },
                                     [](TextForm& form) { form.has_mark = false; },
                                     [](TextForm& form) { form.has_crlf = false; }}) {
    auto [form, text] = TextForm::of(test.best());
    change(form);
    const std::optional<std::string> bytes = form.bytes_of(text);
    if (bytes && is_smaller(*bytes, test.best())) test.still_fails(*bytes);
  }
}

void cut_structure(TextTest& test) {
  const auto [form, text] = TextForm::of(test.best());
  cut_pieces(structure_of(text), form, test);
}

void reduce_to_fixed_point(TextTest& test) {
  using TextPass = void (*)(TextTest&);
  // A stage starts only when those before it have nothing left to gain.
  const std::vector<std::vector<TextPass>> stages{
      {simplify_encoding, cut_structure, drop_spaces, simplify_words},
      {cut_tokens, put_zeros},
      {cut_bytes}};
  for (std::size_t stage = 0; stage < stages.size();) {
    const std::string before = test.best();
    if (is_binary(before)) stage = stages.size() - 1;
    for (const TextPass pass : stages[stage]) pass(test);
    stage = test.best() == before ? stage + 1 : 0;
  }
}

}  // namespace rapidtree::detail::plain_text
