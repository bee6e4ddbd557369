// The file beside a grammar that steers what is generated. Its format is in docs/grammars.md.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace rapidtree::detail::g4 {

struct Setting {
  enum class Kind { start, weight, off, values, lib, predicate };

  Kind kind;
  std::string name;  // of a rule, a token, a label or a folder, or the code of a predicate
  std::int64_t weight;
  std::vector<std::string> values;
  std::string location;  // "file: line N: "
  bool truth = false;
};

std::vector<Setting> read_settings(std::string_view text, const std::string& file);

}  // namespace rapidtree::detail::g4
