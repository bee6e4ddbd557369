#pragma once

#include <rapidtree/language.hpp>

#include "gens/syntax/notation_data.hpp"

namespace rapidtree::detail {

struct LanguageData {
  std::string name;
  Signature signature;
  std::vector<Notation> dialects;
  SymbolMaker make_missing;
  /// The symbols that the options name, which must not be left out in silence.
  std::vector<std::string> asked_for{};
};

Language make_language(LanguageData data);

/// Whether the default dialect's own rules surely forbid the text.
bool is_forbidden(const Language& language, std::string_view text);

/// The signature with only the symbols that `keep` holds for.
Signature filtered(const Signature& signature, const std::function<bool(const Symbol&)>& keep);

}  // namespace rapidtree::detail
