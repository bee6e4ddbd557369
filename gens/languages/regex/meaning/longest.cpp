// POSIX's search: of the matches that start leftmost, the longest; and within it each subpattern,
// from left to right, takes the longest text that still lets the rest match (XBD 9.1).
//
// First the relation of every part is worked out. Then the span of the match is shared out from the
// root down, which needs no search, since the relations say what can still be completed.
#include <algorithm>

#include <rapidtree/error.hpp>
#include <rapidtree/limits.hpp>

#include "gens/languages/regex/meaning/relations.hpp"

namespace rapidtree::detail {
namespace {

class LongestSearch {
 public:
  LongestSearch(const Matcher& matcher, Letters text) : matcher_(matcher), text_(text) {
    for (const Part& part : matcher.parts)
      relations_.push_back(relation_of(matcher, part, text, relations_));
  }

  std::optional<Spans> run() {
    for (std::size_t start = 0; start <= text_.size(); ++start) {
      for (std::size_t end = text_.size() + 1; end-- > start;) {
        if (relations_.back().holds(start, end)) return groups_within({start, end});
      }
    }
    return std::nullopt;
  }

 private:
  using Part = Matcher::Part;
  using PartId = Matcher::PartId;
  using Positions = std::vector<bool>;

  Spans groups_within(Span match) {
    Spans spans(matcher_.groups + 1);
    spans[0] = match;
    pending_.emplace_back(matcher_.root(), match);
    while (!pending_.empty()) {
      const auto [id, span] = pending_.back();
      pending_.pop_back();
      const Part& part = matcher_.parts[id];
      if (part.kind == Part::Kind::group) spans[part.group] = span;
      if (part.kind == Part::Kind::choice) {
        choose_branch(part, span);
      } else if (part.kind == Part::Kind::repeat) {
        find_last_iteration(part, span);
      } else {
        share_out(part, span);
      }
    }
    return spans;
  }

  Positions only(std::size_t position) const {
    Positions positions(text_.size() + 1);
    positions[position] = true;
    return positions;
  }

  // The farthest of `ends` that the part reaches from `start`.
  std::optional<std::size_t> longest(PartId id, std::size_t start, const Positions& ends) const {
    for (std::size_t end = ends.size(); end-- > start;) {
      if (ends[end] && relations_[id].holds(start, end)) return end;
    }
    return std::nullopt;
  }

  // The positions within the span from which the part reaches one of `ends`.
  Positions starts_for(PartId id, Span span, const Positions& ends) const {
    Positions starts(ends.size());
    for (std::size_t at = span.start; at <= span.end; ++at)
      starts[at] = longest(id, at, ends).has_value();
    return starts;
  }

  void choose_branch(const Part& choice, Span span) {
    const auto fits = [&](PartId id) { return relations_[id].holds(span.start, span.end); };
    pending_.emplace_back(*std::find_if(choice.operands.begin(), choice.operands.end(), fits),
                          span);
  }

  void share_out(const Part& sequence, Span span) {
    const std::vector<PartId>& items = sequence.operands;
    std::vector<Positions> may_end(items.size(), only(span.end));
    for (std::size_t i = items.size(); i-- > 1;)
      may_end[i - 1] = starts_for(items[i], span, may_end[i]);
    std::size_t at = span.start;
    for (std::size_t i = 0; i < items.size(); ++i) {
      const std::size_t end = longest(items[i], at, may_end[i]).value();
      pending_.emplace_back(items[i], Span{std::exchange(at, end), end});
    }
  }

  // Groups report the last iteration alone. One that is empty counts only where it is required, or
  // where there would otherwise be none.
  void find_last_iteration(const Part& repeat, Span span) {
    const PartId body = repeat.operands[0];
    const std::size_t min = repeat.bounds.min;
    const std::size_t most =
        std::min<std::size_t>(repeat.bounds.max.value_or(~0U), min + span.end - span.start);
    // may_end[n] has the positions at which the first n iterations may end.
    std::vector<Positions> may_end(most + 1, only(span.end));
    for (std::size_t done = most; done-- > 1;) {
      const bool has_settled =
          done >= min && done + 2 <= most && may_end[done + 1] == may_end[done + 2];
      may_end[done] = has_settled ? may_end[done + 1] : starts_for(body, span, may_end[done + 1]);
      if (done >= min) may_end[done][span.end] = true;
    }
    std::optional<Span> last;
    if (repeat.bounds.max != 0U && span.start == span.end &&
        relations_[body].holds(span.end, span.end)) {
      last = span;
    }
    std::size_t at = span.start;
    for (std::size_t done = 0; done < min || at < span.end; ++done) {
      last = Span{at, longest(body, at, may_end.at(done + 1)).value()};
      at = last->end;
    }
    if (last) pending_.emplace_back(body, *last);
  }

  const Matcher& matcher_;
  Letters text_;
  std::vector<Relation> relations_;
  std::vector<std::pair<PartId, Span>> pending_;
};

}  // namespace

std::optional<Spans> search_for_longest(const Matcher& matcher, Letters text) {
  const auto positions = static_cast<double>(text.size() + 1);
  const double bits = positions * positions * static_cast<double>(matcher.parts.size());
  if (cost_of_relations(matcher, text.size()) > limits::regex_span_steps ||
      bits > limits::regex_span_bits) {
    throw GaveUp("gave up: with this regex, a text of " + std::to_string(text.size()) +
                 " characters is past the limit of a POSIX search");
  }
  return LongestSearch(matcher, text).run();
}

}  // namespace rapidtree::detail
