#pragma once

#include <rapidtree/language.hpp>

#include "gens/syntax/notation_data.hpp"

namespace rapidtree::detail {

struct LanguageData {
  std::string name;
  Signature signature;
  std::vector<Notation> dialects;
  SymbolMaker make_missing;
};

Language make_language(LanguageData data);

/// The signature with only the symbols that `keep` holds for.
Signature filtered(const Signature& signature, const std::function<bool(const Symbol&)>& keep);

}  // namespace rapidtree::detail
