#pragma once

#include <string_view>

#include <rapidtree/detail/stored_case.hpp>

namespace rapidtree::detail {

struct Regressions {
  unsigned version = 0;            // 0 while there is no heading
  std::size_t version_offset = 0;  // of its last digit
  std::vector<StoredCase> cases;
};

/// One test's cases in the text of a regression file; throws ParseError.
Regressions read_regressions(std::string_view text, const std::string& test);

}  // namespace rapidtree::detail
