#include "gens/languages/regex/syntax/constraint.hpp"

#include <algorithm>
#include <set>

#include <rapidtree/limits.hpp>

#include "gens/base/text.hpp"
#include "gens/base/utf8.hpp"
#include "gens/languages/regex/syntax/shapes.hpp"
#include "gens/languages/regex/syntax/validity.hpp"

namespace rapidtree::detail {
namespace {

using Kind = RegexSymbol::Kind;

// The value by which a reference names that group.
Word value_for(const Outline& regex, NodeIndex reference, NodeIndex group) {
  if (!regex[reference].name.empty()) return regex.value(group);
  return std::lower_bound(regex.groups().begin(), regex.groups().end(), group) -
         regex.groups().begin() + 1;
}

// Mostly a group that has ended, since any other is unset the first time round.
NodeIndex draw_target(const Outline& regex, NodeIndex reference,
                      const std::vector<NodeIndex>& targets, const Random& random) {
  std::vector<NodeIndex> ended;
  std::copy_if(targets.begin(), targets.end(), std::back_inserter(ended),
               [&](NodeIndex group) { return regex.end(group) <= reference; });
  const std::vector<NodeIndex>& choices = !ended.empty() && random.below(8) != 0 ? ended : targets;
  return choices[random.below(choices.size())];
}

// The list has the shortest first, and neighbours that differ in their last letters. Short ones are
// the likelier, and half are the one before or next to it, so that branches are equal or start
// alike.
Word draw_literal(std::size_t count, std::optional<Word> previous, const Random& random) {
  if (previous && random.below(2) == 0) {
    const Word near = *previous + static_cast<Word>(random.below(3)) - 1;
    return std::clamp<Word>(near, 0, static_cast<Word>(count) - 1);
  }
  return static_cast<Word>(random.below(1 + random.below(1 + random.below(count))));
}

// Each literal becomes a chain of its letters, with the same text. One that ends a sequence
// lengthens that sequence.
std::optional<Labels> with_literals_spelt_out(const SignatureData& signature, const Outline& regex,
                                              const Labels& labels) {
  std::vector<std::size_t> links_before(labels.size());
  for (NodeIndex node = 0; node < regex.size(); ++node) {
    if (regex.kind(node) != Kind::literal) continue;
    const bool ends_a_sequence =
        regex.has_parent(node, Kind::concat) && node != regex.parent(node) + 1;
    links_before[ends_a_sequence ? regex.parent(node) : node] +=
        decode(regex.letters(node)).size() - 1;
  }
  Labels spelt;
  const auto append = [&](const std::string& name, std::size_t times) {
    const auto found = signature.by_name.find(name);
    if (found != signature.by_name.end()) spelt.insert(spelt.end(), times, {found->second, 0});
    return found != signature.by_name.end() || times == 0;
  };
  for (NodeIndex node = 0; node < regex.size(); ++node) {
    if (!append("concat", links_before[node])) return std::nullopt;
    if (regex.kind(node) != Kind::literal) {
      spelt.push_back(labels[node]);
      continue;
    }
    for (const char32_t letter : decode(regex.letters(node))) {
      if (!append(encode(letter), 1)) return std::nullopt;
    }
  }
  return spelt;
}

class RegexConstraint : public ContextRules, public TreeRules {
 public:
  RegexConstraint(RegexDialect dialect, RegexShapes shapes) : dialect_(dialect), shapes_(shapes) {}

  RegexDialect dialect() const { return dialect_; }
  RegexShapes shapes() const { return shapes_; }

  bool admits(const SignatureData& signature, Context context, SymbolId symbol) const override {
    return shape_admits(context, regex_symbols(signature)[symbol], shapes_, dialect_);
  }

  Context context_of_operand(const SignatureData& signature, Context context, SymbolId symbol,
                             std::size_t which) const override {
    return shape_of_operand(context, regex_symbols(signature)[symbol], which, shapes_, dialect_);
  }

  bool settles(const SignatureData& signature, std::size_t nodes) const override {
    const RegexSymbols& symbols = regex_symbols(signature);
    return symbols.need_checks() || (symbols.have_bounds() && nodes <= limits::engine_sized_nodes);
  }

  std::optional<std::string> settle(const SignatureData& signature, Labels& labels,
                                    const Random& random) const override {
    const Outline regex(signature, labels, dialect_);
    Word number = 0;
    for (const NodeIndex group : regex.groups()) {
      ++number;
      if (regex[group].is_numbered) labels[group].value = number;
    }
    std::optional<Word> literal;
    for (NodeIndex node = 0; node < regex.size(); ++node) {
      if (regex.kind(node) == Kind::literal) {
        const auto& list = std::get<Strings>(signature.symbols[labels[node].symbol].values());
        labels[node].value = literal.emplace(draw_literal(list.size(), literal, random));
      } else if (regex[node].has_target() && regex[node].is_numbered) {
        const std::vector<NodeIndex> targets = allowed_targets(regex, node, dialect_);
        if (targets.empty()) return "a backreference has no group";
        labels[node].value = value_for(regex, node, draw_target(regex, node, targets, random));
      }
    }
    if (const auto objection = find_invalid_part(regex, dialect_)) return objection->reason;
    if (may_be_misread(regex)) return "neighbours would be read as one";
    if (labels.size() > limits::engine_sized_nodes || fits_engine(regex, dialect_))
      return std::nullopt;
    return "nested repeats make it too large for the engine";
  }

  bool ties_values(const SignatureData& signature) const override {
    const std::vector<RegexSymbol>& symbols = regex_symbols(signature).all();
    return std::any_of(symbols.begin(), symbols.end(),
                       [](const RegexSymbol& symbol) { return symbol.is_numbered; });
  }

  bool repair(const SignatureData& signature, Labels& labels) const override {
    const RegexSymbols& symbols = regex_symbols(signature);
    if (!symbols.need_checks()) return true;
    const auto is_literal = [&](const Label& label) {
      return symbols[label.symbol].kind == Kind::literal;
    };
    if (std::any_of(labels.begin(), labels.end(), is_literal)) {
      auto spelt = with_literals_spelt_out(signature, Outline(signature, labels, dialect_), labels);
      if (spelt) labels = std::move(*spelt);
    }
    const Outline regex(signature, labels, dialect_);
    rename_repeated_groups(regex, labels);
    for (NodeIndex node = 0; node < regex.size(); ++node) {
      if (regex[node].has_target() && regex[node].is_numbered) retarget(regex, node, labels);
    }
    return !find_invalid_part(regex, dialect_) && !may_be_misread(regex);
  }

  // The brackets that the printer adds, so that `abc` is preferred to `a(?:bc)`.
  std::size_t clutter(const SignatureData& signature, const Labels& labels) const override {
    if (!regex_symbols(signature).are_modern()) return 0;
    const Outline regex(signature, labels, dialect_);
    std::size_t brackets = 0;
    for (NodeIndex node = 0; node < regex.size(); ++node)
      brackets += regex.is_bracketed(node) ? 1U : 0U;
    return brackets;
  }

 private:
  static void rename_repeated_groups(const Outline& regex, Labels& labels) {
    std::set<Word> taken;
    for (const NodeIndex group : regex.groups()) {
      if (!regex[group].is_numbered) continue;
      while (!taken.insert(labels[group].value).second) ++labels[group].value;
    }
  }

  // A reference whose group is gone takes the last one before it, or else the first that it may.
  void retarget(const Outline& regex, NodeIndex reference, Labels& labels) const {
    const std::vector<NodeIndex> targets = allowed_targets(regex, reference, dialect_);
    const std::size_t number = regex.target(reference);
    const bool is_sound = number != 0 && std::binary_search(targets.begin(), targets.end(),
                                                            regex.groups()[number - 1]);
    if (is_sound || targets.empty()) return;
    const auto after = std::lower_bound(targets.begin() + 1, targets.end(), reference);
    labels[reference].value = value_for(regex, reference, after[-1]);
  }

  RegexDialect dialect_;
  RegexShapes shapes_;
};

// Only regexes have a constraint and the symbols of a regex.
const RegexConstraint* constraint_of(const Signature& signature) {
  regex_symbols(data_of(signature));
  return static_cast<const RegexConstraint*>(data_of(signature).constraint.ties.get());
}

}  // namespace

Signature for_regex_dialect(const Signature& signature, RegexDialect dialect,
                            std::optional<RegexShapes> shapes) {
  if (regex_dialect_of(signature) == dialect && !shapes) return signature;
  const auto rules =
      std::make_shared<RegexConstraint>(dialect, shapes.value_or(regex_shapes_of(signature)));
  return constrained(signature, {rules->shapes().are_like_real_ones ? rules : nullptr, rules});
}

std::optional<RegexDialect> regex_dialect_of(const Signature& signature) {
  const RegexConstraint* rules = constraint_of(signature);
  return rules == nullptr ? std::nullopt : std::optional(rules->dialect());
}

RegexShapes regex_shapes_of(const Signature& signature) {
  const RegexConstraint* rules = constraint_of(signature);
  return rules == nullptr ? RegexShapes() : rules->shapes();
}

}  // namespace rapidtree::detail
