// Tells one bug from another by what a failing program prints.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

namespace rapidtree::detail {

struct ErrorReport {
  /// What stays the same whenever this error comes up: its kind, and its location in the program.
  /// It holds no message, value or address, and no location in the input.
  std::string identity;
  /// If not, a program may well print this to refuse its input, as with most uncaught exceptions.
  bool is_crash;
};

/// The most telling report in the output, if any is of a known form. `input` is the file that the
/// program was given, or empty.
std::optional<ErrorReport> recognise_error(std::string_view output,
                                           const std::filesystem::path& input);

/// Only a sanitizer's, after which a program may go on and exit with 0.
std::optional<ErrorReport> recognise_sanitizer_error(std::string_view output,
                                                     const std::filesystem::path& input);

}  // namespace rapidtree::detail
