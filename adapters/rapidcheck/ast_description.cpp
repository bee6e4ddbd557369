#include <rapidtree/detail/ast_description.hpp>

template class rc::Shrinkable<rapidtree::detail::Sample>;
template class rc::Gen<rapidtree::detail::Sample>;

namespace rapidtree::detail {

void AstSymbol::add_part(const OperandPart& part) { operands.push_back(part); }

void AstSymbol::own(const void* given, void (*destroy)(const void*)) {
  constructor.reset(given, destroy);
}

AstType::AstType(std::string type_name, TypeId id, std::initializer_list<bool> is_a_subtype)
    : name(std::move(type_name)), subtypes{id} {
  for (TypeId other = 0; other < is_a_subtype.size(); ++other) {
    if (is_a_subtype.begin()[other]) subtypes.push_back(other);
  }
}

AstDescription::AstDescription(std::initializer_list<AstType> all_types, std::size_t constructors)
    : types(all_types) {
  symbols.reserve(constructors);
}

AstDescription::AstDescription(AstDescription&& other) noexcept = default;
AstDescription::~AstDescription() = default;

AstSymbol& AstDescription::add_symbol(const std::string& name,
                                      const ConstructorSettings& settings) {
  AstSymbol& symbol = symbols.emplace_back();
  symbol.name = name;
  symbol.settings = settings;
  return symbol;
}

}  // namespace rapidtree::detail
