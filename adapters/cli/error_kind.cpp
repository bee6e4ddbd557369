// Each recogniser keeps the part of a report that does not depend on the input, so no message,
// value or address. The most telling one that fits is taken.
#include "adapters/cli/error_kind.hpp"

#include <algorithm>
#include <vector>

#include "adapters/cli/posix_regex.hpp"
#include "gens/base/text.hpp"

namespace rapidtree::cli {
namespace {

using Lines = std::vector<std::string>;
using Kind = std::optional<std::string>;

// The starts of the last lines, without colours. A report comes at the end.
Lines last_lines(std::string_view output) {
  constexpr std::size_t most_bytes = std::size_t{1} << 18;
  constexpr std::size_t longest_line = 500;
  output.remove_prefix(output.size() - std::min(output.size(), most_bytes));
  Lines lines;
  for (const std::string_view coloured : detail::split(output, '\n')) {
    std::string& line = lines.emplace_back(coloured.substr(0, longest_line));
    for (std::size_t escape = 0; (escape = line.find("\033[")) != std::string::npos;) {
      line.erase(escape, std::min(line.find('m', escape), line.size()) - escape + 1);
    }
  }
  return lines;
}

// The groups of the first of these lines that fits, with spaces between them.
template <class Line>
Kind first_fit(const PosixRegex& pattern, Line line, Line end) {
  for (; line != end; ++line) {
    if (const auto groups = pattern.groups_in(*line)) {
      return detail::join({groups->begin() + 1, groups->end()}, " ");
    }
  }
  return std::nullopt;
}

Kind first_fit(const PosixRegex& pattern, const Lines& lines) {
  return first_fit(pattern, lines.begin(), lines.end());
}

Kind sanitizer_report(const Lines& lines) {
  static const PosixRegex heading("^[=0-9]*[A-Z]+: ([A-Za-z]+Sanitizer: [-a-zA-Z]+)");
  static const PosixRegex frame("^ +#[0-9]+ (0x[0-9a-f]+ +)?(in )?(.*)");
  static const PosixRegex of_the_runtime(
      "__interceptor_|__[a-z]*san_|libsanitizer|compiler-rt|/libc\\.so|/lib[a-z]*san\\.so|sysdeps/|"
      "^(malloc|calloc|realloc|free|operator new|operator delete|raise|abort)\\b");
  static const PosixRegex undefined("^([^ ]+:[0-9]+:[0-9]+): (runtime error):");
  Kind kind = first_fit(heading, lines);
  if (!kind) return first_fit(undefined, lines);
  for (const std::string& line : lines) {
    const auto groups = frame.groups_in(line);
    if (groups && !of_the_runtime.occurs_in(groups->back())) return *kind + " in " + groups->back();
  }
  return kind;
}

Kind failed_assertion(const Lines& lines) {
  static const std::vector<PosixRegex> places{
      PosixRegex("([^ :]+:[0-9]+): .*Assertion .* failed"),               // glibc, libstdc++
      PosixRegex("Assertion failed: .*[(,] ?([^ ]+[:,] .*[0-9]+)[).]$"),  // musl, the BSDs
      PosixRegex("([^ []+[:(][0-9]+\\)?)] +Check failed"),                // Abseil, glog
      PosixRegex("panicked at .*\\b([^ ]+\\.rs:[0-9]+)"),                 // Rust
  };
  for (const PosixRegex& place : places) {
    if (const Kind found = first_fit(place, lines)) return "the assertion at " + *found;
  }
  return std::nullopt;
}

// Python names the exception on the first line after the last indented place.
Kind python_exception(const Lines& lines) {
  static const PosixRegex place("^  File \"(.*)\", (line [0-9]+)");
  static const PosixRegex type("^([A-Za-z_][A-Za-z0-9_.<>]*)(: .*)?$");
  const auto last_place = std::find_if(
      lines.rbegin(), lines.rend(), [](const std::string& line) { return place.occurs_in(line); });
  if (last_place == lines.rend()) return std::nullopt;
  for (auto line = last_place.base(); line != lines.end(); ++line) {
    const auto groups = type.groups_in(*line);
    if (!groups) continue;
    if (groups->at(1) != "AssertionError") return groups->at(1);
    return "the assertion at " + first_fit(place, last_place, lines.rend()).value();
  }
  return std::nullopt;
}

Kind uncaught_exception(const Lines& lines) {
  static const std::vector<PosixRegex> types{
      PosixRegex("^terminate called after throwing an instance of '(.*)'"),  // libstdc++
      PosixRegex("uncaught exception of type ([^ ]*[^ :])"),                 // libc++
      PosixRegex("^Exception in thread \"[^\"]*\" ([A-Za-z0-9_.$]+)"),       // Java
      PosixRegex("^(panic: runtime error: [a-z ]*[a-z])"),                   // Go
      PosixRegex(":in [`'].*\\(([A-Z][A-Za-z:]*)\\)$"),                      // Ruby
      PosixRegex("^([A-Za-z_.]*Error)[: ]"),                                 // JavaScript
      PosixRegex("^([A-Za-z_.]+Exception)\\b"),
  };
  for (const PosixRegex& type : types) {
    if (Kind found = first_fit(type, lines)) return found;
  }
  return std::nullopt;
}

}  // namespace

std::optional<std::string> recognise_error(std::string_view output) {
  const Lines lines = last_lines(output);
  for (const auto recognise :
       {sanitizer_report, failed_assertion, python_exception, uncaught_exception}) {
    if (Kind kind = recognise(lines)) return kind;
  }
  return std::nullopt;
}

}  // namespace rapidtree::cli
