// From RegexOptions to a language.
#include <algorithm>

#include <rapidtree/error.hpp>
#include <rapidtree/regex.hpp>

#include "gens/base/quoting.hpp"
#include "gens/base/utf8.hpp"
#include "gens/base/warning.hpp"
#include "gens/languages/regex/features.hpp"
#include "gens/languages/regex/syntax/constraint.hpp"
#include "gens/languages/regex/syntax/dialects.hpp"

namespace rapidtree {
namespace detail {

class RegexLanguageBuilder {
 public:
  explicit RegexLanguageBuilder(const RegexOptions& options)
      : options_(options), dialect_(options.dialect_.value_or(RegexDialect::ecmascript)) {
    for (const auto& [feature, is_on] : options.features_) {
      if (!is_on || feature <= Feature::groups) continue;
      is_modern_ = true;
      if (dialect_has(dialect_, feature)) continue;
      warn({"the dialect " + std::string(syntax_rules(dialect_).name) + " has no " +
            regex_feature_names()[static_cast<std::size_t>(feature)] + ", so they never appear"});
    }
    const std::string alphabet =
        options.alphabet_.value_or(is_modern_ ? alphabet_of_features(dialect_, has_) : "ab");
    if (!is_utf8(alphabet)) throw Error("the alphabet is not UTF-8");
    letters_ = decode(alphabet);
  }

  Language build() {
    add_textbook_symbols();
    if (is_modern_) add_modern_symbols();
    LanguageParts parts{"regex", regex_catalogue(), dialects(), symbol_named};
    if (!options_.stacks_quantifiers_ &&
        std::any_of(symbols_.begin(), symbols_.end(), is_quantifier)) {
      parts.with_sorts = unstackable;
    }
    if (!is_modern_)
      return narrowed(built_in(parts, std::move(symbols_), options_.choice()), options_.dialect_);
    parts.constrain = [&](const Signature& signature) {
      return for_regex_dialect(signature, dialect_,
                               RegexShapes{true, has(Feature::anchored), is_unicode()});
    };
    return narrowed(built_in(parts, std::move(symbols_), options_.choice()),
                    std::optional(dialect_));
  }

 private:
  using Feature = Regex::Feature;

  bool is_unicode() const {
    return has(Feature::unicode) && dialect_has(dialect_, Feature::unicode);
  }

  // A text of ECMAScript does not show its flag u.
  const std::vector<Notation>& dialects() const {
    static const std::vector<Notation> with_the_flag = [] {
      std::vector<Notation> all = regex_dialects();
      all[0] = regex_dialects(RegexFlags::only_unicode(true))[0];
      return all;
    }();
    return is_unicode() ? with_the_flag : regex_dialects();
  }

  static bool is_quantifier(const Symbol& symbol) {
    return regex_symbol(symbol.name()).value().kind == RegexSymbol::Kind::repeat;
  }

  // With stacking forbidden, a quantifier makes a sort of its own and takes only the other.
  static Symbol unstackable(const Symbol& symbol) {
    const Sort plain("plain");
    const Sort quantified("quantified");
    return is_quantifier(symbol) ? resorted(symbol, quantified, plain)
                                 : resorted(symbol, plain, plain | quantified);
  }

  static std::optional<Symbol> symbol_named(const std::string& name) {
    const std::optional<RegexSymbol> typed = regex_symbol(name);
    if (!typed) return std::nullopt;
    // Reading adds the strings that it meets.
    if (typed->kind == RegexSymbol::Kind::literal) return Symbol(name, 0).values(Strings{"aa"});
    return typed->symbol(name);
  }

  bool has(Feature feature) const {
    const auto found = options_.features_.find(feature);
    if (found != options_.features_.end()) return found->second;
    // What was asked for by name brings what it needs.
    const auto is_on = [&](Feature other) {
      return options_.features_.count(other) != 0 && options_.features_.at(other);
    };
    const bool needs_groups =
        is_on(Feature::backreferences) || is_on(Feature::conditionals) || is_on(Feature::recursion);
    return (options_.is_full_ && is_in_full(dialect_, feature)) ||
           (feature == Feature::groups && needs_groups) ||
           (feature == Feature::ignore_case && is_on(Feature::scoped_flags)) ||
           (feature == Feature::lone_surrogates && is_on(Feature::unicode));
  }

  void add_textbook_symbols() {
    for (const char32_t letter : letters_)
      symbols_.emplace_back(symbol_name(CharSet::of(letter)), 0);
    Names added;
    if (has(Feature::any_character)) added.emplace_back("any");
    if (has(Feature::groups)) added.emplace_back("group");
    for (Symbol& symbol : regex_catalogue().choose(options_.choice(), added, regex_dialects()[0])) {
      symbols_.push_back(std::move(symbol));
    }
    if (has(Feature::classes)) {
      for (const std::string& text : options_.classes_) add_class(text);
      if (options_.classes_.empty()) add_usual_classes();
    }
    if (has(Feature::repeats)) {
      for (const std::string& text :
           options_.repeats_.empty() ? usual_repeats() : options_.repeats_) {
        add_repeat(text);
      }
    }
  }

  void add_class(const std::string& text) {
    RegexScanner scanner(RegexDialect::pcre2, text);
    const CharSet set = text.empty() ? CharSet() : scanner.read_set();
    if (text.empty() || !scanner.rest().empty())
      throw Error(quote(text) + " is not a class, such as [a-c]");
    symbols_.emplace_back(
        is_modern_ ? name_of_set(set, text, RegexDialect::pcre2) : symbol_name(set), 0);
  }

  // All but the first letter, the first two, and all of them.
  void add_usual_classes() {
    std::vector<std::string> texts;
    for (const std::size_t count :
         {std::size_t{1}, std::min<std::size_t>(2, letters_.size()), letters_.size()}) {
      CharSet set{{}, count == 1};
      for (const char32_t letter : letters_.substr(0, count))
        set.ranges.push_back({letter, letter});
      set.normalize();
      if (!letters_.empty()) texts.push_back(perl_text(set));
    }
    if (is_modern_ && !options_.alphabet_) texts.back() = "[a\\-z]";
    if (is_modern_) texts.insert(texts.end(), {"[a-z]", "[^a-z]", "[\\]a]"});
    for (auto text = texts.begin(); text != texts.end(); ++text) {
      if (std::find(texts.begin(), text, *text) == text) add_class(*text);
    }
  }

  std::vector<std::string> usual_repeats() const {
    if (!is_modern_) return {"{2}", "{0,2}", "{2,}"};
    return {"{2}", "{0,2}", "{2,}", "{1,3}", "{0}"};
  }

  void add_repeat(const std::string& text) {
    RegexScanner scanner(RegexDialect::pcre2, text);
    const std::optional<Bounds> bounds = scanner.read_bounds();
    if (!bounds || !scanner.rest().empty())
      throw Error(quote(text) + " is not a repeat, such as {2,3}");
    symbols_.emplace_back(bounds_text(*bounds), 1);
  }

  bool holds(const std::string& name) const {
    return std::any_of(symbols_.begin(), symbols_.end(),
                       [&](const Symbol& each) { return each.name() == name; });
  }

  void add_modern_symbols() {
    for (Symbol& symbol : symbols_of_features(dialect_, has_)) {
      if (!holds(symbol.name())) symbols_.push_back(std::move(symbol));
    }
    const std::optional<Symbol> literal = literal_symbol(letters_);
    if (has(Feature::literals) && literal && holds("concat")) symbols_.push_back(*literal);
    // A weight given with an operator multiplies its usual one.
    for (std::size_t i = 0; i < symbols_.size(); ++i) {
      symbols_[i] =
          symbols_[i].weight(symbols_[i].weight() * realistic_weight(symbols_[i].name(), i));
    }
  }

  const RegexOptions& options_;
  RegexDialect dialect_;
  HasFeature has_ = [this](Feature feature) { return has(feature); };
  bool is_modern_ = options_.is_full_;
  std::u32string letters_;
  std::vector<Symbol> symbols_;
};

}  // namespace detail

RegexOptions RegexOptions::paper() {
  return RegexOptions().operators({"eps", "star", "concat", "alt"});
}

RegexOptions RegexOptions::full(Regex::Dialect dialect) {
  RegexOptions options = RegexOptions().dialect(dialect);
  options.is_full_ = true;
  return options;
}

RegexOptions RegexOptions::with(Regex::Feature feature) const {
  return LanguageOptions::with([&](RegexOptions& copy) { copy.features_[feature] = true; });
}

RegexOptions RegexOptions::without(Regex::Feature feature) const {
  return LanguageOptions::with([&](RegexOptions& copy) { copy.features_[feature] = false; });
}

RegexOptions RegexOptions::alphabet(std::string letters) const {
  return LanguageOptions::with([&](RegexOptions& copy) { copy.alphabet_ = std::move(letters); });
}

RegexOptions RegexOptions::any_character() const { return with(Regex::Feature::any_character); }

RegexOptions RegexOptions::classes(std::vector<std::string> patterns) const {
  RegexOptions changed = with(Regex::Feature::classes);
  changed.classes_ = std::move(patterns);
  return changed;
}

RegexOptions RegexOptions::repeats(std::vector<std::string> bounds) const {
  RegexOptions changed =
      bounds.empty() ? without(Regex::Feature::repeats) : with(Regex::Feature::repeats);
  changed.repeats_ = std::move(bounds);
  return changed;
}

RegexOptions RegexOptions::groups() const { return with(Regex::Feature::groups); }

RegexOptions RegexOptions::no_stacked_quantifiers() const {
  return LanguageOptions::with([](RegexOptions& copy) { copy.stacks_quantifiers_ = false; });
}

RegexOptions RegexOptions::dialect(Regex::Dialect dialect) const {
  return LanguageOptions::with([&](RegexOptions& copy) { copy.dialect_ = dialect; });
}

Language RegexOptions::language() const {
  static detail::Memo<Language> memo;
  detail::MemoKey key = key_of(choice());
  key.add(is_full_).add(stacks_quantifiers_).add(dialect_ ? static_cast<int>(*dialect_) : -1);
  key.add(alphabet_.has_value()).add(alphabet_.value_or(""));
  for (const auto* texts : {&classes_, &repeats_}) {
    key.add(texts->size());
    for (const std::string& text : *texts) key.add(text);
  }
  for (const auto& [feature, is_on] : features_) key.add(feature).add(is_on);
  return memo.get(key, [&] { return detail::RegexLanguageBuilder(*this).build(); });
}

}  // namespace rapidtree
