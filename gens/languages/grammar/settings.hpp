// The file beside a grammar that steers what is generated. Its format is in docs/grammars.md.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace rapidtree::detail::g4 {

/// Where in a text a setting holds.
struct Scope {
  enum class Kind { everywhere, in, under, outside };

  struct Parent {
    std::string name;                    // of a rule, a label or an alternative
    std::optional<std::size_t> operand;  // from 0
  };

  Kind kind = Kind::everywhere;
  std::vector<Parent> parents{};
};

struct Setting {
  enum class Kind {
    start,
    weight,
    off,
    values,
    lib,
    predicate,
    require,
    once,
    same,
    prelude,
    ending,
    encoding,
    ordinary,
  };

  Kind kind;
  std::string location;  // "file: line N: "
  Scope scope{};
  /// Of rules, tokens, labels or alternatives. Only `off`, `require` and `once` have several.
  std::vector<std::string> names{};
  /// The other words that follow, such as the texts of `values` or the folder of `lib`.
  std::vector<std::string> texts{};
  unsigned number = 0;
};

using Settings = std::vector<Setting>;

Settings read_settings(std::string_view text, const std::string& file);

/// Null if there is none of that kind.
const Setting* last_of(const Settings& settings, Setting::Kind kind);

}  // namespace rapidtree::detail::g4
