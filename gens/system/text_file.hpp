// The one place where files become text, so that every reader takes them as people save them.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "gens/system/descriptor.hpp"

namespace rapidtree::detail {

/// What becomes of a text in a legacy code page, which cannot be told from another.
enum class Legacy { refused, latin1 };

/// UTF-8 with LF line ends, from UTF-8, UTF-16 or UTF-32 with any line ends. Throws ParseError.
std::string decode_text(std::string_view bytes, Legacy legacy = Legacy::refused);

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
