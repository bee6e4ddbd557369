// The command `convert`.
#include <rapidtree/error.hpp>

#include "adapters/cli/commands.hpp"
#include "adapters/cli/options.hpp"
#include "adapters/cli/output.hpp"
#include "gens/check/cases/expression_file.hpp"

namespace rapidtree::cli {

Status run_convert(const Request& request) {
  const std::optional<Language> whole = find_language(request);  // not narrowed to one dialect
  const Language language = whole ? *whole : require_language(request);
  const std::string from = language.dialect(request.text("--from")).name();
  const Notation& to = language.dialect(request.text("--to"));
  const std::optional<Regex::Dialect> regex_dialect =
      request.language == "regex" ? regex_dialect_named(to.name()) : std::nullopt;
  const detail::ExpressionFile file(request.file.value_or("-"));
  std::string converted;  // written only once every line has been read
  for (const std::string_view line : file.lines()) {
    const Tree tree = file.parse(line, language, from);
    const std::size_t start = converted.size();
    try {
      converted += to_string(tree, to);
      if (regex_dialect && !Regex(tree).flags(*regex_dialect).empty()) {
        throw Error("the dialect " + to.name() + " cannot write flags inside a pattern");
      }
      end_line(converted, start);
    } catch (const Error& error) {
      throw Error(file.location_of(line) + ": " + error.what());
    }
  }
  write_out(converted);
  return Status::done;
}

}  // namespace rapidtree::cli
