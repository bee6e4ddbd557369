// The one place where files become text, so that every reader takes them as people save them.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace rapidtree::detail {

/// UTF-8 with LF line ends, from UTF-8, UTF-16 or UTF-32 with any line ends. A legacy code page
/// cannot be told from another, so it is a ParseError.
std::string decode_text(std::string_view bytes);

/// What to call the file `path` in a message.
std::string name_of_file(const std::string& path);

/// The decoded text of the file `path`, or of standard input for "-". Errors name the file.
std::string read_text_file(const std::string& path, std::size_t max_bytes);

}  // namespace rapidtree::detail
