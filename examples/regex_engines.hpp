// std::regex and Boost.Regex, each behind the same function.
#pragma once

#include <optional>
#include <regex>
#include <stdexcept>
#include <string>
#include <vector>

#include <boost/regex.hpp>

#include <rapidtree/match.hpp>

namespace engines {

using Answer = std::optional<rapidtree::Match>;

/// An engine throws this where it reaches a limit of its own, and anything else where it refuses.
struct GaveUp {};

inline bool has(const std::string& flags, char flag) {
  return flags.find(flag) != std::string::npos;
}

/// `span_of(i)` gives the start and the end of group i, or a negative start.
template <class SpanOf>
rapidtree::Match match_of(std::size_t count, SpanOf span_of) {
  std::vector<std::optional<rapidtree::Span>> spans(count);
  for (std::size_t i = 0; i < count; ++i) {
    const std::pair<long, long> span = span_of(i);
    if (span.first >= 0)
      spans[i] = {static_cast<std::size_t>(span.first), static_cast<std::size_t>(span.second)};
  }
  return {spans.at(0).value(), {spans.begin() + 1, spans.end()}};
}

/// For std::smatch and boost::smatch.
template <class Results>
rapidtree::Match match_in(const Results& results, const std::string& text) {
  return match_of(results.size(), [&](std::size_t i) {
    const auto& group = *(results.begin() + static_cast<long>(i));
    return group.matched
               ? std::pair<long, long>(group.first - text.begin(), group.second - text.begin())
               : std::pair<long, long>(-1, -1);
  });
}

inline Answer standard(std::regex::flag_type syntax, const std::string& pattern,
                       const std::string& flags, const std::string& text) {
  if (has(flags, 'i')) syntax |= std::regex::icase;
  if (has(flags, 'm')) syntax |= std::regex::multiline;
  std::smatch results;
  if (!std::regex_search(text, results, std::regex(pattern, syntax))) return std::nullopt;
  return match_in(results, text);
}

inline Answer boost_perl(const std::string& pattern, const std::string& /*flags*/,
                         const std::string& text) {
  const boost::regex compiled(pattern,
                              boost::regex::perl | boost::regex::no_mod_m | boost::regex::no_mod_s);
  boost::smatch results;
  try {
    if (!boost::regex_search(text, results, compiled)) return {};
  } catch (const std::runtime_error&) {  // its own limit on backtracking
    throw GaveUp();
  }
  return match_in(results, text);
}

}  // namespace engines
