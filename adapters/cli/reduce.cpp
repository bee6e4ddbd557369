// The commands `check` and `reduce`.
#include <algorithm>

#include <rapidtree/shrink.hpp>

#include "adapters/cli/commands.hpp"
#include "adapters/cli/expression_file.hpp"
#include "adapters/cli/output.hpp"
#include "adapters/cli/reduction.hpp"
#include "adapters/cli/run.hpp"
#include "gens/base/text.hpp"
#include "gens/languages/language_data.hpp"

namespace rapidtree::cli {
namespace {

std::string shell_word(const std::string& word) {
  const auto is_plain = [](char each) {
    return detail::is_letter(each) || detail::is_digit(each) ||
           std::string_view("_-+=.,/:@").find(each) != std::string_view::npos;
  };
  if (!word.empty() && std::all_of(word.begin(), word.end(), is_plain)) return word;
  std::string quoted = "'";
  for (const char each : word) quoted += each == '\'' ? "'\\''" : std::string(1, each);
  return quoted + "'";
}

std::string line_to_reproduce(const Request& request, const Run& run) {
  std::vector<std::string> words = request.own_arguments;
  if (run.seed_was_drawn) words.insert(words.end(), {"--seed", std::to_string(run.seed)});
  words.emplace_back("--");
  words.insert(words.end(), request.command.begin(), request.command.end());
  for (std::string& word : words) word = shell_word(word);
  return detail::join(words, " ");
}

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

Status run_check(const Request& request) {
  const std::unique_ptr<Source> source = make_source(request, SizeRange{1, 30});
  const Run run(request, 100);
  source->check_drawable();
  Oracle oracle(request);
  tell("seed " + std::to_string(run.seed));

  std::optional<Entry> failing;
  std::optional<Failure> failure;
  {
    ProgressBar progress(run.end - run.first, false);
    for_each_item(*source, run, [&](const Entry& entry, std::uint64_t /*index*/) {
      failure = oracle.failure_on(entry.text);
      if (failure) failing = entry;
      progress.advance(1);
      return !failure;
    });
  }
  const std::string runs = std::to_string(oracle.runs());
  if (!failure && oracle.passed_over() == 0) tell("no failure in " + runs + " runs");
  if (!failure && oracle.passed_over() != 0) {
    tell("no failure that fits --match in " + runs + " runs; passed over " +
         std::to_string(oracle.passed_over()) + " other failures");
  }
  if (!failure) return Status::done;
  tell("on run " + runs + " the command " + failure->description() + "; keeping to that failure");
  tell("to reproduce: " + line_to_reproduce(request, run));
  Reduction reduction(oracle, *failure, failing->text);
  reduction.finish([&] {
    source->shrink(failing->item, [&](const Item& item) {
      std::string text;
      try {
        source->print(item, text);
      } catch (const Error&) {
        return false;  // the dialect cannot write this candidate
      }
      return reduction.still_fails(text);
    });
  });
  return Status::found_failure;
}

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
  const bool repeats = reduction.finish([&] {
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
  return repeats ? Status::done : Status::bad_input;
}

}  // namespace rapidtree::cli
