#include "adapters/rapidcheck/ast_signature.hpp"

#include <algorithm>
#include <limits>
#include <map>
#include <set>

#include <rapidtree/error.hpp>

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

class SignatureMaker {
 public:
  explicit SignatureMaker(const AstDescription& description)
      : description_(description), names_of_type_(description.types.size()) {
    for (const AstType& type : description.types) {
      std::string name = type.name;
      std::replace(name.begin(), name.end(), '|', '/');
      // Types of different scopes may show alike.
      while (std::count(type_names_.begin(), type_names_.end(), name) != 0) name += '\'';
      type_names_.push_back(name);
    }
    for (const AstSymbol& symbol : description.symbols)
      names_of_type_[symbol.type].insert(symbol.settings.sort);
  }

  AstSignature make() {
    std::vector<Symbol> symbols;
    for (const AstSymbol& each : description_.symbols) {
      const Symbol symbol =
          Symbol(each.name, sort_name(each.type, each.settings.sort), arguments_of(each))
              .weight(each.settings.weight);
      symbols.push_back(each.payload ? symbol.values(any_word) : symbol);
    }
    symbols.insert(symbols.end(), links_.begin(), links_.end());
    const Sort root = fitting(0, description_.root ? sort_text(*description_.root) : "");
    AstSignature made{signature_of(std::move(symbols), root), {}};
    warn_of_unbound_variables();
    for (const Symbol& symbol : made.signature.symbols()) {
      const auto use = uses_.find(symbol.name());
      made.letters.push_back(use == uses_.end() ? '\0' : variable_letters[use->second.type]);
    }
    return made;
  }

 private:
  using Kind = OperandPart::Kind;

  Signature signature_of(std::vector<Symbol> symbols, const Sort& root) const {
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
      const std::vector<TypeId>& subtypes = description_.types[part.type].subtypes;
      const auto is_made = [&](TypeId type) { return !names_of_type_[type].empty(); };
      if (part.kind != Kind::plain || std::any_of(subtypes.begin(), subtypes.end(), is_made))
        continue;
      const std::size_t parameter = operands[i] + (symbol.payload ? 2 : 1);
      throw Error(quote(endless) + " has no finite tree: parameter " + std::to_string(parameter) +
                  " of " + quote(symbol.name) + " needs " + type_names_[part.type] +
                  ", which no constructor returns; for a subtree take " + type_names_[0] +
                  " or another type that one returns, and for a value make it " +
                  "the first parameter and give its generator after the constructor's name");
    }
  }

  void warn_of_unbound_variables() const {
    std::set<TypeId> bound;
    for (const AstSymbol& symbol : description_.symbols) {
      for (const OperandPart& part : symbol.operands) {
        if (part.kind == Kind::scoped) bound.insert(part.type);
      }
    }
    for (const AstSymbol& symbol : description_.symbols) {
      for (const OperandPart& part : symbol.operands) {
        if (part.kind != Kind::variable || bound.count(part.type) != 0) continue;
        warn({quote(symbol.name) + " can never have its " + type_names_[part.type] +
              ": no constructor takes a Scoped operand that binds one"});
      }
    }
  }

  std::string sort_name(TypeId type, const std::string& name) const {
    return name.empty() ? type_names_[type] : name + " (" + type_names_[type] + ")";
  }

  // The sorts of the type and its subtypes that have one of these names, or all of them for "".
  Sort fitting(TypeId type, const std::string& names) const {
    std::optional<Sort> all;
    std::vector<std::string> known;
    const std::vector<std::string_view> wanted = split(names, '|');
    for (const TypeId subtype : description_.types[type].subtypes) {
      for (const std::string& name : names_of_type_[subtype]) {
        if (!name.empty()) known.push_back(name);
        const bool is_wanted =
            names.empty() || name.empty() || std::count(wanted.begin(), wanted.end(), name) != 0;
        if (is_wanted) all = all ? *all | sort_name(subtype, name) : Sort(sort_name(subtype, name));
      }
    }
    for (const std::string_view name : wanted) {
      if (name.empty() || known.empty() || std::count(known.begin(), known.end(), name) != 0)
        continue;
      throw Error("no constructor makes the sort " + quote(name) + suggestion(name, known));
    }
    return all.value_or(type_names_[type]);
  }

  // Gives the sort of a new link. Its name tells where it stands.
  Sort add_link(const std::string& stem, std::vector<Sort> arguments) {
    std::string name = stem;
    std::replace(name.begin(), name.end(), '|', '/');
    while (!link_names_.insert(name).second) name += '\'';
    links_.push_back(LinkAccess::make({name, name, std::move(arguments)}));
    return name;
  }

  Sort add_variable_link(const std::string& stem, std::vector<Sort> body, TypeId type) {
    const std::size_t number = variable_types_.emplace(type, variable_types_.size()).first->second;
    check_limit(variable_types_.size(), Scopes::most_types, "types of variable");
    const bool binds = !body.empty();
    Sort sort = add_link(stem, std::move(body));
    links_.back() = links_.back().values(any_word);
    uses_[links_.back().name()] = {binds, number};
    return sort;
  }

  // The operand, from 0, that each part belongs to.
  static std::vector<std::size_t> operands_of_parts(const AstSymbol& symbol) {
    std::vector<std::size_t> operands;
    std::size_t operand = 0;
    std::size_t awaited = 1;
    for (const OperandPart& part : symbol.operands) {
      operands.push_back(operand);
      if (part.kind == Kind::pair) ++awaited;
      if (part.kind == Kind::plain || part.kind == Kind::variable) --awaited;
      if (awaited != 0) continue;
      ++operand;
      awaited = 1;
    }
    return operands;
  }

  // The name that `.sorts` gives to the operand that each part belongs to.
  static std::vector<std::string> names_of_parts(const AstSymbol& symbol) {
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

  std::vector<Sort> arguments_of(const AstSymbol& symbol) {
    const std::vector<std::string> names = names_of_parts(symbol);
    const std::string stem = "@" + symbol.name;
    const SizeRange items = symbol.settings.items.value_or(SizeRange{0, Sort::any_number});
    bool has_list = false;
    std::vector<Sort> stack;
    const auto pop = [&] {
      Sort top = stack.back();
      stack.pop_back();
      return top;
    };
    const auto pop_item = [&] {
      return stack.back().items() ? add_link(stem + ".inner", {pop()}) : pop();
    };
    for (std::size_t i = symbol.operands.size(); i-- > 0;) {
      const OperandPart& part = symbol.operands[i];
      has_list = has_list || part.kind == Kind::list;
      switch (part.kind) {
        case Kind::plain:
          stack.push_back(fitting(part.type, names[i]));
          break;
        case Kind::list:
          stack.push_back(pop_item().list(items.min, items.max));
          break;
        case Kind::optional:
          stack.push_back(pop_item().optional());
          break;
        case Kind::pair:
          stack.push_back(add_link(stem + ".pair", {pop(), pop()}));
          break;
        case Kind::variable:
          stack.push_back(add_variable_link(stem + ".variable", {}, part.type));
          break;
        case Kind::scoped:
          stack.push_back(add_variable_link(stem + ".bind", {pop()}, part.type));
      }
    }
    if (symbol.settings.items && !has_list)
      throw Error(quote(symbol.name) + " has .items, and takes no list");
    return {stack.rbegin(), stack.rend()};
  }

  const AstDescription& description_;
  std::vector<std::string> type_names_;
  std::vector<std::set<std::string>> names_of_type_;  // of the sorts that constructors make
  std::vector<Symbol> links_;
  std::set<std::string> link_names_;
  std::map<TypeId, std::size_t> variable_types_;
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
    key.add(symbol.operands.size());
    for (const OperandPart& part : symbol.operands) key.add(part.kind).add(part.type);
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
