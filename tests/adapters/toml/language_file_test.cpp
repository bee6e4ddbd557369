#include <rapidtree/arith.hpp>
#include <rapidtree/language_file.hpp>
#include <rapidtree/limits.hpp>
#include <rapidtree/ltl.hpp>
#include <rapidtree/regex.hpp>
#include <rapidtree/sampler.hpp>

#include "tests/support/support.hpp"

namespace {

TEST(LanguageFile, ReadsEveryKeyOfTheFirstFormat) {
  const rt::Language language = rt::load_language(FIXTURES "/language-v1.toml");
  const rt::Tree tree = language.parse("-1 lt #1.5?max(1,2,'b c'):[3]");
  EXPECT_EQ(to_string(tree), "(if (less -1 1.5) (max 1 2 größe=\"b c\") 3)");
  EXPECT_EQ(language.str(tree, "c-like"), "[[-1] < #1.5] ? max(1, 2, 'b c') : 3");
  EXPECT_EQ(language.str(language.parse("(double 4)", "sexpr")), "max(4, 4, 0)");
  EXPECT_EQ(language.signature().symbols()[0].weight(), 2);
}

TEST(LanguageFile, DescribesAnyLanguageSoThatItGeneratesTheSame) {
  for (const rt::Language& whole :
       {rt::RegexOptions()
            .classes()
            .repeats()
            .groups()
            .any_character()
            .no_stacked_quantifiers()
            .language(),
        rt::LtlOptions().constants().language(), rt::ArithOptions().language(),
        rt::ArithOptions().over(rt::Arith::Numbers::integers).language(),
        rt::load_language(FIXTURES "/language-v1.toml")}) {
    for (const rt::Notation& dialect : whole.dialects()) {
      if (dialect.name() == "prefix" || dialect.name() == "dot") continue;
      const rt::Language original = whole.for_dialect(dialect.name());
      const rt::Language copy = rt::parse_language(rt::describe(original));
      EXPECT_EQ(copy.str(rt::Sampler(copy.signature())(rt::Rng(1), 60)),
                original.str(rt::Sampler(original.signature())(rt::Rng(1), 60)));
    }
  }
}

TEST(LanguageFile, HasListsOptionalsAndSpellingsWithNoText) {
  const rt::Language language = rt::load_language(EXAMPLES "/languages/statements.toml");
  const rt::Tree tree = language.parse("if(total*(70+b)){ [1,[]]; {} }else{}");
  EXPECT_EQ(language.str(tree), "if (total * (70 + b)) { [1, []]; {  } } else {  }");
  EXPECT_REFUSED(language.parse("[1, 2, 3, 4, 5];"), "more items than 4");
  EXPECT_REFUSED(language.parse("[1 2];"), "column 4: '2' cannot stand here");
  const rt::Language copy = rt::parse_language(rt::describe(language));
  EXPECT_EQ(copy.str(rt::Sampler(copy.signature())(rt::Rng(1), 60)),
            language.str(rt::Sampler(language.signature())(rt::Rng(1), 60)));
}

TEST(LanguageFile, ReadsAnEmptySpelling) {
  const rt::Language language = rt::parse_language(
      "version = 2\nroot = 'r'\n[[symbol]]\nname = 'f'\narguments = ['sign']\nspelling = 'f {} x'\n"
      "[[symbol]]\nname = 'none'\nsort = 'sign'\nspelling = ''\n[[symbol]]\nname = 'minus'\nsort = "
      "'sign'\nspelling = '-'");
  EXPECT_EQ(to_string(language.parse("f x")), "(f none)");
}

TEST(LanguageFile, InVersionOneAStarIsPartOfASortsName) {
  const rt::Language language = rt::parse_language(
      "version = 1\n[[symbol]]\nname = 'p'\nsort = 'int*'\n[[symbol]]\nname = 'load'\narguments = "
      "['int*']");
  EXPECT_EQ(language.parse("(load p)").size(), 2U);
}

TEST(LanguageFile, ReadsNamesAndNumbersOutsideItsOwnLists) {
  const rt::Language language = rt::load_language(EXAMPLES "/languages/logic.toml");
  EXPECT_EQ(language.str(language.parse("ready & !done")), "ready & !done");
}

TEST(LanguageFile, ReadsAnAccentAfterALineContinuation) {
  const rt::Language language =
      rt::parse_language("version = 1\n[[symbol]]\nname = \"\"\"\\\n  été\"\"\"");
  EXPECT_EQ(language.signature().symbols()[0].name(), "été");
}

TEST(LanguageFile, NamesTheLineAndTheCause) {
  const std::string start = "version = 1\n[[symbol]]\nname = 'x'\n[[symbol]]\nname = 'f'\n";
  for (const auto& [rest, cause] : std::vector<std::pair<std::string, std::string>>{
           {"wieght = 2", "line 6: unknown key 'wieght'; did you mean 'weight'?"},
           {"weight = 0", "line 6: the symbol 'f' has the weight 0"},
           {"weight = 1.5", "line 6: 'weight' takes a whole number"},
           {"arity = -1", "line 6: 'arity' runs from 0"},
           {"integers = [3, 1]", "line 6: the symbol 'f' has the empty range"},
           {"integers = 3", "line 6: 'integers' takes a list"},
           {"precedence = 3", "line 6: 'precedence' needs a spelling"},
           {"arity = 2\nspelling = '{} +'", "line 7: the spelling '{} +' of 'f' has room for 1"},
           {"spelling = 'x'", "line 6: f is written 'x', which reads back as x"},
           {"arity = 2\nspelling = '{}or{}'",
            "line 7: (f x x) is written 'xorx', which cannot be read back"},
           {"arity = 1\nspelling = '({})'", "line 7: (f x) is written '(x)'"},
           {"spelling = 'f'\nassociativity = 'rigth'", "did you mean 'right'?"},
           {"[[symbol]]\nname = 'f'", "line 7: the name 'f' is repeated"},
           {"arguments = ['bool']", "'bool' has no finite tree"},
           {"name = 'again'", "line 6: "},
           {"arité = 1", "line 6: "},
           {"spelling = é", "line 6: "},
           {std::string(rt::limits::language_line_bytes + 1, '#'),
            "line 6: longer than the limit"}}) {
    EXPECT_TRUE(support::refuses([text = start + rest] { rt::parse_language(text); }, cause));
  }
  EXPECT_REFUSED(rt::parse_language("version = 3\nnovelty = true"),
                 "line 1: this file has version 3, from a newer rapidtree");
  EXPECT_REFUSED(rt::parse_language(""), "version = 1");
  EXPECT_REFUSED(rt::load_language("missing.toml"), "cannot open 'missing.toml'");
}

}  // namespace
