#include <rapidtree/error.hpp>

#include "gens/check/cases/expression_file.hpp"
#include "gens/check/check.hpp"
#include "gens/check/reduction.hpp"
#include "gens/tree/signature_data.hpp"

namespace rapidtree::detail {

bool reduce_file(const std::string& path, const Language& language, const ReduceOptions& options,
                 Reporter& reporter) {
  const ExpressionFile file(path);
  const bool is_grammar = data_of(language.signature()).is_grammar();
  const std::string_view text = is_grammar ? file.text() : file.whole();
  std::optional<Tree> tree;
  try {
    tree = file.parse(text, language, "");
  } catch (const Error& error) {
    if (!is_grammar) throw;
    reporter.tell(error.what());
    reporter.tell("the grammar cannot read the file, so it is reduced by lines and then by tokens");
  }
  if (tree && tree->depth() > options.limits.max_depth().value_or(tree->size()))
    throw Error(path + " has depth " + std::to_string(tree->depth()) + ", which is past the limit");

  Oracle oracle(options.program);
  const std::optional<Failure> failure = oracle.failure_on(std::string(text), Expected::acceptance);
  const bool must_fit = options.program.match.has_value();
  if (!failure || (must_fit && !failure->fits_match)) {
    throw Error("the command does not fail on " + path +
                (must_fit ? " with output that fits the pattern" : "") +
                ", so there is nothing to reduce" + (failure ? "; it " + failure->manner : ""));
  }
  reporter.tell("the command " + failure->manner + "; keeping to that failure");
  Reduction reduction(oracle, options.jobs, reporter, Expected::acceptance, *failure,
                      std::string(text));
  reduction.search([&] {
    if (!tree) return reduce_by_lines_and_tokens(reduction);
    reduce_by_tree(*tree, language, options.limits, reduction);
  });
  return reduction.report();
}

}  // namespace rapidtree::detail
