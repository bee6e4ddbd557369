#include <rapidtree/regex.hpp>

#include <algorithm>

#include <rapidtree/error.hpp>

#include "gens/base/quoting.hpp"
#include "gens/base/utf8.hpp"
#include "gens/languages/regex/meaning.hpp"

namespace rapidtree {
namespace {

using detail::CharSet;

bool is_quantifier(const Symbol& symbol) { return symbol.arity() == 1 && symbol.name() != "group"; }

// With stacking forbidden, a quantifier makes a sort of its own and takes only the other.
Symbol unstackable(const Symbol& symbol) {
  const Sort plain("plain");
  const Sort quantified("quantified");
  return is_quantifier(symbol) ? detail::resorted(symbol, quantified, plain)
                               : detail::resorted(symbol, plain, plain | quantified);
}

std::optional<Symbol> regex_symbol_named(const std::string& name) {
  const std::optional<detail::RegexMeaning> meaning = detail::regex_meaning(name);
  return meaning ? std::optional(Symbol(name, arity_of(*meaning))) : std::nullopt;
}

std::vector<std::string> default_classes(const std::u32string& letters) {
  std::vector<std::string> patterns;
  for (const std::size_t count :
       {std::size_t{1}, std::min<std::size_t>(2, letters.size()), letters.size()}) {
    CharSet set{{}, count == 1};
    for (const char32_t letter : letters.substr(0, count)) set.ranges.push_back({letter, letter});
    set.normalize();
    if (count > 0 && !letters.empty()) patterns.push_back(perl_text(set));
  }
  patterns.erase(std::unique(patterns.begin(), patterns.end()), patterns.end());
  return patterns;
}

// The symbol of a class or a repeat, as the user wrote it in the options.
Symbol symbol_for(const std::string& text, std::size_t arity) {
  detail::RegexScanner scanner(Regex::Dialect::pcre2, text);
  std::string name;
  if (arity == 0 && !text.empty()) name = symbol_name(scanner.read_set());
  if (const auto bounds = arity == 1 ? scanner.read_bounds() : std::nullopt)
    name = symbol_name(*bounds);
  if (name.empty() || !scanner.rest().empty()) {
    throw Error(detail::quote(text) + (arity == 0 ? " is not a class, such as [a-c]"
                                                  : " is not a repeat, such as {2,3}"));
  }
  return {name, arity};
}

const Language& default_language() {
  static const Language language = RegexOptions().language();
  return language;
}

}  // namespace

Regex Regex::parse(std::string_view text, Dialect dialect) {
  return Regex(default_language().parse(
      text, detail::notation_for(detail::regex_dialects(), dialect).name()));
}

std::string Regex::str(Dialect dialect) const {
  return to_string(tree(), detail::notation_for(detail::regex_dialects(), dialect));
}

bool Regex::matches(std::string_view text) const {
  const std::u32string word = detail::decode(text);
  const std::optional<bool> answer = detail::match_by_automaton(tree(), word);
  return answer ? *answer : detail::match_by_spans(tree(), word);
}

RegexOptions RegexOptions::paper() {
  return RegexOptions().operators({"eps", "star", "concat", "alt"});
}

RegexOptions RegexOptions::alphabet(std::string letters) const {
  return with([&](RegexOptions& copy) { copy.alphabet_ = std::move(letters); });
}

RegexOptions RegexOptions::any_character() const {
  return with([](RegexOptions& copy) { copy.added_.emplace_back("any"); });
}

RegexOptions RegexOptions::classes(std::vector<std::string> patterns) const {
  return with([&](RegexOptions& copy) { copy.classes_ = std::move(patterns); });
}

RegexOptions RegexOptions::repeats(std::vector<std::string> bounds) const {
  return with([&](RegexOptions& copy) { copy.repeats_ = std::move(bounds); });
}

RegexOptions RegexOptions::groups() const {
  return with([](RegexOptions& copy) { copy.added_.emplace_back("group"); });
}

RegexOptions RegexOptions::no_stacked_quantifiers() const {
  return with([](RegexOptions& copy) { copy.stacks_quantifiers_ = false; });
}

RegexOptions RegexOptions::dialect(Regex::Dialect dialect) const {
  return with([&](RegexOptions& copy) { copy.dialect_ = dialect; });
}

Language RegexOptions::language() const {
  if (!detail::is_utf8(alphabet_)) throw Error("the alphabet is not UTF-8");
  const std::u32string letters = detail::decode(alphabet_);
  const std::vector<Notation>& dialects = detail::regex_dialects();
  std::vector<Symbol> symbols;
  for (const char32_t letter : letters) {
    symbols.emplace_back(symbol_name(CharSet::of(letter)), 0);
  }
  for (Symbol& symbol : detail::regex_catalogue().choose(choice(), added_, dialects[0])) {
    symbols.push_back(std::move(symbol));
  }
  if (classes_) {
    for (const std::string& text : classes_->empty() ? default_classes(letters) : *classes_) {
      symbols.push_back(symbol_for(text, 0));
    }
  }
  for (const std::string& text : repeats_) symbols.push_back(symbol_for(text, 1));
  detail::LanguageParts parts{"regex", detail::regex_catalogue(), dialects, regex_symbol_named};
  if (!stacks_quantifiers_ && std::any_of(symbols.begin(), symbols.end(), is_quantifier)) {
    parts.with_sorts = unstackable;
  }
  return detail::narrowed(built_in(parts, std::move(symbols), choice()), dialect_);
}

}  // namespace rapidtree
