// A TOML table read key by key, with errors that name the line.
#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include <rapidtree/error.hpp>
#include <rapidtree/signature.hpp>

#include "adapters/toml/tomlplusplus.hpp"
#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"

namespace rapidtree::detail {

inline std::string at_line(const toml::source_region& location, const std::string& reason) {
  return "line " + std::to_string(location.begin.line) + ": " + reason;
}

[[noreturn]] inline void fail(const toml::source_region& location, const std::string& reason) {
  throw Error(at_line(location, reason));
}

template <class Work>
auto blaming(const toml::node& node, Work work) {
  try {
    return work();
  } catch (const Error& error) {
    fail(node.source(), error.what());
  }
}

template <class Value>
Value value_of(const toml::node& node, const std::string& key) {
  const std::optional<Value> value =
      std::is_same_v<Value, double> ? node.value<Value>() : node.value_exact<Value>();
  if (value) return *value;
  const char* kind = std::is_same_v<Value, std::string> ? "text in quotes"
                     : std::is_same_v<Value, bool>      ? "true or false"
                     : std::is_same_v<Value, double>    ? "a number"
                                                        : "a whole number";
  fail(node.source(), quote(key) + " takes " + kind);
}

// A TOML table whose keys are all known.
class Section {
 public:
  Section(const toml::table& table, const std::vector<std::string>& keys) : table_(table) {
    for (const auto& [key, value] : table) {
      if (std::find(keys.begin(), keys.end(), key.str()) == keys.end()) {
        fail(key.source(), "unknown key " + quote(key.str()) + suggestion(key.str(), keys));
      }
    }
  }

  bool has(const std::string& key) const { return table_.contains(key); }
  /// The key's value, or the whole table, to point at in a message.
  const toml::node& at(const std::string& key) const {
    return has(key) ? *table_.get(key) : table_;
  }

  template <class Value>
  Value get(const std::string& key, Value otherwise) const {
    return has(key) ? value_of<Value>(at(key), key) : otherwise;
  }

  int bounded(const std::string& key, std::int64_t most) const {
    const auto number = get<std::int64_t>(key, 0);
    if (number < 0 || number > most)
      fail(at(key).source(), quote(key) + " runs from 0 to " + std::to_string(most));
    return static_cast<int>(number);
  }

  template <class Value>
  std::vector<Value> list(const std::string& key) const {
    std::vector<Value> values;
    if (!has(key)) return values;
    if (!at(key).is_array()) fail(at(key).source(), quote(key) + " takes a list in [ ]");
    for (const toml::node& each : *at(key).as_array()) values.push_back(value_of<Value>(each, key));
    return values;
  }

  template <class Range, class Bound>
  Range range(const std::string& key) const {
    const std::vector<Bound> bounds = list<Bound>(key);
    if (bounds.size() != 2) fail(at(key).source(), quote(key) + " takes [least, greatest]");
    return {bounds[0], bounds[1]};
  }

  Sort sort(const std::string& key, const std::string& text) const {
    return blaming(at(key), [&] {
      std::optional<Sort> all;
      for (const std::string_view name : split(text, '|')) {
        const Sort one(std::string(trim(name)));
        all = all ? *all | one : one;
      }
      return all.value();
    });
  }

 private:
  const toml::table& table_;
};

}  // namespace rapidtree::detail
