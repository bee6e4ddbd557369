// Texts near the boundary of a regex's language.
#include "gens/languages/inputs.hpp"

#include <algorithm>

#include "gens/base/utf8.hpp"
#include "gens/languages/regex/meaning.hpp"

namespace rapidtree::detail {
namespace {

using Kind = RegexMeaning::Kind;

// Engines disagree on whether `.` matches a line end, and many stop at a NUL.
bool is_printable(char32_t code) {
  return code >= U' ' && code != 0x7F && !is_surrogate(code) && code < CharSet::last_code_point;
}

// The letters that the signature names, the ends of its ranges, and one letter that it does not.
std::u32string telling_letters(const std::vector<RegexMeaning>& meanings) {
  std::u32string letters;
  for (const RegexMeaning& meaning : meanings) {
    for (const CharSet::Range range : meaning.set.ranges) {
      for (const char32_t end : {range.first, range.last}) {
        if (meaning.set.is_letter() || is_printable(end)) letters += end;
      }
    }
  }
  std::sort(letters.begin(), letters.end());
  letters.erase(std::unique(letters.begin(), letters.end()), letters.end());
  char32_t foreign = U'a';
  while (!is_printable(foreign) || std::binary_search(letters.begin(), letters.end(), foreign))
    ++foreign;
  return letters + foreign;
}

char32_t draw_member(const CharSet& set, const std::u32string& letters, const Random& random) {
  if (set.is_letter()) return set.ranges[0].first;
  std::u32string members;
  std::copy_if(letters.begin(), letters.end(), std::back_inserter(members),
               [&](char32_t letter) { return set.contains(letter); });
  if (!members.empty()) return members[random.below(members.size())];
  const std::vector<CharSet::Range> ranges = set.members();
  const auto printable = std::find_if(
      ranges.begin(), ranges.end(), [](CharSet::Range range) { return is_printable(range.first); });
  if (printable != ranges.end()) return printable->first;
  return ranges.empty() || is_surrogate(ranges[0].first) ? letters[0] : ranges[0].first;
}

// A walk through the regex. Repeats go past their minimum only while `spare` lasts, which keeps
// the word short enough for engines that backtrack.
std::u32string draw_word(const Tree& regex, const std::vector<RegexMeaning>& meanings,
                         const std::u32string& letters, const Random& random, std::size_t spare,
                         const Chance& once_more) {
  const std::vector<NodeIndex> ends = subtree_ends(data_of(regex));
  std::u32string word;
  std::vector<std::pair<NodeIndex, std::uint32_t>> pending{{0, 1}};  // a node, and how often
  for (std::size_t steps = regex.size() + 100'000; steps > 0 && !pending.empty(); --steps) {
    const NodeIndex node = pending.back().first;
    if (--pending.back().second == 0) pending.pop_back();
    const RegexMeaning& meaning = meanings[regex[node].symbol_index()];
    if (meaning.kind == Kind::set) {
      word += draw_member(meaning.set, letters, random);
    } else if (meaning.kind == Kind::alt) {
      pending.emplace_back(random.below(2) == 0 ? node + 1 : ends[node + 1], 1);
    } else if (meaning.kind == Kind::concat) {
      pending.insert(pending.end(), {{ends[node + 1], 1}, {node + 1, 1}});
    } else if (meaning.kind == Kind::repeat) {
      std::uint32_t times = meaning.bounds.min;
      for (; times != meaning.bounds.max && spare > 0 && random.coin(once_more); --spare) ++times;
      if (times > 0) pending.emplace_back(node + 1, times);
    }
  }
  return word;
}

void change_one_letter(std::u32string& word, const std::u32string& letters, const Random& random) {
  const std::size_t at = random.below(word.size() + 1);
  const char32_t letter = letters[random.below(letters.size())];
  const std::uint64_t kind = at == word.size() ? 0 : random.below(4);
  if (kind == 0) word.insert(at, 1, letter);
  if (kind == 1) word.insert(at, 1, word[at]);
  if (kind == 2) word.erase(at, 1);
  if (kind == 3) word[at] = letter;
}

}  // namespace

std::string draw_text(const Regex& regex, const Random& random, std::size_t size) {
  const std::vector<RegexMeaning> meanings = regex_meanings(regex.tree().signature());
  const std::u32string letters = telling_letters(meanings);
  const std::u32string word =
      draw_word(regex.tree(), meanings, letters, random, 4 + size / 8, {3, 5});
  constexpr int edits_tried = 8;
  for (int left = random.below(2) == 0 ? 0 : edits_tried; left > 0; --left) {
    std::u32string near = word;
    change_one_letter(near, letters, random);
    std::string text = encode(near);
    if (left == 1 || !regex.matches(text)) return text;
  }
  return encode(word);
}

// A word of the language with `which` repetitions more than it needs.
std::string plain_text(const Regex& regex, unsigned which) {
  const std::vector<RegexMeaning> meanings = regex_meanings(regex.tree().signature());
  return encode(
      draw_word(regex.tree(), meanings, telling_letters(meanings), Rng(which), which, {1, 1}));
}

// Shorter texts, then texts with one letter lowered to `a`, `b` or the least that occurs.
Edited<std::string> edit_text(const std::string& text, std::size_t which) {
  std::u32string word = decode(text);
  if (remove_run(word, which)) return {true, encode(word)};
  if (which / 3 >= word.size()) return {false, {}};
  const char32_t lower =
      which % 3 == 0 ? *std::min_element(word.begin(), word.end()) : U"?ab"[which % 3];
  if (lower >= std::exchange(word[which / 3], lower)) return {true, {}};
  return {true, encode(word)};
}

}  // namespace rapidtree::detail
