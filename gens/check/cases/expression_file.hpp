// A file of expressions, with errors that name their location in it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include <rapidtree/language.hpp>

namespace rapidtree::detail {

class ExpressionFile {
 public:
  /// "-" is standard input.
  explicit ExpressionFile(const std::string& path);
  ExpressionFile(const std::string& path, std::string_view bytes);

  /// The lines that are not blank.
  std::vector<std::string_view> lines() const;
  /// From the first of them to the last.
  std::string_view whole() const;

  /// Parses one of the above.
  Tree parse(std::string_view part, const Language& language, const std::string& dialect) const;
  /// "FILE: line N"
  std::string location_of(std::string_view part) const;

  std::string_view text() const { return text_; }

 private:
  std::string name_;
  std::string text_;
  mutable std::size_t warnings_ = 0;
};

}  // namespace rapidtree::detail
