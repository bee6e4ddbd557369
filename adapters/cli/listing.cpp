// The commands that list what a language has: `count`, `enumerate`, `describe` and `help`.
#include <rapidtree/error.hpp>
#include <rapidtree/language_file.hpp>

#include "adapters/cli/commands.hpp"
#include "adapters/cli/options.hpp"
#include "adapters/cli/output.hpp"

namespace rapidtree::cli {

using namespace detail;

namespace {

std::size_t one_size(const CaseSource& source) {
  if (source.sizes().min != source.sizes().max)
    throw Error("this command takes one --size, not a range");
  return source.sizes().min;
}

}  // namespace

Status run_count(const Request& request) {
  const std::unique_ptr<CaseSource> source = make_source(request);
  const std::size_t size = one_size(*source);
  const BigInt total =
      request.has("--weighted")
          ? total_weight(require_language(request).signature(), size, request.options())
          : source->count(size);
  write_out(total.str() + "\n");
  return Status::done;
}

Status run_enumerate(const Request& request) {
  const std::unique_ptr<CaseSource> source = make_source(request);
  LineWriter out;
  source->enumerate(one_size(*source), [&](const Case& item) {
    const std::size_t start = out.text().size();
    source->print(item, out.text());
    end_line(out.text(), start);
    out.flush_if_full();
  });
  out.flush();
  return Status::done;
}

Status run_help(const std::string& language) {
  constexpr std::size_t help_column = 30;
  Request request;
  request.language = language;
  std::string text = "Options of " + language + ":\n";
  std::size_t options = 0;
  for (const Flag& flag : flags()) {
    if (flag.is_for("") || !flag.is_for(language)) continue;
    std::string usage =
        std::string("  ") + flag.name + " " + (flag.value != nullptr ? flag.value : "");
    usage.resize(std::max(help_column, usage.size() + 1), ' ');
    text += usage + flag.help + "\n";
    ++options;
  }
  if (options == 0) text += "  none\n";
  // A grammar need not exist for its options to be shown.
  if (const std::optional<Language> found =
          request.is_of_a_grammar() ? std::nullopt : find_language(request)) {
    text += "\nDialects, the default first:";
    for (const Notation& dialect : found->dialects()) text += " " + dialect.name();
    text += "\n";
  }
  write_out(text);
  return Status::done;
}

Status run_describe(const Request& request) {
  write_out(describe(require_language(request)));
  return Status::done;
}

}  // namespace rapidtree::cli
