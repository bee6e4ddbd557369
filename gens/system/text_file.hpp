// The one place where files become text, so that every reader takes them as people save them.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "gens/system/descriptor.hpp"

namespace rapidtree::detail {

/// What becomes of a text in a legacy code page, which cannot be told from another.
enum class Legacy { refused, latin1 };

/// UTF-8 with LF line ends, from UTF-8, UTF-16 or UTF-32 with any line ends. Throws ParseError.
std::string decode_text(std::string_view bytes, Legacy legacy = Legacy::refused);

/// With LF for each CRLF and each lone CR.
std::string with_line_feeds(std::string_view bytes);

/// How a file holds its text.
struct TextForm {
  /// The form of those bytes, and their text in UTF-8. Any bytes have one, if only as Latin-1. Line
  /// ends become LF if all are CRLF and `keeps_line_ends` is not set.
  static std::pair<TextForm, std::string> of(std::string_view bytes, bool keeps_line_ends = false);
  /// The reverse. Nothing if the encoding lacks a character.
  std::optional<std::string> bytes_of(std::string_view text) const;

  std::size_t unit_bytes = 1;
  bool is_big_endian = false;
  bool is_latin1 = false;
  bool has_mark = false;
  bool has_crlf = false;
};

/// The file `path`, or standard input for "-", as it is.
std::string read_file_bytes(const std::string& path, std::size_t max_bytes);

/// What to call the file `path` in a message.
std::string name_of_file(const std::string& path);

/// The decoded text of the file `path`, or of standard input for "-". Errors name the file.
std::string read_text_file(const std::string& path, std::size_t max_bytes,
                           Legacy legacy = Legacy::refused);

/// Reads a file line by line as it comes, so that it can stand at the end of a pipe. It takes the
/// same encodings and line ends, but does not check that a line is UTF-8.
class LineReader {
 public:
  LineReader(const std::string& path, std::size_t max_line_bytes);

  /// Nothing at the end. `before_waiting` is called whenever more must be read first.
  std::optional<std::string> next(const std::function<void()>& before_waiting);

 private:
  bool read_more();

  std::string path_;
  std::size_t max_line_bytes_;
  Descriptor file_;
  std::string unread_;
  std::size_t start_ = 0;  // of the next line in unread_
  bool is_first_block_ = true;
  bool follows_carriage_return_ = false;
};

}  // namespace rapidtree::detail
