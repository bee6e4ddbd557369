// The format: the line `rapidtree regressions 1`, then for each case a quoted test name, a space
// and a tree. Blank lines and lines that start with # are kept and not read.
#include <rapidtree/regression_file.hpp>

#include <fcntl.h>
#include <sys/file.h>

#include <algorithm>
#include <cerrno>

#include <rapidtree/error.hpp>
#include <rapidtree/limits.hpp>

#include "adapters/gtest/regression_format.hpp"
#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/base/utf8.hpp"
#include "gens/system/atomic_file.hpp"
#include "gens/system/descriptor.hpp"
#include "gens/system/text_file.hpp"

namespace rapidtree {
namespace {

constexpr std::string_view heading = "rapidtree regressions";
constexpr unsigned format_version = 1;

void check_heading(std::string_view line, std::string_view text, std::size_t offset) {
  std::vector<std::string> words;
  for (; !line.empty(); line.remove_prefix(detail::space_length(line))) {
    words.emplace_back(line.substr(0, std::max<std::size_t>(1, detail::word_length(line))));
    line.remove_prefix(words.back().size());
  }
  const auto version = detail::to_number<unsigned>(words.back());
  words.pop_back();
  if (detail::join(words, " ") != heading || version.value_or(0) == 0) {
    throw ParseError("this is not a regression file: it must start with 'rapidtree regressions 1'",
                     text, offset);
  }
  if (*version > format_version) {
    throw ParseError("this file has version " + std::to_string(*version) +
                         ", from a newer rapidtree; this one reads version " +
                         std::to_string(format_version),
                     text, offset);
  }
}

std::string text_of(const std::string& path) {
  std::error_code error;
  return std::filesystem::exists(path, error) || error
             ? detail::read_text_file(path, limits::file_bytes)
             : "";
}

detail::Regressions read_naming_the_file(const std::string& path, std::string_view text,
                                         const std::string& test) {
  try {
    return detail::read_regressions(text, test);
  } catch (const ParseError& error) {
    throw Error(path + ": " + error.what());
  }
}

}  // namespace

detail::Regressions detail::read_regressions(std::string_view text, const std::string& test) {
  Regressions found;
  std::size_t number = 0;
  for (const std::string_view untrimmed : split(text, '\n')) {
    ++number;
    const std::string_view line = trim(untrimmed);
    if (line.empty() || line[0] == '#') continue;
    auto offset = static_cast<std::size_t>(line.data() - text.data());
    if (!std::exchange(found.has_heading, true)) {
      check_heading(line, text, offset);
      continue;
    }
    if (line[0] != '"') throw ParseError("expected a test's name in quotes", text, offset);
    const std::string_view up_to_end = text.substr(0, offset + line.size());
    const std::string name = read_json_string(up_to_end, offset);
    const std::string_view tree = trim(up_to_end.substr(offset));
    if (tree.empty()) throw ParseError("expected a tree", text, offset);
    if (name == test) found.cases.push_back({std::string(tree), number});
  }
  return found;
}

namespace gtest {

std::vector<RegressionFile::Case> RegressionFile::cases(const std::string& test) const {
  return read_naming_the_file(path_, text_of(path_), test).cases;
}

void RegressionFile::add(const std::string& test, const std::string& tree) const {
  if (detail::trim(tree).empty() || tree.find_first_of("\n\r") != std::string::npos ||
      !detail::is_utf8(tree)) {
    throw Error("a case is one line of UTF-8 text, not " + detail::quote(tree));
  }
  std::error_code error;
  const std::filesystem::path path =
      std::filesystem::weakly_canonical(std::filesystem::absolute(path_), error);
  if (!error) std::filesystem::create_directories(path.parent_path(), error);
  if (error) throw Error("cannot write " + detail::quote(path_) + ": " + error.message());

  // The file itself is replaced, so the lock is on its folder.
  const detail::Descriptor folder(
      open(path.parent_path().c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
  while (flock(folder.get(), LOCK_EX) != 0) {
    if (errno != EINTR)
      detail::throw_system_error("cannot lock the folder of " + detail::quote(path_));
  }
  std::string text = text_of(path_);
  const detail::Regressions known = read_naming_the_file(path_, text, test);
  if (std::any_of(known.cases.begin(), known.cases.end(),
                  [&](const Case& each) { return each.tree == tree; }))
    return;
  if (!text.empty() && text.back() != '\n') text += '\n';
  if (!known.has_heading)
    text += std::string(heading) + " " + std::to_string(format_version) + "\n";
  detail::replace_file(path, text + detail::json_string(test) + " " + tree + "\n");
}

}  // namespace gtest
}  // namespace rapidtree
