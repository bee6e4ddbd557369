// The notations that every tree has. They name each symbol, so they need no table to be read.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "gens/syntax/notation_data.hpp"

namespace rapidtree::detail {

/// Like sexpr, with every value as `name=value`, so that it keeps its meaning when the signature
/// gains symbols. Regression files hold this form.
const Notation& stored_notation();

/// Turns the text of a value into its word, for values that a tree holds only a handle to.
using ValueReader = std::function<std::optional<Word>(SymbolId, const std::string&)>;

/// Reads an S-expression, or with `bracketed` false the names in preorder.
Tree read_plain(const Signature& signature, std::string_view text, bool bracketed,
                const SymbolMaker& make_missing, const ValueReader& value_reader = {});

}  // namespace rapidtree::detail
