#include "gens/system/text_file.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>

#include <rapidtree/error.hpp>

#include "gens/base/text.hpp"

namespace rapidtree::detail {
namespace {

using namespace std::string_view_literals;

struct Encoding {
  std::size_t unit_bytes;
  bool big_endian;
};

// Without a byte-order mark, wide text shows by the zero bytes of its ASCII characters.
Encoding detect(std::string_view bytes) {
  if (starts_with(bytes, "\xFF\xFE\0\0"sv)) return {4, false};
  if (starts_with(bytes, "\0\0\xFE\xFF"sv)) return {4, true};
  if (starts_with(bytes, "\xFF\xFE")) return {2, false};
  if (starts_with(bytes, "\xFE\xFF")) return {2, true};
  const std::size_t zero = bytes.substr(0, 4).find('\0');
  if (zero != std::string_view::npos && bytes.size() % 2 == 0) return {2, zero % 2 == 0};
  return {1, false};
}

std::string narrow(std::string_view bytes, Encoding encoding) {
  std::string text;
  const auto next_unit = [&] {
    if (bytes.size() < encoding.unit_bytes) {
      throw ParseError("the text ends in the middle of a character", text, text.size());
    }
    char32_t unit = 0;
    for (std::size_t i = 0; i < encoding.unit_bytes; ++i) {
      const char byte = bytes[encoding.big_endian ? i : encoding.unit_bytes - 1 - i];
      unit = unit << 8 | static_cast<unsigned char>(byte);
    }
    bytes.remove_prefix(encoding.unit_bytes);
    return unit;
  };
  while (!bytes.empty()) {
    char32_t code = next_unit();
    if (code >= 0xD800 && code < 0xDC00) {
      const char32_t low = next_unit();
      if (low >= 0xDC00 && low < 0xE000) code = 0x10000 + ((code - 0xD800) << 10) + (low - 0xDC00);
    }
    if (is_surrogate(code) || code > 0x10FFFF) {
      throw ParseError("this is not valid UTF-16 or UTF-32", text, text.size());
    }
    text += encode(code);
  }
  return text;
}

std::string read_bytes(const std::string& path, std::size_t max_bytes) {
  const Descriptor file(path == "-" ? dup(STDIN_FILENO) : open(path.c_str(), O_RDONLY | O_CLOEXEC));
  if (!file.is_open()) throw_system_error("cannot open " + quote(path));
  std::string bytes;
  std::string block(std::size_t{1} << 16, '\0');
  while (const ssize_t count = read(file.get(), block.data(), block.size())) {
    if (count < 0 && errno == EINTR) continue;
    if (count < 0) throw_system_error("cannot read " + quote(path));
    if (bytes.size() + static_cast<std::size_t>(count) > max_bytes) {
      throw LimitError(name_of_file(path) + " is past the limit of " + std::to_string(max_bytes) +
                       " bytes");
    }
    bytes.append(block, 0, static_cast<std::size_t>(count));
  }
  return bytes;
}

}  // namespace

std::string decode_text(std::string_view bytes) {
  const Encoding encoding = detect(bytes);
  const std::string narrowed = encoding.unit_bytes == 1 ? "" : narrow(bytes, encoding);
  if (encoding.unit_bytes != 1) bytes = narrowed;
  while (starts_with(bytes, "\xEF\xBB\xBF")) bytes.remove_prefix(3);
  if (!bytes.empty() && bytes.back() == '\x1A') bytes.remove_suffix(1);  // DOS's end of file

  std::string text;
  text.reserve(bytes.size());
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    if (bytes[i] != '\r') {
      text += bytes[i];
    } else if (bytes.substr(i + 1, 1) != "\n") {
      text += '\n';
    }
  }
  const std::size_t bad = std::min(utf8_length(text), text.find('\0'));
  if (bad < text.size()) {
    throw ParseError("this is not UTF-8 or UTF-16 text; save the file as UTF-8", text, bad);
  }
  return text;
}

std::string name_of_file(const std::string& path) { return path == "-" ? "standard input" : path; }

std::string read_text_file(const std::string& path, std::size_t max_bytes) {
  try {
    return decode_text(read_bytes(path, max_bytes));
  } catch (const ParseError& error) {
    throw Error(name_of_file(path) + ": " + error.what());
  }
}

void throw_system_error(const std::string& what) {
  const int cause = errno;
  throw Error(what + ": " + std::generic_category().message(cause));
}

bool write_all(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t count = write(descriptor, bytes.data(), bytes.size());
    if (count < 0 && errno != EINTR) return false;
    if (count > 0) bytes.remove_prefix(static_cast<std::size_t>(count));
  }
  return true;
}

void Descriptor::reset(int number) {
  if (is_open()) close(number_);
  number_ = number;
}

}  // namespace rapidtree::detail
