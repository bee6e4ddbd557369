#include "adapters/rapidcheck/generator_values.hpp"

#include <algorithm>
#include <map>
#include <tuple>

#include "gens/base/text.hpp"
#include "gens/shrink/lists.hpp"
#include "gens/shrink/value_rules.hpp"

namespace rapidtree::detail {
namespace {

// An integer of any type, in order: whether it is at least 0, and its bits.
using Whole = std::pair<bool, std::uint64_t>;

Whole whole_of(const Payload& payload) {
  const std::string text = payload.stored().value();
  if (const auto natural = to_number<std::uint64_t>(text)) return {true, *natural};
  return {false, static_cast<std::uint64_t>(to_number<std::int64_t>(text).value())};
}

bool lies_between(Whole number, Whole one_end, Whole other_end) {
  return std::min(one_end, other_end) <= number && number <= std::max(one_end, other_end);
}

// Less is simpler, and equal values are equal.
using Complexity = std::tuple<std::uint64_t, bool, std::string>;

Complexity complexity_of(const Payload& payload, PayloadKind kind, const Payload& simplest) {
  if (kind == PayloadKind::integer) {
    const Whole number = whole_of(payload);
    const Whole origin = whole_of(simplest);
    return {std::max(number, origin).second - std::min(number, origin).second, number < origin, ""};
  }
  const auto text_of = [&](const Payload& each) {
    return kind == PayloadKind::other ? each.shown() : each.stored().value();
  };
  const std::string text = text_of(payload);
  return {text == text_of(simplest) ? 0 : text.size() + 1, false, text};
}

rc::Seq<TracedPayload> own_shrinks(const TracedPayload& value) {
  return rc::Seq<TracedPayload>([way = value.way, unread = value.payload->shrinks(),
                                 which = std::uint64_t{0}]() mutable -> rc::Maybe<TracedPayload> {
    rc::Maybe<PayloadPointer> next = unread.next();
    if (!next) return rc::Nothing;
    TracedPayload shrunk{std::move(*next), way};
    shrunk.way.push_back(which++);
    return shrunk;
  });
}

// The stored text of `true` or of `'a'`.
std::string number_for(const std::string& text, PayloadKind kind) {
  if (kind == PayloadKind::boolean && is_listed(text, "true false"))
    return text == "true" ? "1" : "0";
  for (int code = 0; kind == PayloadKind::character && code < 256; ++code) {
    if (text == char_literal(static_cast<char>(code))) return std::to_string(code);
  }
  return text;
}

}  // namespace

std::string TracedPayload::way_text() const {
  std::string text;
  for (const std::uint64_t step : way) text += (text.empty() ? "@" : " ") + std::to_string(step);
  return text;
}

TracedPayload GeneratorValues::draw(std::uint64_t seed, int size) const {
  return {source_->draw(rc::Random(seed), size), {seed, static_cast<std::uint64_t>(size)}};
}

TracedPayload GeneratorValues::simplest() const {
  TracedPayload value = draw(0, rc::kNominalSize);
  for (int steps_left = 10'000; steps_left > 0; --steps_left) {
    rc::Maybe<TracedPayload> first = own_shrinks(value).next();
    if (!first) break;
    value = std::move(*first);
  }
  return value;
}

std::vector<TracedPayload> GeneratorValues::list_values() const {
  constexpr int draws = 400;
  const TracedPayload origin = simplest();
  std::map<Complexity, TracedPayload> found;
  std::vector<TracedPayload> pending;
  for (int seed = draws; seed-- > 0;)
    pending.push_back(draw(static_cast<std::uint64_t>(seed), std::min(seed / 2, rc::kNominalSize)));
  pending.push_back(origin);
  while (!pending.empty()) {
    const TracedPayload value = std::move(pending.back());
    pending.pop_back();
    try {
      const Complexity complexity = complexity_of(*value.payload, kind(), *origin.payload);
      if (!found.emplace(complexity, value).second) continue;
      if (found.size() > ValueRules::ranked_numbers) found.erase(std::prev(found.end()));
      if (kind() != PayloadKind::integer || found.count(complexity) == 0) continue;
      // Shrinks fill the gaps between the drawn integers. The simplest must be taken first.
      const auto first = static_cast<std::ptrdiff_t>(pending.size());
      for (const TracedPayload& each : own_shrinks(value)) pending.push_back(each);
      std::reverse(pending.begin() + first, pending.end());
    } catch (const rc::GenerationFailure&) {  // this draw has no value
    }
  }
  std::vector<TracedPayload> values;
  values.reserve(found.size());
  for (auto& each : found) values.push_back(std::move(each.second));
  return values;
}

const std::vector<TracedPayload>& GeneratorValues::simplest_values() const {
  std::call_once(listed_, [&] { simplest_values_ = list_values(); });
  return simplest_values_;
}

const TracedPayload& GeneratorValues::extreme_towards(const Payload& wanted) const {
  constexpr std::uint64_t draws = 4000;
  std::call_once(bounded_, [&] {
    extremes_.assign(2, simplest());
    for (std::uint64_t seed = 0; seed < draws; ++seed) {
      try {
        const TracedPayload value = draw(seed, rc::kNominalSize);
        if (whole_of(*value.payload) < whole_of(*extremes_[0].payload)) extremes_[0] = value;
        if (whole_of(*value.payload) > whole_of(*extremes_[1].payload)) extremes_[1] = value;
      } catch (const rc::GenerationFailure&) {  // this draw has no value
      }
    }
  });
  return extremes_[whole_of(wanted) < whole_of(*simplest_values().at(0).payload) ? 0 : 1];
}

std::optional<TracedPayload> GeneratorValues::find(const Payload& wanted) const {
  const std::optional<std::string> text = wanted.stored();
  if (kind() == PayloadKind::integer) {
    const Whole goal = whole_of(wanted);
    rc::Maybe<TracedPayload> value = extreme_towards(wanted);
    for (int steps_left = 1000; value && steps_left > 0; --steps_left) {
      const Whole now = whole_of(*value->payload);
      if (now == goal) return *value;
      const auto is_nearer = [=](const TracedPayload& each) {
        return lies_between(whole_of(*each.payload), now, goal);
      };
      value = rc::seq::filter(own_shrinks(*value), is_nearer).next();
    }
  }
  for (const TracedPayload& each : simplest_values()) {
    if (each.payload->stored() == text) return each;
  }
  return std::nullopt;
}

// Simpler values for one that the generator is not known to give.
std::vector<TracedPayload> GeneratorValues::stand_ins(const Payload& given) const {
  constexpr std::size_t most_listed = 8;
  const std::vector<TracedPayload>& listed = simplest_values();
  const auto complexity = [&](const Payload& each) {
    return complexity_of(each, kind(), *listed.at(0).payload);
  };
  std::vector<TracedPayload> values;
  const auto add = [&](const TracedPayload& each) {
    if (each.payload && complexity(*each.payload) < complexity(given)) values.push_back(each);
  };
  for (std::size_t rank = 0; rank < std::min(most_listed, listed.size()); ++rank) add(listed[rank]);
  if (kind() == PayloadKind::integer) add(extreme_towards(given));
  if (!takes_any_value_) return values;
  const std::string whole = given.stored().value();
  if (kind() == PayloadKind::real) add({source_->restore(whole.substr(0, whole.find('.')))});
  for (std::size_t run = 0; kind() == PayloadKind::text; ++run) {
    std::string text = whole;
    std::size_t which = run;
    if (!remove_run(text, which)) break;
    add({source_->restore(text)});
  }
  return values;
}

rc::Seq<TracedPayload> GeneratorValues::shrinks(const TracedPayload& value) const {
  if (!value.way.empty()) return own_shrinks(value);
  if (const std::optional<TracedPayload> own = find(*value.payload)) return own_shrinks(*own);
  return rc::seq::fromContainer(stand_ins(*value.payload));
}

std::optional<TracedPayload> GeneratorValues::allowed(const std::string& text) const {
  const TracedPayload value{source_->restore(text)};
  if (!value.payload) return std::nullopt;
  if (!takes_any_value_ || kind() == PayloadKind::enumeration) return find(*value.payload);
  // RapidCheck's own generators give none of these.
  const std::string stored = value.payload->stored().value();
  const bool is_odd = kind() == PayloadKind::real ? is_listed(stored, "inf -inf nan -nan")
                                                  : stored.find('\0') != std::string::npos;
  return is_odd ? std::nullopt : std::optional(value);
}

std::string GeneratorValues::readable(const TracedPayload& value) const {
  const Payload& payload = *value.payload;
  if (kind() == PayloadKind::other) return payload.shown() + " " + value.way_text();
  if (kind() == PayloadKind::integer || kind() == PayloadKind::text) return *payload.stored();
  std::string shown = payload.shown();
  if (kind() != PayloadKind::real) return shown;
  const PayloadPointer read_back = source_->restore(shown);
  return read_back && read_back->stored() == payload.stored() ? shown : *payload.stored();
}

std::optional<TracedPayload> GeneratorValues::follow(std::string_view way) const {
  const std::vector<std::string_view> steps = split(way, ' ');
  const auto seed = to_number<std::uint64_t>(steps[0]);
  const auto size = steps.size() > 1 ? to_number<std::uint16_t>(steps[1]) : std::nullopt;
  if (!seed || !size) return std::nullopt;
  TracedPayload value = draw(*seed, *size);
  for (std::size_t step = 2; step < steps.size(); ++step) {
    const auto which = to_number<std::size_t>(steps[step]);
    if (!which) return std::nullopt;
    rc::Maybe<TracedPayload> next = rc::seq::at(own_shrinks(value), *which);
    if (!next) return std::nullopt;
    value = std::move(*next);
  }
  return value;
}

std::optional<TracedPayload> GeneratorValues::read(const std::string& text) const {
  if (PayloadPointer payload = source_->restore(number_for(text, kind()))) {
    const bool is_cut_down = kind() == PayloadKind::integer && payload->stored() != text;
    return is_cut_down ? std::nullopt : std::optional(TracedPayload{std::move(payload)});
  }
  if (const std::size_t at = text.rfind('@'); at != std::string::npos) {
    if (std::optional<TracedPayload> value = follow(text.substr(at + 1))) return value;
  }
  for (const TracedPayload& each : simplest_values()) {
    if (each.payload->shown() == text) return each;
  }
  return std::nullopt;
}

}  // namespace rapidtree::detail
