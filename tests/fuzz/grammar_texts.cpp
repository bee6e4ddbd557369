// Fuzzes the lexer and the general parser: what they read must be written back as it was.
#include <cstdlib>

#include <rapidtree/error.hpp>
#include <rapidtree/grammar.hpp>
#include <rapidtree/language_file.hpp>
#include <rapidtree/libfuzzer.hpp>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const std::vector<rapidtree::Language> languages{
      rapidtree::load_grammar(EXAMPLES "/grammars/Json.g4"),
      rapidtree::load_grammar(EXAMPLES "/grammars/SqlParser.g4"),
      rapidtree::load_grammar(EXAMPLES "/grammars/TemplateParser.g4"),
      rapidtree::load_language(EXAMPLES "/languages/statements.toml")};
  const std::string_view text = rapidtree::detail::as_text(data, size);
  for (const rapidtree::Language& language : languages) {
    std::optional<rapidtree::Tree> tree;
    try {
      tree = language.parse(text);
    } catch (const rapidtree::Error&) {  // a refusal is a right answer
      continue;
    }
    const std::string written = language.str(*tree);
    if (language.dialect().name() == "text" ? written != text : language.parse(written) != *tree)
      std::abort();
  }
  return 0;
}
