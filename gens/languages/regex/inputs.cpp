// Texts that a regex nearly or just matches. A walk through the regex makes a word of it, which is
// then edited, and for a search also repeated or surrounded.
#include "gens/languages/inputs.hpp"

#include <algorithm>

#include <rapidtree/error.hpp>

#include "gens/base/text.hpp"
#include "gens/base/utf8.hpp"
#include "gens/languages/regex/features.hpp"
#include "gens/languages/regex/syntax/constraint.hpp"
#include "gens/languages/regex/syntax/outline.hpp"

namespace rapidtree::detail {
namespace {

// Engines disagree on whether `.` matches a line end, and many stop at a NUL.
bool is_printable(char32_t code) {
  return code >= U' ' && code != 0x7F && !is_surrogate(code) && code < last_code_point;
}

// Two surrogates that have met are one letter.
std::string text_of_letters(std::u32string letters) {
  for (std::size_t at = 0; at + 1 < letters.size(); ++at) {
    if (are_a_pair(letters[at], letters[at + 1]))
      letters.replace(at, 2, 1, code_of_pair(letters[at], letters[at + 1]));
  }
  return encode(letters);
}

class TextMaker {
 public:
  enum class Purpose { whole_match, search };

  TextMaker(const Regex& regex, const Random& random, Purpose purpose)
      : labels_(labels_of(regex.tree())),
        regex_(data_of(regex.tree().signature()), labels_,
               regex_dialect_of(regex.tree().signature()).value_or(RegexDialect::ecmascript)),
        random_(random),
        is_unicode_(regex_shapes_of(regex.tree().signature()).are_unicode ||
                    regex_[0].flags_on.unicode) {
    for (int count = 0; is_unicode_ && count < 4; ++count) {
      const std::u32string_view choices = count < 2 ? unicode_letters : unicode_edges;
      letters_ += choices[random.below(choices.size())];
    }
    if (purpose == Purpose::whole_match) {
      for (const RegexSymbol& symbol : regex_symbols(data_of(regex.tree().signature())).all())
        note_ends(symbol);
    } else {
      for (NodeIndex node = 0; node < regex_.size(); ++node) note_what_it_tells_apart(node);
    }
    std::sort(letters_.begin(), letters_.end());
    letters_.erase(std::unique(letters_.begin(), letters_.end()), letters_.end());
    char32_t foreign = U'a';
    while (!is_printable(foreign) || std::binary_search(letters_.begin(), letters_.end(), foreign))
      ++foreign;
    letters_ += foreign;
  }

  char32_t any_letter() const { return letters_[random_.below(letters_.size())]; }

  // Repeats go past their minimum only while `spare` lasts, which keeps the word short enough for
  // engines that backtrack.
  std::u32string word(std::size_t spare, const Chance& once_more) {
    spare_ = spare;
    once_more_ = once_more;
    word_.clear();
    captured_.assign(regex_.size(), {});
    pending_ = {{0, 1}};
    for (std::size_t steps = regex_.size() + 100'000; steps > 0 && !pending_.empty(); --steps) {
      const Task task = pending_.back();
      if (task.times <= 1) pending_.pop_back();
      if (task.times > 1) --pending_.back().times;
      if (task.times == 0) {
        captured_[task.node].end = word_.size();
      } else {
        walk(task.node);
      }
    }
    return word_;
  }

  void change_one_letter(std::u32string& word) const {
    const std::size_t at = random_.below(word.size() + 1);
    const char32_t letter = any_letter();
    const std::uint64_t kind = at == word.size() ? 0 : random_.below(4);
    if (kind == 0) word.insert(at, 1, letter);
    if (kind == 1) word.insert(at, 1, word[at]);
    if (kind == 2) word.erase(at, 1);
    if (kind == 3) word[at] = letter;
  }

  bool ignores_case() const { return ignores_case_; }

  char32_t in_other_case(char32_t letter) const {
    if (!is_unicode_) {
      const std::u32string_view both = case_variants(letter, CaseRule::ascii);
      return both.empty() ? letter : both[both[0] == letter ? 1 : 0];
    }
    const std::u32string_view all =
        case_variants(letter, CaseRule::folding_of_python);  // the widest rule
    return all.empty() ? letter : all[random_.below(all.size())];
  }

 private:
  using Kind = RegexSymbol::Kind;

  struct Task {
    NodeIndex node;
    std::uint32_t times;  // 0 for the end of a group
  };

  void note_ends(const RegexSymbol& symbol) {
    for (const CharSet::Range range : symbol.set.ranges) {
      for (const char32_t end : {range.first, range.last}) {
        // What a named set holds outside ASCII is no part of what its author meant.
        const bool may_have_a_name = symbol.written.find_first_of("\\:") != std::string::npos;
        const bool is_meant = is_printable(end) && (end < 128 || !may_have_a_name);
        if (symbol.set.is_letter() || is_meant) letters_ += end;
      }
    }
  }

  void note_what_it_tells_apart(NodeIndex node) {
    const RegexSymbol& symbol = regex_[node];
    note_ends(symbol);
    ignores_case_ = ignores_case_ || symbol.flags_on.ignore_case;
    if (symbol.kind == Kind::line_break) letters_ += U"\r\n";
    if (symbol.kind == Kind::literal || symbol.kind == Kind::quotation)
      letters_ += decode(regex_.letters(node));
    if (symbol.kind == Kind::anchor)
      letters_ += symbol.anchor < RegexSymbol::Anchor::boundary ? U'\n' : U'-';
    if (symbol.kind == Kind::any || symbol.set.contains(U'\n')) letters_ += U'\n';
    if (symbol.kind == Kind::any && random_.below(8) == 0) letters_ += U'\r';
  }

  char32_t member_of(const CharSet& set) const {
    if (set.is_letter()) return set.ranges[0].first;
    std::u32string members;
    std::copy_if(letters_.begin(), letters_.end(), std::back_inserter(members),
                 [&](char32_t letter) { return set.contains(letter); });
    for (const std::u32string_view more : {unicode_letters, unicode_edges}) {
      if (!members.empty() || !is_unicode_) break;
      std::copy_if(more.begin(), more.end(), std::back_inserter(members),
                   [&](char32_t letter) { return set.contains(letter); });
    }
    if (!members.empty()) return members[random_.below(members.size())];
    const std::vector<CharSet::Range> ranges = set.members();
    const auto printable = std::find_if(ranges.begin(), ranges.end(), [](CharSet::Range range) {
      return is_printable(range.first);
    });
    if (printable != ranges.end()) return printable->first;
    return ranges.empty() || is_surrogate(ranges[0].first) ? letters_[0] : ranges[0].first;
  }

  void walk(NodeIndex node) {
    const RegexSymbol& symbol = regex_[node];
    switch (symbol.kind) {
      case Kind::any:
        word_ += member_of(CharSet::of_ranges(U"\n\n", true));
        break;
      case Kind::set:
        word_ += member_of(symbol.set);
        break;
      case Kind::line_break:
        word_ += random_.below(2) == 0 ? U"\r\n" : U"\n";
        break;
      case Kind::cluster:
        word_ += any_letter();
        break;
      case Kind::call:
        walk_call(regex_.target(node));
        break;
      case Kind::literal:
      case Kind::quotation:
        word_ += decode(regex_.letters(node));
        break;
      case Kind::anchor:
        if (random_.below(4) == 0)
          word_ += symbol.anchor < RegexSymbol::Anchor::boundary ? U'\n' : U'-';
        break;
      case Kind::reference:
        repeat_group(regex_.target(node));
        break;
      case Kind::alt:
        pending_.push_back({random_.below(2) == 0 ? node + 1 : regex_.second(node), 1});
        break;
      case Kind::concat:
        pending_.insert(pending_.end(), {{regex_.second(node), 1}, {node + 1, 1}});
        break;
      case Kind::group:
        captured_[node] = {word_.size(), word_.size()};
        pending_.insert(pending_.end(), {{node, 0}, {node + 1, 1}});
        break;
      case Kind::look:  // its text may or may not be what its neighbours match
        if (random_.below(2) == 0) pending_.push_back({node + 1, 1});
        break;
      default:
        if (symbol.arity() == 1) walk_repeat(node);  // all but a repeat have the bounds {1,1}
    }
  }

  void walk_repeat(NodeIndex node) {
    const Bounds& bounds = regex_[node].bounds;
    std::uint32_t times = bounds.min;
    for (; times != bounds.max && spare_ > 0 && random_.coin(once_more_); --spare_) ++times;
    if (times > 0) pending_.push_back({node + 1, times});
  }

  void walk_call(std::size_t number) {
    if (spare_ == 0) return;
    --spare_;
    pending_.push_back({number == 0 ? 0 : regex_.groups()[number - 1] + 1, 1});
  }

  void repeat_group(std::size_t number) {
    constexpr std::size_t longest = 1000;  // references to references double the text
    if (number == 0 || word_.size() > longest) return;
    const Span span = captured_[regex_.groups()[number - 1]];
    word_ += word_.substr(span.start, span.end - span.start);
  }

  Labels labels_;
  Outline regex_;
  const Random& random_;
  bool is_unicode_;
  std::u32string letters_;  // those that the regex tells apart, and last one that it does not name
  bool ignores_case_ = false;

  std::size_t spare_ = 0;
  Chance once_more_{};
  std::u32string word_;
  std::vector<Span> captured_;  // by node
  std::vector<Task> pending_;
};

bool is_for_searching(const Regex& regex) {
  const SignatureData& signature = data_of(regex.tree().signature());
  return signature.has_contexts() || regex_symbols(signature).are_modern();
}

std::string text_to_search(TextMaker& maker, const Random& random, std::size_t size) {
  const auto draw_word = [&] { return maker.word(3 + size / 16, {1, 2}); };
  std::u32string text = draw_word();
  if (random.below(5) == 0) {  // a second match, or a false start
    if (random.below(2) == 0) text.resize(random.below(text.size() + 1));
    if (random.below(2) == 0) text += maker.any_letter();
    text += draw_word();
  }
  if (random.below(4) == 0) maker.change_one_letter(text);
  while (random.below(4) == 0) text.insert(0, 1, maker.any_letter());
  while (random.below(4) == 0) text += maker.any_letter();
  for (char32_t& letter : text) {
    if (maker.ignores_case() && random.below(4) == 0) letter = maker.in_other_case(letter);
  }
  return text_of_letters(text);
}

}  // namespace

std::vector<std::string> draw_texts_to_search(const Regex& regex, const Random& random,
                                              std::size_t size, std::size_t count) {
  TextMaker maker(regex, random, TextMaker::Purpose::search);
  std::vector<std::string> texts(count);
  for (std::string& text : texts) text = text_to_search(maker, random, size);
  return texts;
}

std::string draw_text(const Regex& regex, const Random& random, std::size_t size) {
  if (is_for_searching(regex)) return draw_texts_to_search(regex, random, size, 1)[0];
  TextMaker maker(regex, random, TextMaker::Purpose::whole_match);
  const std::u32string word = maker.word(4 + size / 8, {3, 5});
  constexpr int edits_tried = 8;
  for (int left = random.below(2) == 0 ? 0 : edits_tried; left > 0; --left) {
    std::u32string near = word;
    maker.change_one_letter(near);
    std::string text = encode(near);
    try {
      if (left == 1 || !regex.matches(text)) return text;
    } catch (const LimitError&) {
      return text;
    }
  }
  return encode(word);
}

// A word of the language with `which` repetitions more than it needs.
std::string plain_text(const Regex& regex, unsigned which) {
  using Purpose = TextMaker::Purpose;
  Rng rng(which);
  const Random random(rng);
  const Purpose purpose = is_for_searching(regex) ? Purpose::search : Purpose::whole_match;
  return text_of_letters(TextMaker(regex, random, purpose).word(which, {1, 1}));
}

// Shorter texts, then texts with one letter lowered to `a`, `b` or the least that occurs.
Edited<std::string> edit_text(const std::string& text, std::size_t which) {
  std::u32string word = decode_letters(text);
  if (remove_run(word, which)) return {true, text_of_letters(word)};
  if (which / 3 >= word.size()) return {false, {}};
  const char32_t lower =
      which % 3 == 0 ? *std::min_element(word.begin(), word.end()) : U"?ab"[which % 3];
  if (lower >= std::exchange(word[which / 3], lower)) return {true, {}};
  return {true, text_of_letters(word)};
}

}  // namespace rapidtree::detail
