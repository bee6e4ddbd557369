// From the description of a client's constructors to a signature.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include <rapidtree/detail/ast_description.hpp>

namespace rapidtree::detail {

/// What a symbol means to the building of a value.
struct AstRole {
  enum class Kind { none, constructor, mark, variable, declaration };

  Kind kind = Kind::none;
  std::size_t number = 0;  // the constructor's index, or the mark
  char letter = 0;         // of the variables that it binds or names
};

struct AstSignature {
  Signature signature;
  /// The same without its last symbols, which only shrinking uses.
  Signature generated;
  std::vector<AstRole> roles;  // for each symbol
};

/// Equal descriptions share one, so that a generator made inside a property shares its tables.
std::shared_ptr<const AstSignature> signature_of(const AstDescription& description);

}  // namespace rapidtree::detail
