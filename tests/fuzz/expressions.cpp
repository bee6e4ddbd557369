// Fuzzes every reader of expressions. The first byte chooses the language and the dialect. What is
// read must be written as text that reads back, and stays the same from then on.
#include <cstdlib>

#include <rapidtree/codes.hpp>
#include <rapidtree/error.hpp>
#include <rapidtree/families.hpp>
#include <rapidtree/language_file.hpp>
#include <rapidtree/libfuzzer.hpp>

namespace {

namespace rt = rapidtree;

std::vector<rt::Language> readers() {
  std::vector<rt::Notation> codes;
  for (int code = 0; code <= static_cast<int>(rt::Code::motzkin_word); ++code)
    codes.push_back(notation(static_cast<rt::Code>(code)));
  std::vector<rt::Language> all;
  for (const rt::Language& language :
       {rt::RegexOptions().language(), rt::LtlOptions().language(), rt::ArithOptions().language(),
        rt::ArithOptions().over(rt::Arith::Numbers::integers).language(),
        rt::load_language(FIXTURES "/language-v1.toml"),
        rt::Language("shapes", rt::motzkin_trees(), codes)}) {
    for (const rt::Notation& dialect : language.dialects()) {
      if (dialect.name() != "dot") all.push_back(language.for_dialect(dialect.name()));
    }
  }
  return all;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const std::vector<rt::Language> languages = readers();
  if (size == 0) return 0;
  const rt::Language& language = languages[data[0] % languages.size()];
  std::optional<rt::Tree> tree;
  std::string text;
  try {
    tree = language.parse(rt::detail::as_text(data + 1, size - 1));
    text = language.str(*tree);
  } catch (const rt::Error&) {
    return 0;
  }
  const rt::Tree again = language.parse(text);
  // The real 1.0 may come back as the integer 1, which is written alike.
  if (again != *tree && language.str(again) != text) std::abort();
  if (language.parse(to_string(*tree), "sexpr") != *tree) std::abort();
  return 0;
}
