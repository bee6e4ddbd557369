// A text and a test in, smaller texts out. Nothing here knows of processes.
#pragma once

#include <rapidtree/language.hpp>
#include <rapidtree/options.hpp>

#include "gens/reduce/text_test.hpp"

namespace rapidtree::detail {

/// They must be avoided if a test cannot tell its failure from a syntax error.
enum class InvalidTexts { avoided, tried };

/// For a language that is no grammar. `tree` is that of the best text, which is one line.
/// Gives the tree of the new best text.
Tree reduce_expression(const Tree& tree, const Language& language, const Options& options,
                       TextTest& test);

/// A text that the grammar cannot read gets a warning, and is reduced without it.
void reduce_by_grammar(const Language& grammar, const Options& options, InvalidTexts invalid,
                       TextTest& test);

}  // namespace rapidtree::detail
