// The JSON lines that go to a harness and come from it. docs/harnesses.md is their manual.
#pragma once

#include <string>
#include <string_view>

#include <nlohmann/json.hpp>

namespace rapidtree::detail {

using Json = nlohmann::ordered_json;

/// On one line, with bytes that are not UTF-8 replaced.
std::string line_of(const Json& json);
/// Throws an Error with the column, also where it nests too deeply to be handled.
Json parse_json(std::string_view text);

/// Whether it speaks of the whole expression: with a rewritten "text", or with "satisfiable".
bool is_a_claim(const Json& reply);

/// A claim, or an object with "answer", "error" or "skip"; or else it throws an Error. An answer of
/// NaN or Infinity, which is not JSON but which Python writes, becomes null.
Json parse_reply(std::string_view line);

/// Other keys are ignored, so a mistake in an optional one would silently change the meaning. This
/// throws an Error for one that is a letter or two away from `key`.
void refuse_misspelt(const Json& object, const std::string& key);

inline bool has_key(const Json& json, const char* key) {
  return json.is_object() && json.contains(key);
}

/// Numbers are compared exactly, whatever their types, and the order of keys does not count.
bool are_equal(const Json& a, const Json& b);

}  // namespace rapidtree::detail
