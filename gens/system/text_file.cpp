#include "gens/system/text_file.hpp"

#include <algorithm>
#include <utility>

#include <boost/algorithm/string/replace.hpp>
#include <boost/locale/utf.hpp>

#include <rapidtree/error.hpp>

#include "gens/base/check_limit.hpp"
#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/base/utf8.hpp"
#include "gens/system/descriptor.hpp"

namespace rapidtree::detail {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";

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

// `Unit` is char16_t or char32_t.
template <class Unit>
std::string narrow(std::string_view bytes, bool big_endian) {
  std::basic_string<Unit> units(bytes.size() / sizeof(Unit), 0);
  for (std::size_t at = 0; at < units.size() * sizeof(Unit); ++at) {
    const std::size_t place = at % sizeof(Unit);
    const std::size_t shift = 8 * (big_endian ? sizeof(Unit) - 1 - place : place);
    const char32_t byte = static_cast<unsigned char>(bytes[at]);
    units[at / sizeof(Unit)] |= static_cast<Unit>(byte << shift);
  }
  std::string text;
  bool is_cut_short = bytes.size() % sizeof(Unit) != 0;
  for (auto next = units.cbegin(); next != units.cend();) {
    const auto code = boost::locale::utf::utf_traits<Unit>::decode(next, units.cend());
    if (code == boost::locale::utf::illegal) {
      throw ParseError("this is not valid UTF-16 or UTF-32", text, text.size());
    }
    if (code == boost::locale::utf::incomplete) {
      is_cut_short = true;
    } else {
      text += encode(code);
    }
  }
  if (is_cut_short) {
    throw ParseError("the text ends in the middle of a character", text, text.size());
  }
  return text;
}

std::string widen(std::string_view text, std::size_t unit_bytes, bool big_endian) {
  std::string bytes;
  for (const char32_t code : decode(text)) {
    const bool takes_two = unit_bytes == 2 && is_astral(code);
    for (const char32_t unit : takes_two ? surrogate_pair(code) : std::u32string(1, code)) {
      for (std::size_t place = 0; place < unit_bytes; ++place)
        bytes += static_cast<char>(unit >> 8 * (big_endian ? unit_bytes - 1 - place : place));
    }
  }
  return bytes;
}

std::string to_utf8(std::string_view bytes, Encoding encoding) {
  if (encoding.unit_bytes == 2) return narrow<char16_t>(bytes, encoding.big_endian);
  if (encoding.unit_bytes == 4) return narrow<char32_t>(bytes, encoding.big_endian);
  return std::string(bytes);
}

// Without a mark, a binary file could pass for UTF-16, but its text would not be mostly ASCII.
std::optional<std::string> wide_text_of(std::string_view bytes, Encoding encoding) {
  try {
    const std::string text = to_utf8(bytes, encoding);
    const bool is_likely = starts_with(text, byte_order_mark) || text.size() < bytes.size() * 3 / 4;
    if (is_likely && text.find('\0') == std::string::npos) return text;
  } catch (const ParseError&) {  // then it is not wide text
  }
  return std::nullopt;
}

// Appends the rest of the file to `bytes`.
std::string read_bytes(const Descriptor& file, const std::string& path, std::size_t max_bytes,
                       std::string bytes = "") {
  std::string block(std::size_t{1} << 16, '\0');
  while (const std::ptrdiff_t count = read_some(file.get(), block.data(), block.size())) {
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

std::string with_line_feeds(std::string_view bytes) {
  std::string text;
  text.reserve(bytes.size());
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    if (bytes[i] != '\r') {
      text += bytes[i];
    } else if (bytes.substr(i + 1, 1) != "\n") {
      text += '\n';
    }
  }
  return text;
}

std::string decode_text(std::string_view bytes, Legacy legacy) {
  const std::string narrowed = to_utf8(bytes, detect(bytes));
  bytes = narrowed;
  while (starts_with(bytes, byte_order_mark)) bytes.remove_prefix(byte_order_mark.size());
  if (!bytes.empty() && bytes.back() == '\x1A') bytes.remove_suffix(1);  // DOS's end of file

  std::string text = with_line_feeds(bytes);
  if (legacy == Legacy::latin1 && !is_utf8(text)) text = from_latin1(text);
  const std::size_t bad = std::min(utf8_length(text), text.find('\0'));
  if (bad < text.size()) {
    throw ParseError("this is not UTF-8 or UTF-16 text; save the file as UTF-8", text, bad);
  }
  return text;
}

std::pair<TextForm, std::string> TextForm::of(std::string_view bytes, bool keeps_line_ends) {
  TextForm form;
  std::string text(bytes);
  if (const Encoding encoding = detect(bytes); encoding.unit_bytes != 1) {
    if (std::optional<std::string> wide = wide_text_of(bytes, encoding)) {
      form = {encoding.unit_bytes, encoding.big_endian};
      text = std::move(*wide);
    }
  }
  form.has_mark = starts_with(text, byte_order_mark);
  if (form.has_mark) text.erase(0, byte_order_mark.size());
  form.is_latin1 = !is_utf8(text);
  if (form.is_latin1) text = from_latin1(text);
  std::string with_lf = boost::replace_all_copy(text, "\r\n", "\n");
  const auto lines = static_cast<std::size_t>(std::count(text.begin(), text.end(), '\n'));
  form.has_crlf = !keeps_line_ends && lines != 0 && with_lf.size() + lines == text.size();
  return {form, std::move(form.has_crlf ? with_lf : text)};
}

std::optional<std::string> TextForm::bytes_of(std::string_view text) const {
  std::optional<std::string> bytes = is_latin1 ? to_latin1(text) : std::string(text);
  if (!bytes) return std::nullopt;
  if (has_crlf) boost::replace_all(*bytes, "\n", "\r\n");
  if (has_mark) bytes->insert(0, byte_order_mark);
  return unit_bytes == 1 ? bytes : widen(*bytes, unit_bytes, is_big_endian);
}

std::string read_file_bytes(const std::string& path, std::size_t max_bytes) {
  return read_bytes(Descriptor(open_to_read(path)), path, max_bytes);
}

std::string name_of_file(const std::string& path) { return path == "-" ? "standard input" : path; }

std::string read_text_file(const std::string& path, std::size_t max_bytes, Legacy legacy) {
  try {
    return decode_text(read_file_bytes(path, max_bytes), legacy);
  } catch (const ParseError& error) {
    throw Error(name_of_file(path) + ": " + error.what());
  }
}

LineReader::LineReader(const std::string& path, std::size_t max_line_bytes)
    : path_(path), max_line_bytes_(max_line_bytes), file_(open_to_read(path)) {}

bool LineReader::read_more() {
  unread_.erase(0, std::exchange(start_, 0));
  check_limit(unread_.size(), max_line_bytes_, "bytes in one line");
  std::string block(std::size_t{1} << 16, '\0');
  const std::ptrdiff_t count = read_some(file_.get(), block.data(), block.size());
  if (count < 0) throw_system_error("cannot read " + quote(path_));
  block.resize(static_cast<std::size_t>(count));
  if (std::exchange(is_first_block_, false) && detect(block).unit_bytes != 1) {
    try {
      block = decode_text(read_bytes(file_, path_, max_line_bytes_, block));
    } catch (const ParseError& error) {
      throw Error(name_of_file(path_) + ": " + error.what());
    }
  }
  unread_ += block;
  return count > 0;
}

std::optional<std::string> LineReader::next(const std::function<void()>& before_waiting) {
  for (std::size_t searched = 0;;) {
    if (start_ < unread_.size() && std::exchange(follows_carriage_return_, false)) {
      if (unread_[start_] == '\n') ++start_;
    }
    const std::size_t end = unread_.find_first_of("\r\n", start_ + searched);
    if (end != std::string::npos) {
      follows_carriage_return_ = unread_[end] == '\r';
      const std::size_t start = std::exchange(start_, end + 1);
      return unread_.substr(start, end - start);
    }
    searched = unread_.size() - start_;
    before_waiting();
    if (read_more()) continue;
    if (unread_.empty() || unread_ == "\x1A") return std::nullopt;
    return std::exchange(unread_, "");
  }
}

}  // namespace rapidtree::detail
