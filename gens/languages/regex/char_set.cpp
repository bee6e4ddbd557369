#include "gens/languages/regex/char_set.hpp"

#include <algorithm>

#include <rapidtree/error.hpp>

#include "gens/base/text.hpp"
#include "gens/base/utf8.hpp"

namespace rapidtree::detail {
namespace {

bool is_among(char32_t code, std::u32string_view set) {
  return set.find(code) != std::u32string_view::npos;
}

std::string perl_letter(char32_t code, std::u32string_view special) {
  if (code == U'\n') return "\\n";
  if (code == U'\t') return "\\t";
  if (code == U'\r') return "\\r";
  if (code < 0x20 || code == 0x7F)
    return {'\\', 'x', "01234567"[code >> 4], "0123456789abcdef"[code & 15]};
  return (is_among(code, special) ? "\\" : "") + encode(code);
}

template <class Write>
std::string range_text(CharSet::Range range, Write write) {
  if (range.first == range.last) return write(range.first);
  return write(range.first) + (range.last > range.first + 1 ? "-" : "") + write(range.last);
}

// A space stands in a class, where no editor trims it and no reader takes it for a stray one.
bool stands_bare(const CharSet& set) {
  return set.is_letter() &&
         (set.ranges[0].first < U' ' || space_length(encode(set.ranges[0].first)) == 0);
}

std::string perl_class(const CharSet& set) {
  std::string text = set.negated ? "[^" : "[";
  for (const CharSet::Range range : set.ranges) {
    text += range_text(range, [](char32_t code) { return perl_letter(code, U"\\[]^-"); });
  }
  return text + "]";
}

// An engine that works on bytes refuses a range up to the last code point, so a set that reaches it
// is written by what it lacks.
CharSet writable(const CharSet& set) {
  if (set.ranges.empty() || set.ranges.back().last != last_code_point || set.is_letter())
    return set;
  return {CharSet{set.ranges, true}.members(), !set.negated};
}

}  // namespace

CharSet CharSet::of_ranges(std::u32string_view ends, bool negated) {
  CharSet set{{}, negated};
  for (std::size_t i = 0; i < ends.size(); i += 2) set.ranges.push_back({ends[i], ends[i + 1]});
  return set;
}

bool CharSet::has_the_members_of(const CharSet& other) const {
  const std::vector<Range> ours = members();
  const std::vector<Range> theirs = other.members();
  return std::equal(ours.begin(), ours.end(), theirs.begin(), theirs.end(),
                    [](Range a, Range b) { return a.first == b.first && a.last == b.last; });
}

void CharSet::normalize() {
  std::sort(ranges.begin(), ranges.end(), [](Range a, Range b) { return a.first < b.first; });
  std::vector<Range> merged;
  for (const Range range : ranges) {
    if (!merged.empty() && range.first <= merged.back().last + 1) {
      merged.back().last = std::max(merged.back().last, range.last);
    } else {
      merged.push_back(range);
    }
  }
  ranges = std::move(merged);
}

CharSet& CharSet::add(const CharSet& other) {
  *this = {members()};
  for (const Range range : other.members()) ranges.push_back(range);
  normalize();
  return *this;
}

CharSet CharSet::without(const CharSet& other) const {
  return {CharSet{CharSet{ranges, !negated}.add(other).ranges, true}.members()};
}

std::vector<CharSet::Range> CharSet::members() const {
  if (!negated) return ranges;
  std::vector<Range> gaps;
  char32_t next = 0;
  for (const Range range : ranges) {
    if (range.first > next) gaps.push_back({next, range.first - 1});
    next = range.last + 1;
  }
  if (next <= last_code_point) gaps.push_back({next, last_code_point});
  return gaps;
}

bool CharSet::contains(char32_t code) const {
  return negated != std::any_of(ranges.begin(), ranges.end(), [&](Range range) {
           return range.first <= code && code <= range.last;
         });
}

std::string symbol_name(const CharSet& set) {
  return set.is_letter() && set.ranges[0].first != 0 ? encode(set.ranges[0].first)
                                                     : perl_class(set);
}

std::string perl_text(const CharSet& members) {
  const CharSet set = writable(members);
  if (set.ranges.empty()) return set.negated ? "[\\s\\S]" : "[^\\s\\S]";
  return stands_bare(set) ? perl_letter(set.ranges[0].first, U"\\^$.|?*+()[]{}") : perl_class(set);
}

// A POSIX class has no escapes: `]` goes first, `-` last, `^` anywhere but first, and `[` where no
// `.`, `:` or `=` follows it.
std::string posix_text(const CharSet& members) {
  const CharSet set = writable(members);
  if (set.ranges.empty() && !set.negated) throw Error("posix has no class that matches nothing");
  if (set.ranges.empty()) return ".";
  if (stands_bare(set) && set.ranges[0].first != U'}') {
    const char32_t code = set.ranges[0].first;
    return (is_among(code, U"\\^$.|?*+()[{") ? "\\" : "") + encode(code);
  }
  constexpr std::u32string_view awkward = U"][^-";
  std::u32string set_aside;
  std::string body;
  for (CharSet::Range range : set.ranges) {
    while (range.first <= range.last && is_among(range.first, awkward)) set_aside += range.first++;
    while (range.first <= range.last && is_among(range.last, awkward)) set_aside += range.last--;
    if (range.first <= range.last)
      body += range_text(range, [](char32_t code) { return encode(code); });
  }
  if (is_among(U']', set_aside)) body.insert(0, "]");
  for (const char32_t code : awkward.substr(1)) {
    if (is_among(code, set_aside)) body += encode(code);
  }
  if (body == "^-") body = "-^";
  return (set.negated ? "[^" : "[") + body + "]";
}

}  // namespace rapidtree::detail
