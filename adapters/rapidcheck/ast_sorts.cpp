#include "adapters/rapidcheck/ast_sorts.hpp"

#include <algorithm>
#include <map>

#include <rapidtree/error.hpp>

#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"

namespace rapidtree::detail {

std::optional<TypeId> declared_by(const AstSymbol& symbol) {
  for (const OperandPart& part : symbol.operands) {
    if (part.kind == OperandPart::Kind::declared) return part.type;
  }
  return std::nullopt;
}

AstSorts::AstSorts(const AstDescription& description) : description_(description) {
  for (const AstType& type : description.types) {
    std::string name = type.name;
    std::replace(name.begin(), name.end(), '|', '/');
    // Types of different scopes may show alike.
    while (std::count(type_names_.begin(), type_names_.end(), name) != 0) name += '\'';
    type_names_.push_back(name);
  }
}

std::string AstSorts::sort_of(const AstSymbol& symbol) const {
  const std::string& name = symbol.settings.sort;
  std::string sort = name.empty() ? name_of(symbol.type) : name + " (" + name_of(symbol.type) + ")";
  if (const std::optional<TypeId> variable = declared_by(symbol))
    sort += " that declares a " + name_of(*variable);
  return sort;
}

std::optional<Sort> AstSorts::fitting(TypeId type, const std::string& names,
                                      std::optional<TypeId> declared) const {
  std::optional<Sort> all;
  std::vector<std::string> known;
  const std::vector<std::string_view> wanted = split(names, '|');
  for (const TypeId subtype : description_.types[type].subtypes) {
    std::map<std::string, std::string> sorts_by_name;
    for (const AstSymbol& symbol : description_.symbols) {
      if (symbol.type != subtype) continue;
      const std::string& name = symbol.settings.sort;
      if (!name.empty() && std::count(known.begin(), known.end(), name) == 0) known.push_back(name);
      const bool is_wanted =
          names.empty() || name.empty() || std::count(wanted.begin(), wanted.end(), name) != 0;
      if (is_wanted && declared_by(symbol) == declared) sorts_by_name[name] = sort_of(symbol);
    }
    for (const auto& each : sorts_by_name) all = all ? *all | each.second : Sort(each.second);
  }
  for (const std::string_view name : wanted) {
    if (name.empty() || known.empty() || std::count(known.begin(), known.end(), name) != 0)
      continue;
    throw Error("no constructor makes the sort " + quote(name) + suggestion(name, known));
  }
  return all;
}

}  // namespace rapidtree::detail
