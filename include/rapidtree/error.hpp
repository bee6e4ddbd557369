#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>
#include <string_view>

namespace rapidtree {

/// The base of every exception that the library throws.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A request past one of rapidtree::limits.
class LimitError : public Error {
 public:
  using Error::Error;
};

/// The reference cannot tell the answer for this one case, and will not guess.
class GaveUp : public LimitError {
 public:
  using LimitError::LimitError;
};

/// Text that cannot be read. The message has the line, the column and a caret.
class ParseError : public Error {
 public:
  /// A fault at byte `offset` of `text`.
  ParseError(const std::string& reason, std::string_view text, std::size_t offset);

  /// The cause, without the location.
  std::string reason() const { return reason_.what(); }
  /// The location, in bytes from the start of the text.
  std::size_t offset() const { return offset_; }

 private:
  std::runtime_error reason_;  // unlike a string, it is copied without throwing
  std::size_t offset_;
};

}  // namespace rapidtree
