#include "gens/system/posix_regex.hpp"

#include <regex.h>

#include <algorithm>
#include <array>

#include <rapidtree/error.hpp>

#include "gens/base/quoting.hpp"

namespace rapidtree::detail {

struct PosixRegex::Compiled : regex_t {};

PosixRegex::PosixRegex(const std::string& pattern) {
  auto compiled = std::make_unique<Compiled>();
  if (const int code = regcomp(compiled.get(), pattern.c_str(), REG_EXTENDED | REG_NEWLINE)) {
    std::array<char, 128> reason{};
    regerror(code, compiled.get(), reason.data(), reason.size());
    throw Error(quote(pattern) + " is not a regex: " + reason.data());
  }
  compiled_.reset(compiled.release(), [](Compiled* each) {
    regfree(each);
    delete each;
  });
}

bool PosixRegex::occurs_in(std::string text) const {
  std::replace(text.begin(), text.end(), '\0', '\n');
  return regexec(compiled_.get(), text.c_str(), 0, nullptr, 0) == 0;
}

std::optional<std::vector<std::string>> PosixRegex::groups_in(const std::string& line) const {
  std::vector<regmatch_t> spans(compiled_->re_nsub + 1);
  if (regexec(compiled_.get(), line.c_str(), spans.size(), spans.data(), 0) != 0) return {};
  std::vector<std::string> groups(spans.size());
  for (std::size_t i = 0; i < spans.size(); ++i) {
    if (spans[i].rm_so >= 0)
      groups[i].assign(line.data() + spans[i].rm_so, line.data() + spans[i].rm_eo);
  }
  return groups;
}

}  // namespace rapidtree::detail
