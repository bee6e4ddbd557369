// The command `reduce`.
#include <algorithm>

#include <rapidtree/shrink.hpp>

#include "adapters/cli/commands.hpp"
#include "adapters/cli/expression_file.hpp"
#include "adapters/cli/output.hpp"
#include "adapters/cli/reduction.hpp"
#include "adapters/cli/run.hpp"
#include "gens/languages/language_data.hpp"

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

}  // namespace

Status run_reduce(const Request& request) {
  const Language language = require_language(request).for_dialect(request.text("--dialect"));
  if (!request.file) throw Error("give the FILE to reduce");
  const Options options = request.options();
  const ExpressionFile file(*request.file);
  const Tree tree = with_own_leaves(file.parse(file.whole(), language, ""), language);
  if (tree.depth() > options.max_depth().value_or(tree.size())) {
    throw Error(*request.file + " has depth " + std::to_string(tree.depth()) +
                ", which is past --max-depth");
  }
  Oracle oracle(request);
  const std::string text(file.whole());
  const std::optional<Failure> failure = oracle.failure_on(text);
  if (!failure) {
    throw Error("the command does not fail on " + *request.file +
                (request.has("--match") ? " with output that fits --match" : "") +
                ", so there is nothing to reduce");
  }
  tell("the command " + failure->description() + "; keeping to that failure");
  Reduction reduction(oracle, *failure, text);
  reduction.search([&] {
    const auto fails = [&](const Tree& candidate) {
      std::string written;
      try {
        written = language.str(candidate);
      } catch (const Error&) {
        return false;  // the dialect cannot write this candidate
      }
      return reduction.still_fails(written);
    };
    if (!fails(tree)) tell("the failure depends on the file's own spacing or spelling");
    shrink(tree, fails, options);
  });
  return reduction.report() ? Status::done : Status::bad_input;
}

}  // namespace rapidtree::cli
