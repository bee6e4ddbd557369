// From the description of a client's constructors to a signature.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include <rapidtree/detail/ast_description.hpp>

namespace rapidtree::detail {

/// Its first symbols are the constructors, in order. Links follow.
struct AstSignature {
  Signature signature;
  /// For each symbol, the letter of the variables that it binds or names, or 0.
  std::vector<char> letters;
};

/// Equal descriptions share one, so that a generator made inside a property shares its tables.
std::shared_ptr<const AstSignature> signature_of(const AstDescription& description);

}  // namespace rapidtree::detail
