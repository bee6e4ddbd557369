// The answer of a search with a regex.
#pragma once

#include <cstddef>
#include <iosfwd>
#include <optional>
#include <string>
#include <vector>

namespace rapidtree {

/// The bytes of a text from `start` up to `end`.
struct Span {
  std::size_t start = 0;
  std::size_t end = 0;
};

struct Match {
  Span span;
  /// `groups[0]` is group 1. A group that took no part has no span.
  std::vector<std::optional<Span>> groups{};
};

inline bool operator==(const Span& a, const Span& b) {
  return a.start == b.start && a.end == b.end;
}
inline bool operator!=(const Span& a, const Span& b) { return !(a == b); }
inline bool operator==(const Match& a, const Match& b) {
  return a.span == b.span && a.groups == b.groups;
}
inline bool operator!=(const Match& a, const Match& b) { return !(a == b); }

/// The match and then its groups, as JSON: `[[1,5],null,[2,5]]`; `null` for none.
std::string to_string(const std::optional<Match>& match);

// RapidCheck and GoogleTest show them through these.
std::ostream& operator<<(std::ostream& stream, const Span& span);
std::ostream& operator<<(std::ostream& stream, const Match& match);
std::ostream& operator<<(std::ostream& stream, const std::optional<Span>& span);
std::ostream& operator<<(std::ostream& stream, const std::optional<Match>& match);

}  // namespace rapidtree
