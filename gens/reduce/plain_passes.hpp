// Reducing with no language. Each pass starts anew from the bytes of the best text.
#pragma once

#include "gens/reduce/text_test.hpp"

namespace rapidtree::detail::plain_text {

/// Takes away a wide encoding, a byte-order mark and CRLF, as far as they do not matter.
void simplify_encoding(TextTest& test);

/// Cuts statements, brackets and blocks.
void cut_structure(TextTest& test);

/// Runs all passes until none gains. Each text is shorter than the last, or as long and earlier in
/// the order of bytes, so this ends.
void reduce_to_fixed_point(TextTest& test);

/// It holds a NUL, and not as a part of UTF-16 or UTF-32.
bool is_binary(std::string_view bytes);

}  // namespace rapidtree::detail::plain_text
