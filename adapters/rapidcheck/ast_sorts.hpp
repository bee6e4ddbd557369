// The sorts that a client's constructors make, by their types and by the names from `.sorts`.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include <rapidtree/detail/ast_description.hpp>

namespace rapidtree::detail {

/// The type of the variable that the constructor declares, if any.
std::optional<TypeId> declared_by(const AstSymbol& symbol);

class AstSorts {
 public:
  explicit AstSorts(const AstDescription& description);

  const std::string& name_of(TypeId type) const { return type_names_[type]; }
  /// A constructor that declares a variable has a sort apart, since it stands only in lists.
  std::string sort_of(const AstSymbol& symbol) const;

  /// The sorts of the type and its subtypes that have one of these names, or all of them for "".
  /// With `declared`, those that declare such a variable.
  std::optional<Sort> fitting(TypeId type, const std::string& names,
                              std::optional<TypeId> declared = std::nullopt) const;
  /// The same, or else a sort that has no tree.
  Sort required(TypeId type, const std::string& names) const {
    return fitting(type, names).value_or(name_of(type));
  }

 private:
  const AstDescription& description_;
  std::vector<std::string> type_names_;
};

}  // namespace rapidtree::detail
