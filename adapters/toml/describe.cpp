#include <rapidtree/error.hpp>
#include <rapidtree/language_file.hpp>

#include "adapters/toml/format.hpp"
#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/base/warning.hpp"
#include "gens/syntax/notation_data.hpp"
#include "gens/tree/values.hpp"

namespace rapidtree {
namespace {

using detail::json_string;

std::string line(const std::string& key, const std::string& value) {
  return key + " = " + value + "\n";
}

std::string list(std::vector<std::string> texts) {
  for (std::string& text : texts) text = json_string(text);
  const std::string in_one_line = "[" + detail::join(texts, ", ") + "]";
  return in_one_line.size() <= 80 ? in_one_line : "[\n  " + detail::join(texts, ",\n  ") + ",\n]";
}

// toml++ reads no real of more than 128 characters, so a long one takes an exponent.
std::string real(double number) {
  std::string text = detail::real_text(number);
  if (text.size() > 32) {
    text.resize(static_cast<std::size_t>(
        std::to_chars(text.data(), text.data() + text.size(), number, std::chars_format::scientific)
            .ptr -
        text.data()));
  }
  return text;
}

std::string argument_text(const Sort& sort) {
  std::string names = detail::sort_text(sort);
  if (!sort.items()) return names;
  const auto [min, max] = *sort.items();
  if (max == Sort::any_number)
    return names + (min == 0 ? "*" : min == 1 ? "+" : "{" + std::to_string(min) + ",}");
  return names +
         (min == 0 && max == 1 ? "?" : "{" + std::to_string(min) + "," + std::to_string(max) + "}");
}

std::string symbol_lines(const Symbol& symbol, bool has_sorts) {
  std::string text = "\n[[symbol]]\n" + line("name", json_string(symbol.name()));
  if (has_sorts) {
    std::vector<std::string> arguments;
    for (const Sort& sort : symbol.arguments()) arguments.push_back(argument_text(sort));
    text += line("sort", json_string(detail::sort_text(symbol.sort())));
    if (!arguments.empty()) text += line("arguments", list(arguments));
  } else if (symbol.arity() > 0) {
    text += line("arity", std::to_string(symbol.arity()));
  }
  if (symbol.weight() != 1) text += line("weight", std::to_string(symbol.weight()));
  if (const auto* range = std::get_if<Integers>(&symbol.values())) {
    text += line("integers",
                 "[" + std::to_string(range->min) + ", " + std::to_string(range->max) + "]");
  } else if (const auto* reals = std::get_if<Reals>(&symbol.values())) {
    text += line("reals", "[" + real(reals->min) + ", " + real(reals->max) + "]");
  } else if (const auto* strings = std::get_if<Strings>(&symbol.values())) {
    text += line("strings", list(*strings));
  }
  return text;
}

std::string spelling_lines(const Spelling& spelling) {
  std::string text = line("spelling", json_string(spelling.pattern));
  if (!spelling.synonyms.empty()) text += line("synonyms", list(spelling.synonyms));
  if (spelling.precedence != 0) text += line("precedence", std::to_string(spelling.precedence));
  if (spelling.associativity != Associativity::left) {
    text += line("associativity", json_string(detail::associativity_names.at(
                                      static_cast<std::size_t>(spelling.associativity))));
  }
  if (spelling.brackets_up_to != 0)
    text += line("brackets_up_to", std::to_string(spelling.brackets_up_to));
  if (!spelling.separators.empty()) text += line("separators", list(spelling.separators));
  if (spelling.rewrite) text += line("rewrite", "true");
  return text;
}

// A table cannot tell these from other symbols: one with no text, a spare bracket, and in a regex a
// run of letters or the flags of the whole pattern.
bool can_be_read_back(const Spelling& spelling, const NotationTable& table) {
  const std::string& pattern = spelling.pattern;
  if (pattern.empty() || pattern == "{}") return false;
  if (pattern == table.brackets) return spelling.rewrite;
  return !table.spaces_matter || (pattern != "{value}" && !detail::ends_with(pattern, "){}"));
}

}  // namespace

std::string describe(const Language& language) {
  const Language narrowed = language.for_dialect({});
  const Signature& signature = narrowed.signature();
  const detail::NotationData& notation = detail::data_of(narrowed.dialect());
  if (detail::data_of(signature).is_grammar()) throw Error("a language file cannot hold a grammar");
  const bool has_table = !notation.read;
  const bool has_sorts = detail::data_of(signature).has_sorts();

  std::string text;
  if (detail::data_of(signature).has_contexts()) {
    const std::string loss =
        "a language file cannot say where each of these symbols may stand, so "
        "it also gives texts that the dialect forbids";
    detail::warn({loss});
    text = "# Take care: " + loss + ".\n";
  }
  // The oldest version that can hold it.
  text += line("version", detail::data_of(signature).has_links ? "2" : "1") +
          line("name", json_string(language.name()));
  if (has_sorts) text += line("root", json_string(detail::sort_text(signature.root())));
  if (has_table) {
    const NotationTable& table = notation.table;
    text += line("dialect", json_string(table.name));
    if (table.brackets != NotationTable().brackets)
      text += line("brackets", json_string(table.brackets));
    if (table.negative != NotationTable().negative)
      text += line("negative", json_string(table.negative));
    if (table.spaces_matter) text += line("spaces_matter", "true");
    if (!table.unbracketed.empty()) text += line("unbracketed", list(table.unbracketed));
  }
  for (const Symbol& symbol : signature.symbols()) {
    if (symbol.is_link()) continue;
    if (!has_table) {
      text += symbol_lines(symbol, has_sorts);
      continue;
    }
    const Spelling spelling = detail::spelling_of(notation, symbol, signature);
    if (detail::data_of(signature).has_contexts() && !can_be_read_back(spelling, notation.table)) {
      text += "\n# Left out, as only a built-in reader can find it: " + json_string(symbol.name()) +
              "\n";
    } else {
      text += symbol_lines(symbol, has_sorts) + spelling_lines(spelling);
    }
  }
  return text;
}

}  // namespace rapidtree
