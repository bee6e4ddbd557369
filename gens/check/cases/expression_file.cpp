#include "gens/check/cases/expression_file.hpp"

#include <algorithm>

#include <rapidtree/error.hpp>
#include <rapidtree/limits.hpp>

#include "gens/base/text.hpp"
#include "gens/base/warning.hpp"
#include "gens/syntax/notation_data.hpp"
#include "gens/system/text_file.hpp"

namespace rapidtree::detail {
namespace {

// Where spaces are letters, one at an end of a line may be meant or may be a mistake.
void refuse_doubtful_spaces(std::string_view part) {
  const std::string_view trimmed = trim(part);
  if (const std::size_t second_line = part.find('\n'); second_line != std::string_view::npos) {
    throw ParseError("the file must hold one expression, on one line", part, second_line + 1);
  }
  if (trimmed.size() == part.size()) return;
  throw ParseError(
      "white space at an end of the line would be part of the expression; remove it, or write it "
      "as [ ]",
      part, trimmed.data() == part.data() ? trimmed.size() : 0);
}

}  // namespace

ExpressionFile::ExpressionFile(const std::string& path)
    : ExpressionFile(path, read_file_bytes(path, limits::file_bytes)) {}

ExpressionFile::ExpressionFile(const std::string& path, std::string_view bytes)
    : name_(name_of_file(path)) {
  try {
    text_ = decode_text(bytes);
  } catch (const ParseError& error) {
    throw Error(name_ + ": " + error.what());
  }
}

std::vector<std::string_view> ExpressionFile::lines() const {
  std::vector<std::string_view> all = split(text_, '\n');
  all.erase(std::remove_if(all.begin(), all.end(),
                           [](std::string_view line) { return space_length(line) == line.size(); }),
            all.end());
  return all;
}

std::string_view ExpressionFile::whole() const {
  const std::vector<std::string_view> all = lines();
  if (all.empty()) throw Error(name_ + " holds no expression");
  return {all[0].data(),
          static_cast<std::size_t>(all.back().data() - all[0].data()) + all.back().size()};
}

Tree ExpressionFile::parse(std::string_view part, const Language& language,
                           const std::string& dialect) const {
  const auto start = static_cast<std::size_t>(part.data() - text_.data());
  const auto located = [&](const std::string& reason, std::size_t offset) {
    return name_ + ": " + ParseError(reason, text_, start + offset).what();
  };
  // Finding a line takes a pass through the file, so a warning that will not be shown gets none.
  const WarningScope locating([&](const Warning& warning) {
    if (++warnings_ > most_warnings + 1) return;
    warn({located(warning.reason, warning.offset.value_or(0))});
  });
  try {
    if (data_of(language.dialect(dialect)).table.spaces_matter) refuse_doubtful_spaces(part);
    return language.parse(part, dialect);
  } catch (const ParseError& error) {
    throw Error(located(error.reason(), error.offset()));
  }
}

std::string ExpressionFile::location_of(std::string_view part) const {
  return name_ + ": line " + std::to_string(std::count(text_.data(), part.data(), '\n') + 1);
}

}  // namespace rapidtree::detail
