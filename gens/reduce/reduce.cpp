#include "gens/reduce/reduce.hpp"

#include <algorithm>

#include <rapidtree/error.hpp>

#include "gens/base/text.hpp"
#include "gens/base/utf8.hpp"
#include "gens/base/warning.hpp"
#include "gens/languages/language_data.hpp"
#include "gens/shrink/shrinker.hpp"

namespace rapidtree::detail {
namespace {

// A file with names of its own gets none of the language's stock ones, which its reader may not
// know.
Tree with_own_leaves(const Tree& tree, const Language& language) {
  const std::vector<Symbol>& symbols = tree.signature().symbols();
  std::vector<bool> occurs(symbols.size());
  for (std::size_t i = 0; i < tree.size(); ++i) occurs[tree[i].symbol_index()] = true;
  const auto is_name = [](const Symbol& symbol) {
    return symbol.arity() == 0 && !carries_values(symbol);
  };
  const auto adopted =
      symbols.begin() + static_cast<std::ptrdiff_t>(language.signature().symbols().size());
  if (std::none_of(adopted, symbols.end(), is_name)) return tree;
  const Signature own = filtered(tree.signature(), [&](const Symbol& symbol) {
    return !is_name(symbol) || occurs[tree.signature().find(symbol.name()).value()];
  });
  return translate(tree, own).value();
}

using Writing = std::function<std::optional<std::string>(const Tree&)>;

// The greedy search, with as many candidates at once as the test takes.
void search(Shrinker best, const Writing& write, TextTest& test) {
  while (true) {
    std::vector<Shrinker> candidates;
    std::vector<std::string> texts;
    while (texts.size() < test.jobs()) {
      std::optional<Shrinker> candidate = best.next();
      if (!candidate) break;
      if (std::optional<std::string> text = write(candidate->tree())) {
        candidates.push_back(std::move(*candidate));
        texts.push_back(std::move(*text));
      }
    }
    if (texts.empty()) return;
    if (texts.size() > 1) test.look_ahead(texts);
    const auto failing = std::find_if(texts.begin(), texts.end(), [&](const std::string& text) {
      return test.still_fails(text);
    });
    if (failing != texts.end())
      best = std::move(candidates[static_cast<std::size_t>(failing - texts.begin())]);
  }
}

// Lines with their ends; or words, runs of spaces and single signs.
std::vector<std::string> pieces_of(std::string_view text, bool are_lines) {
  std::vector<std::string> pieces;
  while (!text.empty()) {
    std::size_t length = are_lines ? std::min(text.find('\n'), text.size() - 1) + 1
                                   : word_length(text) + space_length(text);
    if (length == 0) next_code_point(text, length);
    pieces.emplace_back(text.substr(0, length));
    text.remove_prefix(length);
  }
  return pieces;
}

// A text that has no tree is taken as a list of pieces, from which the shrinker only cuts.
void search_pieces(const std::vector<std::string>& pieces, TextTest& test) {
  enum : SymbolId { whole, piece, end, item };
  const Signature signature(
      {{"whole", "whole", {Sort("piece").list()}},
       Symbol("piece", "piece", {}).values(Integers{0, static_cast<std::int64_t>(pieces.size())})},
      "whole");
  Labels labels{{whole, 0}};
  for (std::size_t i = 0; i < pieces.size(); ++i)
    labels.insert(labels.end(), {{item, 0}, {piece, static_cast<Word>(i)}});
  labels.push_back({end, 0});
  const Writing write = [&](const Tree& tree) {
    std::string text;
    for (const Label& label : labels_of(tree)) {
      if (label.symbol == piece) text += pieces[static_cast<std::size_t>(label.value)];
    }
    return text;
  };
  search({make_tree(signature, labels), {}, {}, Stage::cut}, write, test);
}

}  // namespace

void reduce_by_tree(const Tree& tree, const Language& language, const Options& options,
                    TextTest& test) {
  const Writing write = [&](const Tree& candidate) -> std::optional<std::string> {
    try {
      return language.str(candidate);
    } catch (const Error&) {
      return std::nullopt;  // the dialect cannot write this candidate
    }
  };
  const std::optional<std::string> rewritten = write(tree);
  if (!rewritten || !test.still_fails(*rewritten))
    warn({"the failure depends on the file's own spacing or spelling"});
  search({with_own_leaves(tree, language), options}, write, test);
}

void reduce_by_lines_and_tokens(TextTest& test) {
  search_pieces(pieces_of(test.best(), true), test);
  search_pieces(pieces_of(test.best(), false), test);
}

}  // namespace rapidtree::detail
