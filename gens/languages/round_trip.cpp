#include "gens/languages/round_trip.hpp"

#include <algorithm>

#include <rapidtree/error.hpp>
#include <rapidtree/sampler.hpp>
#include <rapidtree/shrink.hpp>

#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/syntax/notation_data.hpp"
#include "gens/syntax/pattern.hpp"

namespace rapidtree::detail {
namespace {

std::optional<std::string> fault_of(const Tree& tree, const Notation& notation,
                                    const std::vector<bool>& is_rewritten) {
  bool rewritten = false;
  for (std::size_t i = 0; i < tree.size(); ++i)
    rewritten = rewritten || is_rewritten[tree[i].symbol_index()];
  if (rewritten) return std::nullopt;
  const std::string text = to_string(tree, notation);
  const auto start = [&] { return to_string(tree) + " is written " + quote(text) + ", which "; };
  try {
    const Tree read = parse(tree.signature(), text, notation);
    if (read == tree) return std::nullopt;
    return start() + "reads back as " + to_string(read);
  } catch (const ParseError& error) {
    return start() + "cannot be read back: " + error.reason();
  }
}

// The least tree on which `fails` holds, if any of a fixed sample is one. There are enough trees
// that each symbol is likely to meet each other one, on each side.
std::optional<Tree> search_sample(const Signature& signature,
                                  const std::function<bool(const Tree&)>& fails) {
  std::vector<Symbol> symbols;
  for (const Symbol& symbol : signature.symbols()) symbols.push_back(symbol.weight(1));
  const Sampler sampler(Signature(symbols, signature.root()),
                        Options().distribution(Distribution::bst));
  const std::size_t max_nodes = std::min<std::size_t>(12 + 2 * data_of(signature).max_arity, 60);
  const std::size_t trees =
      std::min<std::size_t>(200 + 6 * symbols.size() * symbols.size(), 20'000);
  for (std::size_t index = 0; index < trees; ++index) {
    const Tree tree = sampler.up_to(Rng(0, index), max_nodes);
    if (fails(tree)) return shrink(tree, fails);
  }
  return std::nullopt;
}

}  // namespace

std::optional<Misprint> find_misreading(const Signature& signature, const Notation& notation) {
  std::vector<bool> is_rewritten;
  for (const Symbol& symbol : signature.symbols()) {
    is_rewritten.push_back(spelling_of(data_of(notation), symbol, signature).rewrite);
  }
  const std::optional<Tree> least = search_sample(signature, [&](const Tree& tree) {
    return fault_of(tree, notation, is_rewritten).has_value();
  });
  if (!least) return std::nullopt;
  // Shrinking has lowered every symbol that it could, so the last declared is needed.
  std::size_t culprit = 0;
  for (std::size_t i = 0; i < least->size(); ++i)
    culprit = std::max(culprit, (*least)[i].symbol().is_link() ? 0 : (*least)[i].symbol_index());
  return Misprint{signature.symbols()[culprit].name(),
                  fault_of(*least, notation, is_rewritten).value()};
}

std::optional<Misprint> find_bracketed_statement(const Signature& signature,
                                                 const Notation& notation) {
  NotationTable table = data_of(notation).table;
  for (const Spelling& spelling : data_of(notation).table.spellings) {
    const Sort& sort = signature.symbols()[signature.find(spelling.symbol).value()].sort();
    const Pattern pattern(spelling.pattern, 0, Associativity::left);
    const std::string_view ending = trim(pattern.pieces.back().text);
    const bool is_terminated = !ending.empty() && is_one_of(ending.back(), ";}");
    if (!is_terminated || is_unbracketed(table, sort) || !data_of(signature).has_sorts()) continue;
    table.unbracketed.push_back(sort.names()[0]);
    const Notation bare(table);
    const std::optional<Tree> least = search_sample(signature, [&](const Tree& tree) {
      return to_string(tree, bare) != to_string(tree, notation);
    });
    if (!least) continue;
    return Misprint{spelling.symbol, "this sort gets brackets, as in " +
                                         quote(to_string(*least, notation)) +
                                         "; if it never should, write unbracketed = [" +
                                         json_string(sort.names()[0]) + "] at the top"};
  }
  return std::nullopt;
}

}  // namespace rapidtree::detail
