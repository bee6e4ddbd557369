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

/// The signature with only the symbols that `keep` holds for.
Signature filtered(const Signature& signature, const std::function<bool(const Symbol&)>& keep);

}  // namespace rapidtree::detail
