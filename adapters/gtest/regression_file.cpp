// The format: the line `rapidtree regressions N`, then for each case a quoted test name, a space
// and a tree. Blank lines and lines that start with # are kept and not read. Version 2 lets further
// picks of a case follow it, each as a line `+ KIND TEXT`. A file stays at version 1 until it needs
// that.
#include <rapidtree/regression_file.hpp>

#include <algorithm>

#include <rapidtree/error.hpp>
#include <rapidtree/limits.hpp>

#include "adapters/gtest/regression_format.hpp"
#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/base/utf8.hpp"
#include "gens/system/atomic_file.hpp"
#include "gens/system/paths.hpp"
#include "gens/system/text_file.hpp"

namespace rapidtree {
namespace {

constexpr std::string_view heading = "rapidtree regressions";
constexpr unsigned format_version = 2;

unsigned read_heading(std::string_view line, std::string_view text, std::size_t offset) {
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
                         ", from a newer rapidtree; this one reads up to version " +
                         std::to_string(format_version),
                     text, offset);
  }
  return *version;
}

detail::Pick read_further_pick(std::string_view line, std::string_view text, std::size_t offset) {
  line = detail::trim(line.substr(1));
  const std::string_view kind = line.substr(0, detail::word_length(line));
  const std::string_view value = detail::trim(line.substr(kind.size()));
  if (kind.empty()) throw ParseError("expected the kind of a pick", text, offset);
  return {std::string(kind), std::string(value)};
}

std::string lines_of(const std::string& test, const std::vector<detail::Pick>& picks) {
  std::string lines;
  for (const detail::Pick& pick : picks) {
    const bool is_blank = lines.empty() && detail::trim(pick.text).empty();
    if (is_blank || pick.text.find_first_of("\n\r") != std::string::npos ||
        !detail::is_utf8(pick.text)) {
      throw Error("a case is one line of UTF-8 text, not " + detail::quote(pick.text));
    }
    lines += lines.empty() ? detail::json_string(test) : "+ " + pick.kind;
    lines += " " + pick.text + "\n";
  }
  return lines;
}

std::string text_of(const std::string& path) {
  std::error_code error;
  return std::filesystem::exists(detail::to_path(path), error) || error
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
  std::optional<std::string> last_name;
  for (const std::string_view untrimmed : split(text, '\n')) {
    ++number;
    const std::string_view line = trim(untrimmed);
    if (line.empty() || line[0] == '#') continue;
    auto offset = static_cast<std::size_t>(line.data() - text.data());
    if (found.version == 0) {
      found.version = read_heading(line, text, offset);
      found.version_offset = offset + line.size() - 1;
      continue;
    }
    if (line[0] == '+' && found.version >= 2 && last_name) {
      Pick pick = read_further_pick(line, text, offset);
      if (last_name == test) found.cases.back().picks.push_back(std::move(pick));
      continue;
    }
    if (line[0] != '"') throw ParseError("expected a test's name in quotes", text, offset);
    const std::string_view up_to_end = text.substr(0, offset + line.size());
    last_name = read_json_string(up_to_end, offset);
    const std::string_view tree = trim(up_to_end.substr(offset));
    if (tree.empty()) throw ParseError("expected a tree", text, offset);
    if (last_name == test) found.cases.push_back({{{"tree", std::string(tree)}}, number});
  }
  return found;
}

std::vector<detail::StoredCase> detail::stored_cases(const gtest::RegressionFile& file,
                                                     const std::string& test) {
  return read_naming_the_file(file.path(), text_of(file.path()), test).cases;
}

void detail::store_case(const gtest::RegressionFile& file, const std::string& test,
                        const std::vector<Pick>& picks) {
  const std::string lines = lines_of(test, picks);
  std::error_code error;
  const std::filesystem::path path =
      std::filesystem::weakly_canonical(std::filesystem::absolute(to_path(file.path())), error);
  if (!error) std::filesystem::create_directories(path.parent_path(), error);
  if (error) throw Error("cannot write " + quote(file.path()) + ": " + error.message());

  // The file itself is replaced, so the lock is on its folder.
  const FolderLock lock(path.parent_path());
  std::string text = text_of(file.path());
  const Regressions known = read_naming_the_file(file.path(), text, test);
  const auto is_the_same = [&](const StoredCase& each) { return each.picks == picks; };
  if (std::any_of(known.cases.begin(), known.cases.end(), is_the_same)) return;

  const unsigned needed = picks.size() > 1 ? 2 : 1;
  if (!text.empty() && text.back() != '\n') text += '\n';
  if (known.version == 0) {
    text += std::string(heading) + " " + std::to_string(needed) + "\n";
  } else if (known.version < needed) {
    text.replace(known.version_offset, 1, std::to_string(needed));
  }
  replace_file(path, text + lines);
}

namespace gtest {

std::vector<RegressionFile::Case> RegressionFile::cases(const std::string& test) const {
  std::vector<Case> cases;
  for (const detail::StoredCase& each : detail::stored_cases(*this, test)) {
    cases.push_back({each.picks[0].text, each.line});
  }
  return cases;
}

void RegressionFile::add(const std::string& test, const std::string& tree) const {
  detail::store_case(*this, test, {{"tree", tree}});
}

}  // namespace gtest
}  // namespace rapidtree
