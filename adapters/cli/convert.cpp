// The command `convert`.
#include <rapidtree/error.hpp>
#include <rapidtree/limits.hpp>

#include "adapters/cli/commands.hpp"
#include "adapters/cli/options.hpp"
#include "adapters/cli/output.hpp"
#include "gens/check/cases/expression_file.hpp"
#include "gens/languages/grammar/parsed_file.hpp"

namespace rapidtree::cli {
namespace {

using namespace detail;

std::string converted_lines(const Request& request, const Language& language,
                            const ExpressionFile& file) {
  const std::string from = language.dialect(request.text("--from")).name();
  const Notation& to = language.dialect(request.text("--to"));
  const std::optional<Regex::Dialect> regex_dialect =
      request.language == "regex" ? regex_dialect_named(to.name()) : std::nullopt;
  std::string converted;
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
  return converted;
}

std::string converted_whole(const Request& request, const Language& grammar,
                            std::string_view bytes) {
  try {
    const ParsedFile file = ParsedFile::of(grammar, bytes, ParsedFile::Leniency::strict);
    const Notation& to = grammar.dialect(request.text("--to"));
    const std::string text = to_string(file.tree, to);
    return to.name() == grammar.dialect().name() ? file.bytes_of(text).value() : text + "\n";
  } catch (const ParseError& error) {
    throw Error(name_of_file(request.file.value_or("-")) + ": " + error.what());
  }
}

}  // namespace

Status run_convert(const Request& request) {
  const std::optional<Language> whole = find_language(request);  // not narrowed to one dialect
  const Language language = whole ? *whole : require_language(request);
  const bool reads_a_grammars_text =
      request.is_of_a_grammar() &&
      language.dialect(request.text("--from")).name() == language.dialect().name();
  language.dialect(request.text("--to"));  // refuses a wrong name before any reading
  const std::string path = request.file.value_or("-");
  const std::string bytes = read_file_bytes(path, limits::file_bytes);
  std::string converted;  // written only once all has been read
  try {
    converted = converted_lines(request, language, ExpressionFile(path, bytes));
  } catch (const Error& by_lines) {
    if (!reads_a_grammars_text) throw;
    try {
      converted = converted_whole(request, language, bytes);
    } catch (const Error& as_a_whole) {
      if (std::string_view(by_lines.what()) == as_a_whole.what()) throw;
      throw Error(as_a_whole.what() + std::string("\nand read as one text a line: ") +
                  by_lines.what());
    }
  }
  write_out(converted);
  return Status::done;
}

}  // namespace rapidtree::cli
