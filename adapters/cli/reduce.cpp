// The command `reduce`.
#include <algorithm>

#include "adapters/cli/commands.hpp"
#include "adapters/cli/expression_file.hpp"
#include "adapters/cli/output.hpp"
#include "adapters/cli/reduction.hpp"
#include "adapters/cli/run.hpp"
#include "gens/base/text.hpp"
#include "gens/base/utf8.hpp"
#include "gens/languages/language_data.hpp"
#include "gens/shrink/shrinker.hpp"

namespace rapidtree::cli {
namespace {

// A file with names of its own gets none of the language's stock ones, which its reader may not
// know.
Tree with_own_leaves(const Tree& tree, const Language& language) {
  const std::vector<Symbol>& symbols = tree.signature().symbols();
  std::vector<bool> occurs(symbols.size());
  for (std::size_t i = 0; i < tree.size(); ++i) occurs[tree[i].symbol_index()] = true;
  const auto is_name = [](const Symbol& symbol) {
    return symbol.arity() == 0 && !detail::carries_values(symbol);
  };
  const auto adopted =
      symbols.begin() + static_cast<std::ptrdiff_t>(language.signature().symbols().size());
  if (std::none_of(adopted, symbols.end(), is_name)) return tree;
  const Signature own = detail::filtered(tree.signature(), [&](const Symbol& symbol) {
    return !is_name(symbol) || occurs[tree.signature().find(symbol.name()).value()];
  });
  return detail::translate(tree, own).value();
}

using Writing = std::function<std::optional<std::string>(const Tree&)>;

// The greedy search, with as many candidates tried at once as there are oracles.
void search(detail::Shrinker best, const Writing& write, Reduction& reduction,
            std::deque<Oracle>& oracles) {
  while (true) {
    std::vector<detail::Shrinker> candidates;
    std::vector<std::string> texts;
    while (texts.size() < oracles.size()) {
      std::optional<detail::Shrinker> candidate = best.next();
      if (!candidate) break;
      if (std::optional<std::string> text = write(candidate->tree())) {
        candidates.push_back(std::move(*candidate));
        texts.push_back(std::move(*text));
      }
    }
    if (texts.empty()) return;
    if (texts.size() > 1) reduction.look_ahead(texts, oracles);
    const auto failing = std::find_if(texts.begin(), texts.end(), [&](const std::string& text) {
      return reduction.still_fails(text);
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
                                   : detail::word_length(text) + detail::space_length(text);
    if (length == 0) detail::next_code_point(text, length);
    pieces.emplace_back(text.substr(0, length));
    text.remove_prefix(length);
  }
  return pieces;
}

// A text that has no tree is taken as a list of pieces, from which the shrinker only cuts.
void search_pieces(const std::vector<std::string>& pieces, Reduction& reduction,
                   std::deque<Oracle>& oracles) {
  enum : detail::SymbolId { whole, piece, end, item };
  const Signature signature(
      {{"whole", "whole", {Sort("piece").list()}},
       Symbol("piece", "piece", {}).values(Integers{0, static_cast<std::int64_t>(pieces.size())})},
      "whole");
  detail::Cells cells{{whole, 0}};
  for (std::size_t i = 0; i < pieces.size(); ++i)
    cells.insert(cells.end(), {{item, 0}, {piece, static_cast<detail::Word>(i)}});
  cells.push_back({end, 0});
  const Writing write = [&](const Tree& tree) {
    std::string text;
    for (const detail::Cell& cell : detail::cells_of(tree)) {
      if (cell.symbol == piece) text += pieces[static_cast<std::size_t>(cell.value)];
    }
    return text;
  };
  search({detail::make_tree(signature, cells), {}, {}, detail::Stage::cut}, write, reduction,
         oracles);
}

// Nothing for a file that its grammar cannot read.
std::optional<Tree> tree_to_reduce(const Request& request, const ExpressionFile& file,
                                   const Language& language) {
  if (!request.is_of_a_grammar())
    return with_own_leaves(file.parse(file.whole(), language, ""), language);
  try {
    return file.parse(file.text(), language, "");
  } catch (const Error& error) {
    tell(error.what());
    tell("the grammar cannot read the file, so it is reduced by lines and then by tokens");
    return std::nullopt;
  }
}

}  // namespace

Status run_reduce(const Request& request) {
  const Language language = require_language(request).for_dialect(request.text("--dialect"));
  if (!request.file) throw Error("give the FILE to reduce");
  const Options options = request.options();
  const ExpressionFile file(*request.file);
  const std::optional<Tree> tree = tree_to_reduce(request, file, language);
  if (tree && tree->depth() > options.max_depth().value_or(tree->size())) {
    throw Error(*request.file + " has depth " + std::to_string(tree->depth()) +
                ", which is past --max-depth");
  }
  std::deque<Oracle> oracles;
  for (unsigned left = jobs_of(request); left > 0; --left) oracles.emplace_back(request);
  Oracle oracle(request);
  const std::string text(request.is_of_a_grammar() ? file.text() : file.whole());
  const std::optional<Failure> failure = oracle.failure_on(text, Expected::acceptance);
  if (!failure || (request.has("--match") && !failure->fits_match)) {
    throw Error("the command does not fail on " + *request.file +
                (request.has("--match") ? " with output that fits --match" : "") +
                ", so there is nothing to reduce" + (failure ? "; it " + failure->manner : ""));
  }
  tell("the command " + failure->manner + "; keeping to that failure");
  const Writing write = [&](const Tree& candidate) -> std::optional<std::string> {
    try {
      return language.str(candidate);
    } catch (const Error&) {
      return std::nullopt;  // the dialect cannot write this candidate
    }
  };
  Reduction reduction(oracle, Expected::acceptance, *failure, text);
  reduction.search([&] {
    if (!tree) {
      search_pieces(pieces_of(text, true), reduction, oracles);
      return search_pieces(pieces_of(reduction.best(), false), reduction, oracles);
    }
    const std::optional<std::string> rewritten = write(*tree);
    if (!rewritten || !reduction.still_fails(*rewritten))
      tell("the failure depends on the file's own spacing or spelling");
    search({*tree, options}, write, reduction, oracles);
  });
  return reduction.report() ? Status::done : Status::bad_input;
}

}  // namespace rapidtree::cli
