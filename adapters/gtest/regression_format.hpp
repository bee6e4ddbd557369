#pragma once

#include <string_view>

#include <rapidtree/regression_file.hpp>

namespace rapidtree::detail {

struct Regressions {
  bool has_heading = false;
  std::vector<gtest::RegressionFile::Case> cases;
};

/// One test's cases in the text of a regression file; throws ParseError.
Regressions read_regressions(std::string_view text, const std::string& test);

}  // namespace rapidtree::detail
