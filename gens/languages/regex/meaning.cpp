#include "gens/languages/regex/meaning.hpp"

#include <rapidtree/error.hpp>

#include "gens/base/text.hpp"
#include "gens/base/utf8.hpp"

namespace rapidtree::detail {

using Kind = RegexMeaning::Kind;

const Catalogue& regex_catalogue() {
  static const Catalogue catalogue{
      {"eps", 0, 1}, {"any", 0, 0},   {"star", 1, 1},   {"plus", 1, 1},
      {"opt", 1, 1}, {"group", 1, 0}, {"concat", 2, 1}, {"alt", 2, 1},
  };
  return catalogue;
}

std::optional<RegexMeaning> regex_meaning(const std::string& name) {
  if (const std::u32string letters = decode(name); letters.size() == 1) {
    return RegexMeaning{Kind::set, CharSet::of(letters[0])};
  }
  if (name == "eps") return RegexMeaning{Kind::empty};
  if (name == "any") return RegexMeaning{Kind::set, {{{U'\n', U'\n'}}, true}};
  if (name == "star") return RegexMeaning{Kind::repeat, {}, {0, std::nullopt}};
  if (name == "plus") return RegexMeaning{Kind::repeat, {}, {1, std::nullopt}};
  if (name == "opt") return RegexMeaning{Kind::repeat, {}, {0, 1}};
  if (name == "group") return RegexMeaning{Kind::repeat};
  if (name == "concat") return RegexMeaning{Kind::concat};
  if (name == "alt") return RegexMeaning{Kind::alt};
  RegexScanner scanner(Regex::Dialect::pcre2, name);
  try {
    if (starts_with(name, "[")) {
      const CharSet set = scanner.read_set();
      if (symbol_name(set) == name) return RegexMeaning{Kind::set, set};
    } else if (const auto bounds = scanner.read_bounds(); bounds && symbol_name(*bounds) == name) {
      return RegexMeaning{Kind::repeat, {}, *bounds};
    }
  } catch (const ParseError&) {  // the caller knows where the name stands, and says so
  }
  return std::nullopt;
}

std::size_t arity_of(const RegexMeaning& meaning) {
  if (meaning.kind == Kind::empty || meaning.kind == Kind::set) return 0;
  return meaning.kind == Kind::repeat ? 1 : 2;
}

RegexMeaning checked_meaning(const Symbol& symbol) {
  std::optional<RegexMeaning> meaning = regex_meaning(symbol.name());
  if (!meaning || arity_of(*meaning) != symbol.arity()) refuse_symbol(symbol, "regex");
  return std::move(*meaning);
}

std::vector<RegexMeaning> regex_meanings(const Signature& signature) {
  std::vector<RegexMeaning> meanings;
  meanings.reserve(signature.symbols().size());
  for (const Symbol& symbol : signature.symbols()) meanings.push_back(checked_meaning(symbol));
  return meanings;
}

}  // namespace rapidtree::detail
