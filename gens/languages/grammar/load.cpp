#include <filesystem>

#include <rapidtree/error.hpp>
#include <rapidtree/grammar.hpp>
#include <rapidtree/limits.hpp>

#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/base/warning.hpp"
#include "gens/languages/grammar/grammar.hpp"
#include "gens/languages/grammar/predicates.hpp"
#include "gens/languages/language_data.hpp"
#include "gens/system/paths.hpp"
#include "gens/system/text_file.hpp"
#include "gens/tree/analysis.hpp"

namespace rapidtree {
namespace detail::g4 {
namespace {

std::string some_of(std::vector<std::string> names) {
  constexpr std::size_t most_listed = 12;
  if (names.size() <= most_listed) return join(names, ", ");
  const std::size_t others = names.size() - most_listed;
  names.resize(most_listed);
  return join(names, ", ") + " and " + std::to_string(others) + " more";
}

Signature plain_signature(const Grammar& grammar, const LoadedGrammar& loaded) {
  try {
    return {loaded.symbols(), root_name};
  } catch (const EndlessSortError& error) {
    throw Error("the grammar " + grammar.name + " has a rule that never ends: " +
                quote(error.sort.what()) + " has no alternative that ends in tokens alone");
  }
}

void warn_of_losses(const std::string& file, const Grammar& grammar, const LoadedGrammar& loaded) {
  const auto warn_of = [&](const std::string& loss, const std::vector<std::string>& names) {
    if (!names.empty()) warn({file + ": " + loss + ": " + some_of(names)});
  };
  std::vector<std::string> with_code;
  for (const Rule& rule : grammar.rules) {
    if (rule.has_code) with_code.push_back(rule.name);
  }
  warn_of("the actions and predicates of these rules are skipped", with_code);
  warn_of("an alternative that is only a predicate is never generated, in these rules",
          loaded.rules_with_avoided_predicates());
  warn_of(
      "these tokens are never generated, as no text was found that the lexer reads as one of them",
      loaded.tokens_without_texts());
}

}  // namespace

Language language_of(const std::string& path, const std::string& start, const Settings& settings,
                     const FileReader& read_file) {
  std::string chosen_start = start;
  std::vector<std::string> folders;
  for (const Setting& setting : settings) {
    if (setting.kind == Setting::Kind::start && start.empty()) chosen_start = setting.names[0];
    if (setting.kind == Setting::Kind::lib) folders.push_back(setting.texts[0]);
  }
  Grammar grammar = read_with_imports(path, folders, read_file);
  for (const Setting& setting : settings) {
    if (setting.kind == Setting::Kind::predicate) fix_predicate(grammar, setting);
  }
  const auto loaded = std::make_shared<LoadedGrammar>(grammar, chosen_start, settings);
  const Signature plain = plain_signature(grammar, *loaded);
  loaded->finish(plain, settings);

  warn_of_losses(name_of_file(path), grammar, *loaded);

  NotationData text;
  text.table.name = "text";
  text.has_bytes = loaded->framing().has_bytes;
  text.write = [loaded](const Tree& tree) { return loaded->write(tree); };
  text.read = [loaded](const Signature& signature, std::string_view source, const SymbolMaker&) {
    return loaded->parse(signature, source);
  };
  return {grammar.name,
          constrained(plain, {loaded, loaded, loaded, true}),
          {make_notation(std::move(text))}};
}

}  // namespace detail::g4

Language load_grammar(const std::string& path, const std::string& start) {
  const auto read_file = [](const std::string& name) {
    return detail::read_text_file(name, limits::grammar_file_bytes, detail::Legacy::latin1);
  };
  const std::filesystem::path settings_file = detail::to_path(path).replace_extension(".rapidtree");
  const std::string beside = detail::from_path(settings_file);
  detail::g4::Settings settings;
  std::error_code ignored;
  if (std::filesystem::exists(settings_file, ignored))
    settings = detail::g4::read_settings(read_file(beside), detail::name_of_file(beside));
  return detail::g4::language_of(path, start, settings, read_file);
}

}  // namespace rapidtree
