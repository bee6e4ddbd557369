#include "gens/check/findings.hpp"

#include <algorithm>

#include "gens/base/text.hpp"
#include "gens/languages/regex/syntax/symbols.hpp"

namespace rapidtree::detail {
namespace {

// Regex symbols that engines treat with the same code have the same trait.
std::string trait_of(const RegexSymbol& symbol) {
  using Symbol = RegexSymbol;
  switch (symbol.kind) {
    case Symbol::Kind::anchor:
      return symbol.anchor < Symbol::Anchor::boundary ? "anchor" : "boundary";
    case Symbol::Kind::repeat:
      return symbol.greed == Symbol::Greed::possessive ? "possessive" : "repeat";
    case Symbol::Kind::look:
      return symbol.is_behind ? "lookbehind" : "lookahead";
    case Symbol::Kind::reference:
      return "reference";
    case Symbol::Kind::call:
      return "call";
    case Symbol::Kind::conditional:
      return "conditional";
    case Symbol::Kind::set:
      if (lower_case(symbol.written).find("\\p") != std::string::npos) return "property";
      return symbol.set.is_letter() && symbol.set.ranges[0].first > 127 ? "wide letter" : "";
    case Symbol::Kind::atomic:
      return "atomic";
    case Symbol::Kind::alt:
      return "alt";
    case Symbol::Kind::group:
      return symbol.name.empty() ? "" : "named";
    case Symbol::Kind::bracket:
    case Symbol::Kind::flag_switch:
    case Symbol::Kind::pattern_flags:
      return symbol.written.empty() ? "" : "flags";
    default:
      return "";
  }
}

std::string kind_of_token(const std::string& token) {
  return !token.empty() && is_digit(token[0]) ? "number" : token;
}

bool any_explains(const std::vector<Finding>& earlier, const Finding& later) {
  return std::any_of(earlier.begin(), earlier.end(), [&](const Finding& each) {
    return each.manner == later.manner && std::includes(later.traits.begin(), later.traits.end(),
                                                        each.traits.begin(), each.traits.end());
  });
}

}  // namespace

Finding::Finding(const Case& item, bool is_regex, std::string how) : manner(std::move(how)) {
  if (const auto* miss = std::get_if<NearMiss>(&item)) {
    traits = {"-" + kind_of_token(miss->edit.removed), "+" + kind_of_token(miss->edit.added)};
    return;
  }
  const Tree* tree = tree_of(item);
  if (tree == nullptr) return;
  std::set<std::string> symbols;
  for (std::size_t i = 0; i < tree->size(); ++i) {
    const Node node = (*tree)[i];
    if (is_regex) {
      const RegexSymbol& symbol =
          regex_symbols(data_of(tree->signature())).all()[node.symbol_index()];
      const bool is_letter = symbol.kind == RegexSymbol::Kind::set && symbol.set.is_letter();
      symbols.insert(is_letter ? "letter" : node.name());
      traits.insert(trait_of(symbol));
    } else {
      symbols.insert(node.name());
      if (node.arity() > 0) traits.insert(node.name());
    }
  }
  traits.erase("");
  // With no operator at all, it would explain everything.
  if (traits.empty()) traits.insert(join({symbols.begin(), symbols.end()}, " "));
}

bool Findings::is_old(const Finding& finding) {
  const bool is_known = any_explains(known_, finding);
  const bool is_repeat = !is_known && any_explains(new_, finding);
  known_met_ += is_known ? 1 : 0;
  repeats_ += is_repeat ? 1 : 0;
  return is_known || is_repeat;
}

std::string Findings::summary() const {
  std::string text = std::to_string(new_.size()) + (new_.size() == 1 ? " failure" : " failures");
  if (repeats_ != 0) text += ", " + std::to_string(repeats_) + " more of the same kinds";
  if (known_met_ != 0) text += ", " + std::to_string(known_met_) + " already known";
  if (fixed_ != 0) text += ", " + std::to_string(fixed_) + " known that no longer fail";
  return text;
}

}  // namespace rapidtree::detail
