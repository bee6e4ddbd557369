#include "gens/tree/values.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstring>
#include <tuple>

#include <boost/random/uniform_01.hpp>

#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/tree/constraint.hpp"
#include "gens/tree/marked_nodes.hpp"

namespace rapidtree::detail {
namespace {

struct WordEngine {
  using result_type = std::uint64_t;
  static result_type min() { return Rng::min(); }
  static result_type max() { return Rng::max(); }
  result_type operator()() const { return random.word(); }
  Random random;
};

std::uint64_t distance(std::int64_t low, std::int64_t high) {
  return static_cast<std::uint64_t>(high) - static_cast<std::uint64_t>(low);
}

std::int64_t advanced(std::int64_t start, std::uint64_t steps) {
  return static_cast<std::int64_t>(static_cast<std::uint64_t>(start) + steps);
}

// Ranks alternate round the origin while both sides last, then run on along the longer side.
struct Zigzag {
  explicit Zigzag(const Integers& range)
      : origin(std::clamp<std::int64_t>(0, range.min, range.max)),
        above(distance(origin, range.max)),
        shared(std::min(above, distance(range.min, origin))) {}

  std::int64_t origin;
  std::uint64_t above;
  std::uint64_t shared;
};

double simplest_real(const Reals& range) {
  const double nearest = std::clamp(0.0, range.min, range.max);
  for (int decimals = 0; decimals < 16; ++decimals) {
    const double rounded = round_real(nearest, decimals, true);
    if (rounded >= range.min && rounded <= range.max) return rounded;
  }
  return nearest;
}

auto real_order(double real) {
  const std::string text = real_text(real);
  const std::size_t decimals = real == std::trunc(real) ? 0 : text.size() - text.find('.');
  return std::make_tuple(decimals, std::abs(real), real < 0);
}

}  // namespace

Word word_of(double real) {
  if (real == 0) return 0;  // -0.0 too, so that equal reals have equal words
  Word word = 0;
  std::memcpy(&word, &real, sizeof word);
  return word;
}

double real_of(Word word) {
  double real = 0;
  std::memcpy(&real, &word, sizeof word);
  return real;
}

Value value_of(const Values& values, Word word) {
  if (std::holds_alternative<Integers>(values)) return word;
  if (std::holds_alternative<Reals>(values)) return real_of(word);
  if (const auto* strings = std::get_if<Strings>(&values)) {
    return std::string_view((*strings)[static_cast<std::size_t>(word)]);
  }
  return {};
}

bool contains(const Values& values, Word word) {
  if (const auto* range = std::get_if<Integers>(&values)) {
    return word >= range->min && word <= range->max;
  }
  if (const auto* range = std::get_if<Reals>(&values)) {
    return real_of(word) >= range->min && real_of(word) <= range->max;
  }
  return static_cast<std::uint64_t>(word) < value_count(values);
}

Word draw_value(Random random, const Values& values) {
  if (const auto* range = std::get_if<Integers>(&values)) {
    const std::uint64_t count = distance(range->min, range->max) + 1;
    return advanced(range->min, count == 0 ? random.word() : random.below(count));
  }
  if (const auto* range = std::get_if<Reals>(&values)) {
    WordEngine engine{random};
    const double share = boost::random::uniform_01<double>()(engine);
    return word_of(std::min(range->max, range->min + share * (range->max - range->min)));
  }
  if (const auto* strings = std::get_if<Strings>(&values)) {
    return static_cast<Word>(random.below(strings->size()));
  }
  return 0;
}

void draw_values(const Random& random, TreeData& tree) {
  const SignatureData& signature = data_of(tree.signature);
  if (!signature.has_values) return;
  for_each_marked(tree, signature.has_value, [&](NodeIndex node) {
    tree.words[node] = draw_value(random, signature, tree.id(node));
  });
}

Uint128 value_count(const Values& values) {
  if (const auto* range = std::get_if<Integers>(&values)) {
    return Uint128{distance(range->min, range->max)} + 1;
  }
  if (const auto* strings = std::get_if<Strings>(&values)) return strings->size();
  return 1;
}

Word value_at(const Values& values, std::uint64_t rank) {
  if (const auto* range = std::get_if<Reals>(&values)) return word_of(simplest_real(*range));
  const auto* range = std::get_if<Integers>(&values);
  if (range == nullptr) return static_cast<Word>(rank);
  const Zigzag order(*range);
  const bool alternating = rank <= 2 * order.shared;
  const std::uint64_t steps = alternating ? rank / 2 + rank % 2 : rank - order.shared;
  const bool upwards = alternating ? rank % 2 == 1 : order.above > order.shared;
  return advanced(order.origin, upwards ? steps : 0 - steps);
}

std::uint64_t value_rank(const Values& values, Word word) {
  if (std::holds_alternative<Reals>(values)) return 0;
  const auto* range = std::get_if<Integers>(&values);
  if (range == nullptr) return static_cast<std::uint64_t>(word);
  const Zigzag order(*range);
  const bool upwards = word > order.origin;
  const std::uint64_t steps = upwards ? distance(order.origin, word) : distance(word, order.origin);
  return steps > order.shared ? steps + order.shared : 2 * steps - (upwards ? 1 : 0);
}

bool simpler_value(const Values& values, Word left, Word right) {
  if (std::holds_alternative<Reals>(values)) {
    return real_order(real_of(left)) < real_order(real_of(right));
  }
  return value_rank(values, left) < value_rank(values, right);
}

double round_real(double real, int decimals, bool away_from_zero) {
  double scale = 1;
  for (int i = 0; i < decimals; ++i) scale *= 10;
  const double scaled = std::abs(real) * scale;
  if (!std::isfinite(scaled)) return real;
  return std::copysign((away_from_zero ? std::ceil(scaled) : std::floor(scaled)) / scale, real);
}

std::string real_text(double real) {
  std::array<char, 400> buffer{};
  std::string text(buffer.data(), std::to_chars(buffer.data(), buffer.data() + buffer.size(), real,
                                                std::chars_format::fixed)
                                      .ptr);
  if (text.find('.') == std::string::npos) text += ".0";
  return text;
}

std::string value_text(const Values& values, Word word) {
  if (std::holds_alternative<Reals>(values)) return real_text(real_of(word));
  if (const auto* strings = std::get_if<Strings>(&values)) {
    return (*strings)[static_cast<std::size_t>(word)];
  }
  return std::to_string(word);
}

std::string value_text(const SignatureData& signature, SymbolId symbol, Word word) {
  if (!signature.is_grammar()) return value_text(signature.symbols[symbol].values(), word);
  const TokenTexts& tokens = *signature.constraint.tokens;
  const Word handle = tokens.without_layout({symbol, word});
  return handle >= 0 ? std::to_string(handle) : json_string(tokens.text_of(handle));
}

std::optional<Word> read_value(const Values& values, std::string_view text) {
  if (std::holds_alternative<Integers>(values)) return to_number<Word>(text);
  if (const auto* strings = std::get_if<Strings>(&values)) {
    const auto found = std::find(strings->begin(), strings->end(), text);
    if (found != strings->end()) return found - strings->begin();
  } else if (std::holds_alternative<Reals>(values)) {
    const auto real = to_number<double>(text);
    if (real && std::isfinite(*real)) return word_of(*real);
  }
  return std::nullopt;
}

std::size_t number_length(std::string_view text) {
  const auto past_digits = [&](std::size_t at) {
    while (at < text.size() && is_digit(text[at])) ++at;
    return at;
  };
  const auto is_one_of = [&](std::size_t at, std::string_view set) {
    return at < text.size() && set.find(text[at]) != std::string_view::npos;
  };
  const std::size_t whole = past_digits(0);
  const std::size_t end = is_one_of(whole, ".") ? past_digits(whole + 1) : whole;
  if (whole == 0 && end <= 1) return 0;
  if (!is_one_of(end, "eE")) return end;
  const std::size_t exponent = end + (is_one_of(end + 1, "+-") ? 2 : 1);
  return past_digits(exponent) > exponent ? past_digits(exponent) : end;
}

}  // namespace rapidtree::detail
