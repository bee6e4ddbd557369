// Each constructor is a symbol. An operand that is made of others becomes a list of the signature,
// or some links. Regression files hold the names of those links, so they must stay as they are.
//
//     Scoped<Body>        bind(Body)
//     Barrier<Body>       barrier(Body)
//     Parameters<Body>    P = body(Body) | parameter(bind(P))
//     vector<Stmt>        B = end | then(Stmt, B) | declare(Declaration, bind(B))
//
// The last is for statements of which some declare a variable. As the rest of the list then lies
// below the binder, scopes need no rule of their own for it.
#include "adapters/rapidcheck/ast_signature.hpp"

#include <algorithm>
#include <limits>
#include <map>
#include <set>

#include <rapidtree/error.hpp>

#include "adapters/rapidcheck/ast_sorts.hpp"
#include "gens/base/check_limit.hpp"
#include "gens/base/memo.hpp"
#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/base/warning.hpp"
#include "gens/tree/analysis.hpp"
#include "gens/tree/scopes.hpp"

namespace rapidtree::detail {
namespace {

constexpr Integers any_word{std::numeric_limits<Word>::min(), std::numeric_limits<Word>::max()};
constexpr std::string_view variable_letters = "vwutsrqp";

using UseKind = Scopes::Use::Kind;

// The operand, from 0, that each part belongs to.
std::vector<std::size_t> operands_of_parts(const AstSymbol& symbol) {
  std::vector<std::size_t> operands;
  std::size_t operand = 0;
  std::size_t awaited = 1;
  for (const OperandPart& part : symbol.operands) {
    operands.push_back(operand);
    awaited = awaited + part.parts - 1;
    if (awaited != 0) continue;
    ++operand;
    awaited = 1;
  }
  return operands;
}

// The name that `.sorts` gives to the operand that each part belongs to.
std::vector<std::string> names_of_parts(const AstSymbol& symbol) {
  const std::vector<std::string>& given = symbol.settings.operand_sorts;
  std::vector<std::string> names;
  std::size_t operands = 0;
  for (const std::size_t operand : operands_of_parts(symbol)) {
    names.push_back(operand < given.size() ? given[operand] : "");
    operands = operand + 1;
  }
  if (!given.empty() && given.size() != operands) {
    throw Error(quote(symbol.name) + " has " + std::to_string(operands) +
                " operands, and .sorts names " + std::to_string(given.size()));
  }
  return names;
}

void check_declarations(const AstSymbol& symbol) {
  const std::vector<std::size_t> operands = operands_of_parts(symbol);
  bool has_one = false;
  for (std::size_t i = 0; i < operands.size(); ++i) {
    if (symbol.operands[i].kind != PartKind::declared) continue;
    if (has_one || (i > 0 && operands[i - 1] == operands[i]))
      throw Error(quote(symbol.name) + " may take one Declared, and not inside another operand");
    has_one = true;
  }
}

template <class Item>
Item popped(std::vector<Item>& stack) {
  Item top = std::move(stack.back());
  stack.pop_back();
  return top;
}

// The first `count` from the top, the topmost first.
template <class Item>
std::vector<Item> popped(std::vector<Item>& stack, std::size_t count) {
  std::vector<Item> items;
  while (items.size() < count) items.push_back(popped(stack));
  return items;
}

class SignatureMaker {
 public:
  explicit SignatureMaker(const AstDescription& description)
      : description_(description), sorts_(description) {
    for (const AstSymbol& symbol : description.symbols) {
      check_declarations(symbol);
      if (const std::optional<TypeId> type = declared_by(symbol)) declared_types_.insert(*type);
    }
  }

  AstSignature make() {
    const Signature generated = signature_of(with_constructors({}, false));
    std::vector<Symbol> all = with_constructors(generated.symbols(), true);
    const bool has_more = all.size() > generated.symbols().size();
    AstSignature made{has_more ? signature_of(std::move(all)) : generated, generated, {}};
    warn_of_unbound_variables();
    for (const Symbol& symbol : made.signature.symbols()) made.roles.push_back(role_of(symbol));
    return made;
  }

 private:
  std::vector<Symbol> with_constructors(std::vector<Symbol> symbols, bool only_to_shrink) {
    for (std::size_t index = 0; index < description_.symbols.size(); ++index) {
      if (description_.symbols[index].settings.is_only_to_shrink == only_to_shrink)
        symbols.push_back(symbol_of(index));
    }
    symbols.insert(symbols.end(), links_.begin(), links_.end());
    links_.clear();
    return symbols;
  }

  Symbol symbol_of(std::size_t index) {
    const AstSymbol& given = description_.symbols[index];
    roles_[given.name] = {AstRole::Kind::constructor, index};
    const Symbol symbol = Symbol(given.name, sorts_.sort_of(given), arguments_of(given))
                              .weight(given.settings.weight);
    return given.payload ? symbol.values(any_word) : symbol;
  }

  AstRole role_of(const Symbol& symbol) {
    const Role role = LinkAccess::role(symbol);
    if (role == Role::list_end) return {AstRole::Kind::mark, 0};
    if (role == Role::list_item) return {AstRole::Kind::mark, 1};
    return roles_[symbol.name()];
  }

  Signature signature_of(std::vector<Symbol> symbols) const {
    const Sort root = sorts_.required(0, description_.root ? sort_text(*description_.root) : "");
    const auto scopes = uses_.empty() ? nullptr : std::make_shared<Scopes>(uses_);
    try {
      // The value of a node with a payload is the seed of that payload.
      return make_signature(std::move(symbols), root, {scopes, scopes, nullptr, true});
    } catch (const EndlessSortError& error) {
      for (const AstSymbol& symbol : description_.symbols)
        require_makers_of_operands(symbol, error.sort.what());
      throw;
    }
  }

  void require_makers_of_operands(const AstSymbol& symbol, const std::string& endless) const {
    const std::vector<std::size_t> operands = operands_of_parts(symbol);
    for (std::size_t i = 0; i < operands.size(); ++i) {
      const OperandPart& part = symbol.operands[i];
      if (part.kind != PartKind::plain || sorts_.fitting(part.type, "")) continue;
      const std::size_t parameter = operands[i] + (symbol.payload ? 2 : 1);
      throw Error(quote(endless) + " has no finite tree: parameter " + std::to_string(parameter) +
                  " of " + quote(symbol.name) + " needs " + sorts_.name_of(part.type) +
                  ", which no constructor returns; for a subtree take " + sorts_.name_of(0) +
                  " or another type that one returns, and for a value make it " +
                  "the first parameter and give its generator after the constructor's name");
    }
  }

  void warn_of_unbound_variables() const {
    for (const AstSymbol& symbol : description_.symbols) {
      for (const OperandPart& part : symbol.operands) {
        if (part.kind != PartKind::variable || bound_types_.count(part.type) != 0) continue;
        warn({quote(symbol.name) + " can never have its " + sorts_.name_of(part.type) +
              ": no constructor takes a Scoped operand that binds one"});
      }
    }
  }

  std::string new_name(std::string name) {
    std::replace(name.begin(), name.end(), '|', '/');
    while (!link_names_.insert(name).second) name += '\'';
    return name;
  }

  // Gives the sort of a new link. Its name tells where it stands.
  Sort add_link(const std::string& stem, std::vector<Sort> arguments, AstRole role = {},
                const std::optional<Sort>& sort = std::nullopt) {
    const std::string name = new_name(stem);
    links_.push_back(LinkAccess::make({name, sort.value_or(name), std::move(arguments)}));
    roles_[name] = role;
    return links_.back().sort();
  }

  std::size_t number_of_variables(TypeId type) {
    const std::size_t number = variable_types_.emplace(type, variable_types_.size()).first->second;
    check_limit(variable_types_.size(), Scopes::most_types, "types of variable");
    return number;
  }

  char letter_of(TypeId type) { return variable_letters[number_of_variables(type)]; }

  Sort add_scope_link(const std::string& stem, std::vector<Sort> body, UseKind use, TypeId type,
                      AstRole::Kind role = AstRole::Kind::variable) {
    Sort sort = add_link(stem, std::move(body), {role, 0, letter_of(type)});
    uses_[links_.back().name()] = {use, number_of_variables(type)};
    if (use != UseKind::barrier) links_.back() = links_.back().values(any_word);
    if (use == UseKind::binder || use == UseKind::fresh_binder) bound_types_.insert(type);
    return sort;
  }

  Sort add_parameters(const std::string& stem, const std::vector<TypeId>& types, const Sort& body) {
    Sort rest = new_name(stem + ".parameters");
    add_link(stem + ".body", {body}, {AstRole::Kind::mark, 0}, rest);
    for (std::size_t i = 0; i < types.size(); ++i) {
      const std::string bind = std::string(".bind_") + letter_of(types[i]);
      const std::string parameter = std::string(".parameter_") + letter_of(types[i]);
      const Sort bound = add_scope_link(stem + bind, {rest}, UseKind::fresh_binder, types[i]);
      // It is a node, or else one size would have lists of every length.
      links_.emplace_back(new_name(stem + parameter), rest, std::vector<Sort>{bound});
      roles_[links_.back().name()] = {AstRole::Kind::mark, i + 1};
    }
    return rest;
  }

  // The sort of a list of these items, if some of them declare a variable.
  std::optional<Sort> block_of(const OperandPart* item, const std::string& names) {
    while (item->kind == PartKind::pointer) ++item;
    if (item->kind != PartKind::plain) return std::nullopt;
    const auto [known, is_new] = blocks_.try_emplace({item->type, names});
    std::optional<Sort>& block = known->second;
    if (!is_new) return block;
    constexpr AstRole goes_on{AstRole::Kind::mark, 1};
    for (const TypeId variable : declared_types_) {
      const std::optional<Sort> declarations = sorts_.fitting(item->type, names, variable);
      if (!declarations) continue;
      if (!block) {
        block = add_link("@end", {}, {AstRole::Kind::mark, 0});
        if (const std::optional<Sort> others = sorts_.fitting(item->type, names))
          add_link("@then", {*others, *block}, goes_on, block);
      }
      const std::string letter{'_', letter_of(variable)};
      const Sort bound = add_scope_link("@bind" + letter, {*block}, UseKind::fresh_binder, variable,
                                        AstRole::Kind::declaration);
      add_link("@declare" + letter, {*declarations, bound}, goes_on, block);
      // In many languages a name is in scope inside its own declaration.
      uses_[links_.back().name()] = {UseKind::reservation, number_of_variables(variable)};
    }
    return block;
  }

  std::vector<Sort> arguments_of(const AstSymbol& symbol) {
    const std::vector<std::string> names = names_of_parts(symbol);
    const std::string stem = "@" + symbol.name;
    const SizeRange items = symbol.settings.items.value_or(SizeRange{0, Sort::any_number});
    const UseKind binder =
        symbol.settings.has_fresh_names ? UseKind::fresh_binder : UseKind::binder;
    bool has_list = false;
    std::vector<Sort> stack;
    std::vector<TypeId> types;
    const auto make_the_top_an_item = [&]() -> Sort& {
      if (stack.back().items()) stack.back() = add_link(stem + ".inner", {stack.back()});
      return stack.back();
    };
    for (std::size_t i = symbol.operands.size(); i-- > 0;) {
      const OperandPart& part = symbol.operands[i];
      switch (part.kind) {
        case PartKind::plain:
          stack.push_back(sorts_.required(part.type, names[i]));
          break;
        case PartKind::list:
          if (const std::optional<Sort> block = block_of(&part + 1, names[i])) {
            stack.back() = *block;
          } else {
            stack.back() = make_the_top_an_item().list(items.min, items.max);
            has_list = true;
          }
          break;
        case PartKind::optional:
          stack.back() = make_the_top_an_item().optional();
          break;
        case PartKind::tuple:
          stack.push_back(
              add_link(stem + (part.parts == 2 ? ".pair" : ".tuple"), popped(stack, part.parts)));
          break;
        case PartKind::variable:
          stack.push_back(add_scope_link(stem + ".variable", {}, UseKind::variable, part.type));
          break;
        case PartKind::scoped:
          stack.back() = add_scope_link(stem + ".bind", {stack.back()}, binder, part.type);
          break;
        case PartKind::parameters:
          stack.back() = add_parameters(stem, popped(types, part.parts - 1), stack.back());
          break;
        case PartKind::barrier:
          for (const TypeId type : popped(types, part.parts - 1)) {
            stack.back() = add_scope_link(stem + ".barrier", {stack.back()}, UseKind::barrier, type,
                                          AstRole::Kind::none);
          }
          break;
        case PartKind::variable_type:
          types.push_back(part.type);
          break;
        case PartKind::pointer:
        case PartKind::declared:
          break;
      }
    }
    if (symbol.settings.items && !has_list) {
      throw Error(quote(symbol.name) + " has .items, and takes no list" +
                  (declared_types_.empty() ? "" : " that is free of declarations"));
    }
    return {stack.rbegin(), stack.rend()};
  }

  const AstDescription& description_;
  AstSorts sorts_;
  std::vector<Symbol> links_;
  std::set<std::string> link_names_;
  std::map<std::string, AstRole> roles_;
  std::map<std::pair<TypeId, std::string>, std::optional<Sort>> blocks_;
  std::map<TypeId, std::size_t> variable_types_;  // their numbers in Scopes
  std::set<TypeId> declared_types_;
  std::set<TypeId> bound_types_;
  std::map<std::string, Scopes::Use> uses_;
};

MemoKey key_of(const AstDescription& description) {
  MemoKey key;
  key.add(description.root ? sort_text(*description.root) : std::string())
      .add(description.types.size());
  for (const AstType& type : description.types) {
    key.add(type.name).add(type.subtypes.size());
    for (const TypeId subtype : type.subtypes) key.add(subtype);
  }
  for (const AstSymbol& symbol : description.symbols) {
    const ConstructorSettings& settings = symbol.settings;
    key.add(symbol.name).add(symbol.type).add(symbol.payload != nullptr).add(settings.weight);
    key.add(settings.sort).add(join(settings.operand_sorts, ",")).add(settings.items.has_value());
    if (settings.items) key.add(settings.items->min).add(settings.items->max);
    key.add(settings.has_fresh_names).add(settings.is_only_to_shrink).add(symbol.operands.size());
    for (const OperandPart& part : symbol.operands)
      key.add(part.kind).add(part.type).add(part.parts);
  }
  return key;
}

}  // namespace

std::shared_ptr<const AstSignature> signature_of(const AstDescription& description) {
  static Memo<std::shared_ptr<const AstSignature>> memo;
  return memo.get(key_of(description), [&] {
    return std::make_shared<const AstSignature>(SignatureMaker(description).make());
  });
}

}  // namespace rapidtree::detail
