// ANTLR 4 grammars as languages. docs/grammars.md is the manual.
#pragma once

#include <string>

#include <rapidtree/language.hpp>

namespace rapidtree {

/// Reads a .g4 file (for a split grammar, the parser's), the files that it names, and its
/// .rapidtree settings if there are any. Without `start`, the start rule is the one that ends in
/// EOF. The size of a tree is its number of tokens. Throws an Error with the file and the line.
Language load_grammar(const std::string& path, const std::string& start = {});

}  // namespace rapidtree
