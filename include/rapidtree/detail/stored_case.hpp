// A failing case as a regression file keeps it.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include <rapidtree/regression_file.hpp>

namespace rapidtree::detail {

/// One value that a generator of ours gave.
struct Pick {
  bool operator==(const Pick& other) const { return kind == other.kind && text == other.text; }

  std::string kind;  ///< "tree", or a word for the kind of input
  std::string text;
};

struct StoredCase {
  std::vector<Pick> picks;  ///< in the order in which they were made; the first is a tree
  std::size_t line = 0;
};

std::vector<StoredCase> stored_cases(const gtest::RegressionFile& file, const std::string& test);
void store_case(const gtest::RegressionFile& file, const std::string& test,
                const std::vector<Pick>& picks);

}  // namespace rapidtree::detail
