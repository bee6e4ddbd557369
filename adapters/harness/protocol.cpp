#include "adapters/harness/protocol.hpp"

#include <algorithm>
#include <cmath>

#include <rapidtree/error.hpp>

#include "adapters/harness/surrogates.hpp"
#include "gens/base/check_limit.hpp"
#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/system/posix_regex.hpp"

namespace rapidtree::detail {
namespace {

// The same for equal numbers of any type. The library's own == converts one of the two, and so
// takes 2^64 - 1 for -1.
std::string exact_text(const Json& value) {
  if (!value.is_number_float()) return line_of(value);
  const double real = value;
  if (real != std::trunc(real) || real < -0x1p63 || real >= 0x1p64) return line_of(value);
  return real < 0 ? std::to_string(static_cast<std::int64_t>(real))
                  : std::to_string(static_cast<std::uint64_t>(real));
}

}  // namespace

std::string line_of(const Json& json) {
  return with_surrogates_escaped(json.dump(-1, ' ', false, Json::error_handler_t::replace));
}

Json parse_json(std::string_view text) {
  constexpr int deepest = 200;  // copying and printing a value recurse
  try {
    return Json::parse(with_surrogates_hidden(text),
                       [](int depth, Json::parse_event_t /*event*/, Json& /*value*/) {
                         check_limit(static_cast<std::uint64_t>(depth), deepest, "levels of JSON");
                         return true;
                       });
  } catch (const Json::parse_error& error) {
    const std::string message = error.what();
    const std::size_t cause = message.find(" - ");
    throw Error("this is not JSON at column " + std::to_string(error.byte) +
                (cause == std::string::npos
                     ? ""
                     : ": " + message.substr(cause + 3, message.find("; last read") - cause - 3)));
  } catch (const Json::out_of_range&) {
    throw Error("a number is past the range of a double");
  }
}

Json parse_reply(std::string_view line) {
  static const PosixRegex not_finite("^(.*\"answer\" *: *)-?(NaN|Infinity|nan|inf)( *[,}].*)$");
  std::string text(trim(line));
  if (not_finite.occurs_in(text)) {
    const std::vector<std::string> parts = not_finite.groups_in(text).value();
    text = parts[1] + "null" + parts[3];
  }
  Json reply = parse_json(text);
  if (!has_key(reply, "answer") && !has_key(reply, "error") && !has_key(reply, "skip") &&
      !is_a_claim(reply))
    throw Error(
        R"(a reply is an object with "answer", "error" or "skip", or "text" or "satisfiable")");
  refuse_misspelt(reply, "units");
  return reply;
}

// A harness that only echoes its question has said nothing.
bool is_a_claim(const Json& reply) {
  if (has_key(reply, "answer") || has_key(reply, "input")) return false;
  return has_key(reply, "text")
             ? reply["text"].is_string()
             : has_key(reply, "satisfiable") && reply["satisfiable"].is_boolean();
}

void refuse_misspelt(const Json& object, const std::string& key) {
  if (object.contains(key)) return;
  for (const auto& each : object.items()) {
    const std::string hint = near_miss(each.key(), {key});
    // A word of its own, such as "tags" beside "flags", mostly starts otherwise.
    if (!hint.empty() && lower_case(each.key())[0] == key[0] && each.value().is_string())
      throw Error("unknown key " + quote(each.key()) + hint);
  }
}

bool are_equal(const Json& a, const Json& b) {
  std::vector<std::pair<const Json*, const Json*>> waiting{{&a, &b}};
  while (!waiting.empty()) {
    const Json& first = *waiting.back().first;
    const Json& second = *waiting.back().second;
    waiting.pop_back();
    if (first.is_primitive() && second.is_primitive()) {
      if (exact_text(first) != exact_text(second)) return false;
    } else if (first.type() != second.type() || first.size() != second.size()) {
      return false;
    } else if (first.is_array()) {
      for (std::size_t i = 0; i < first.size(); ++i) waiting.emplace_back(&first[i], &second[i]);
    } else {
      for (const auto& each : first.items()) {
        if (!second.contains(each.key())) return false;
        waiting.emplace_back(&each.value(), &second[each.key()]);
      }
    }
  }
  return true;
}

}  // namespace rapidtree::detail
