#include "gens/languages/grammar/vocabulary.hpp"

#include <algorithm>
#include <set>

#include <rapidtree/error.hpp>

#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"

namespace rapidtree::detail::g4 {
namespace {

bool is_ascii(char each) { return static_cast<unsigned char>(each) < 0x80; }

// Lower is plainer.
auto oddness(const std::string& text) {
  std::size_t signs = 0;
  for (const char each : text)
    signs += is_letter(each) || is_digit(each) ? 0U : each > ' ' && is_ascii(each) ? 2U : 8U;
  const bool mixes_digits = std::any_of(text.begin(), text.end(), is_letter) &&
                            std::any_of(text.begin(), text.end(), is_digit);
  return std::tuple(signs + text.size() + (mixes_digits ? 1 : 0), lower_case(text),
                    text != lower_case(text), text);
}

}  // namespace

Vocabulary::Vocabulary(const Network& network, const Lexer& lexer,
                       std::optional<OffSideTokens> off_side, Alphabet alphabet)
    : network_(network),
      lexer_(lexer),
      off_side_(off_side),
      texts_(network.type_names.size()),
      separators_(network.modes),
      usual_separators_(network.modes) {
  for (Mode mode = 0; mode < network.modes; ++mode) {
    for (const char* blank : {" ", "\n", "\t"}) {
      const std::optional<Token> token = read_whole(blank, mode);
      if (token && token->is_hidden && !token->is_guarded) separators_[mode].emplace_back(blank);
    }
    if (!separators_[mode].empty() && separators_[mode][0] == " ") usual_separators_[mode] = " ";
  }
  const Walker walker(network, alphabet);
  for (std::size_t index = 0; index < network.entries.size(); ++index) {
    const Network::Entry& entry = network.entries[index];
    if (entry.is_hidden && entry.changes.empty() && !separators_[entry.mode].empty()) continue;
    add_texts(walker, index);
  }
  // Many programs change a carriage return or know an older Unicode, so those are the last resort.
  const Walker last_resort(network, alphabet == Alphabet::bytes ? alphabet : Alphabet::whole);
  for (std::size_t index = 0; index < network.entries.size(); ++index) {
    const Network::Entry& entry = network.entries[index];
    if (!entry.is_hidden && !entry.goes_on && texts_[entry.type].empty())
      add_texts(last_resort, index);
  }
  order_texts();
  if (!off_side_) return;
  texts_[off_side_->line_end] = {{"\n", 0, false, false}};
  texts_[off_side_->indent] = texts_[off_side_->dedent] = {{"", 0, false, false}};
}

void Vocabulary::add_texts(const Walker& walker, std::size_t index) {
  constexpr int plain_walks = 160;
  constexpr int unusual_walks = 64;
  // A rule that gives nothing new so often is a keyword or a sign.
  constexpr int patience = 10;
  const Network::Entry& entry = network_.entries[index];
  Rng rng(0, index);
  std::set<std::string> seen;
  for (int walk = 0; walk < plain_walks + unusual_walks && (walk < patience || seen.size() != 1);
       ++walk) {
    using Manner = Walker::Manner;
    const auto text = walker.walk(rng, index,
                                  walk == 0            ? Manner::shortest
                                  : walk < plain_walks ? Manner::plain
                                                       : Manner::unusual);
    if (!text || !seen.insert(lower_case(*text)).second) continue;
    const std::optional<Token> token = read_whole(*text, entry.mode, entry.type);
    if (!token) continue;
    if (!token->is_hidden) {
      // A text of an earlier rule is that rule's to find.
      if (token->type == entry.type || entry.goes_on)
        texts_[token->type].push_back(checked(*text, entry.mode, *token));
    } else if (!text->empty() && !token->is_guarded) {
      separators_[entry.mode].push_back(*text);
      break;
    }
  }
}

void Vocabulary::order_texts() {
  for (std::vector<TokenText>& texts : texts_) {
    const auto drop_if_others_remain = [&](auto is_worse) {
      if (!std::all_of(texts.begin(), texts.end(), is_worse))
        texts.erase(std::remove_if(texts.begin(), texts.end(), is_worse), texts.end());
    };
    drop_if_others_remain([](const TokenText& each) { return each.depends_on_a_predicate; });
    if (network_.modes == 1) {
      drop_if_others_remain([](const TokenText& each) { return !each.stands_alone; });
      drop_if_others_remain(
          [](const TokenText& each) { return each.text.find('\n') != std::string::npos; });
    }
    std::stable_sort(texts.begin(), texts.end(), [](const TokenText& a, const TokenText& b) {
      return oddness(a.text) < oddness(b.text);
    });
    const auto are_equal = [](const TokenText& a, const TokenText& b) {
      return a.text == b.text && a.mode == b.mode;
    };
    texts.erase(std::unique(texts.begin(), texts.end(), are_equal), texts.end());
  }
}

std::optional<Token> Vocabulary::read_whole(const std::string& text, Mode mode,
                                            TokenType wanted) const {
  // Some more modes lie beneath, in case it leaves its own.
  Modes modes(4, mode);
  const std::optional<Token> token = lexer_.token_at_preferring(wanted, text, 0, modes);
  return token && token->end == text.size() ? token : std::nullopt;
}

TokenText Vocabulary::checked(std::string text, Mode mode, const Token& token) const {
  bool stands_alone = network_.modes == 1 && usual_separators_[0] == " ";
  if (stands_alone) {
    const std::string spaced = " " + text + " a";
    Modes modes(4, 0);
    const std::optional<Token> before = lexer_.token_at(spaced, 0, modes);
    const std::optional<Token> own = lexer_.token_at(spaced, 1, modes);
    stands_alone = before && before->read_to == 1 && own && own->end == text.size() + 1 &&
                   own->read_to == own->end;
  }
  return {std::move(text), mode, stands_alone, token.readings > 1 || token.is_guarded};
}

void Vocabulary::set_texts(TokenType type, const std::vector<std::string>& texts) {
  texts_[type].clear();
  std::vector<std::vector<std::string>> hidden(network_.modes);
  for (const std::string& text : texts) {
    bool is_read = false;
    for (Mode mode = 0; mode < network_.modes; ++mode) {
      const std::optional<Token> token = read_whole(text, mode, type);
      if (!token || token->type != type) continue;
      is_read = true;
      if (token->is_hidden) {
        hidden[mode].push_back(text);
      } else {
        texts_[type].push_back(checked(text, mode, *token));
      }
    }
    if (!is_read)
      throw Error("the lexer does not read " + quote(text) + " as " + network_.type_names[type]);
  }
  for (Mode mode = 0; mode < network_.modes; ++mode) {
    if (hidden[mode].empty()) continue;
    usual_separators_[mode] = hidden[mode][0];
    separators_[mode] = std::move(hidden[mode]);
  }
}

Word Vocabulary::value_of(WrittenToken token) const {
  const std::lock_guard<std::mutex> lock(mutex_);
  const auto [found, is_new] =
      values_.emplace(std::move(token), ~static_cast<Word>(by_value_.size()));
  if (is_new) by_value_.push_back(&found->first);
  return found->second;
}

const WrittenToken& Vocabulary::written(Word value) const {
  const std::lock_guard<std::mutex> lock(mutex_);
  const auto index = static_cast<std::size_t>(~value);
  if (index >= by_value_.size()) throw Error("this tree holds a token that its grammar never read");
  return *by_value_[index];
}

}  // namespace rapidtree::detail::g4
