// The C library of Windows has no regexes, so these come from the C++ one, a line at a time.
#include "gens/system/posix_regex.hpp"

#include <algorithm>
#include <regex>

#include <rapidtree/error.hpp>

#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"

namespace rapidtree::detail {

struct PosixRegex::Compiled {
  std::regex regex;
};

PosixRegex::PosixRegex(const std::string& pattern) {
  try {
    compiled_ = std::make_shared<Compiled>(Compiled{std::regex(pattern, std::regex::extended)});
  } catch (const std::regex_error& error) {
    throw Error(quote(pattern) + " is not a regex: " + error.what());
  }
}

bool PosixRegex::occurs_in(std::string text) const {
  std::replace(text.begin(), text.end(), '\0', '\n');
  const std::vector<std::string_view> lines = split(text, '\n');
  return std::any_of(lines.begin(), lines.end(), [&](std::string_view line) {
    return std::regex_search(line.begin(), line.end(), compiled_->regex);
  });
}

std::optional<std::vector<std::string>> PosixRegex::groups_in(const std::string& line) const {
  std::smatch match;
  if (!std::regex_search(line, match, compiled_->regex)) return std::nullopt;
  return std::vector<std::string>(match.begin(), match.end());
}

}  // namespace rapidtree::detail
