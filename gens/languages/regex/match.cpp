#include <rapidtree/match.hpp>

#include <ostream>

namespace rapidtree {
namespace {

void append_span(const std::optional<Span>& span, std::string& text) {
  if (!span) {
    text += "null";
    return;
  }
  text += '[';
  text += std::to_string(span->start);
  text += ',';
  text += std::to_string(span->end);
  text += ']';
}

}  // namespace

std::string to_string(const std::optional<Match>& match) {
  if (!match) return "null";
  std::string text = "[";
  append_span(match->span, text);
  for (const std::optional<Span>& group : match->groups) append_span(group, text += ',');
  return text += ']';
}

std::ostream& operator<<(std::ostream& stream, const std::optional<Span>& span) {
  std::string text;
  append_span(span, text);
  return stream << text;
}

std::ostream& operator<<(std::ostream& stream, const Span& span) {
  return stream << std::optional(span);
}

std::ostream& operator<<(std::ostream& stream, const std::optional<Match>& match) {
  return stream << to_string(match);
}

std::ostream& operator<<(std::ostream& stream, const Match& match) {
  return stream << to_string(match);
}

}  // namespace rapidtree
