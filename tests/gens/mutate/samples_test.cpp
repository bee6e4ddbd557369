#include <rapidtree/samples.hpp>

#include <gtest/gtest.h>

#include <rapidtree/arith.hpp>

#include "gens/base/warning.hpp"
#include "gens/mutate/variants.hpp"
#include "tests/gens/languages/grammar/grammars.hpp"

namespace {

using grammars::Texts;
using rt::detail::Variants;

rt::Samples samples_of(const rt::Language& language, const std::vector<std::string>& files) {
  const support::TemporaryFolder folder;
  std::string path;
  for (const std::string& content : files)
    path = folder.write("f" + std::to_string(path.size() + content.size()), content);
  return {language, path.substr(0, path.rfind('/'))};
}

std::vector<std::string> variants_of(const rt::Samples& samples,
                                     rt::SizeRange sizes = Variants::usual_sizes) {
  const rt::Language& language = samples.language();
  const Variants variants(language.signature(), language.dialect(), samples.trees(), sizes);
  std::vector<std::string> texts;
  for (std::uint64_t seed = 0; seed < 1000; ++seed)
    texts.push_back(language.str(variants.draw(rt::Rng(seed))));
  return texts;
}

std::size_t count_with(const std::vector<std::string>& texts, const std::string& piece) {
  return static_cast<std::size_t>(std::count_if(
      texts.begin(), texts.end(),
      [&](const std::string& text) { return text.find(piece) != std::string::npos; }));
}

const rt::Language& queries() {
  static const rt::Language language = grammars::grammar_of(R"(
      s : (q ';')+ EOF ; q : 'get' column (',' column)* 'from' table | 'drop' table | 'sort' table 'by' column ;
      table : name ; column : name ; name : ID ; ID : [a-z]+ ; WS : [ \n] -> skip ;)");
  return language;
}

const rt::Language& json() {
  static const rt::Language language = rt::load_grammar(EXAMPLES "/grammars/Json.g4");
  return language;
}

TEST(Samples, NewConstructsComeWithTheNamesOfTheirPlaces) {
  const auto texts = variants_of(samples_of(queries(), {"get price, colour from cars;"}));
  const std::size_t drops = count_with(texts, "drop ");
  EXPECT_GT(drops, 30U);
  EXPECT_GT(count_with(texts, "drop cars"), drops * 3 / 4);
  EXPECT_GT(count_with(texts, "sort cars by price"), 10U);
  for (const std::string& text : texts) EXPECT_NO_THROW(queries().parse(text)) << text;
}

TEST(Samples, TheNamesOfTheHostComeBeforeThoseOfOtherSamples) {
  std::size_t own = 0;
  std::size_t foreign = 0;
  for (const std::string& text : variants_of(
           samples_of(queries(), {"get price from cars;", "get age, height from people;"}))) {
    if (text.find("get price from cars;") == std::string::npos) continue;
    own += count_with({text}, "drop cars");
    foreign += count_with({text}, "drop people");
  }
  EXPECT_GT(own, 3 * foreign);
  EXPECT_GT(foreign, 0U);
}

TEST(Samples, NumbersGoToTheirNeighboursAndLimitsAndStringsChangeByParts) {
  const auto texts = variants_of(samples_of(json(), {R"({"colour": 41})"}));
  for (const char* piece : {": 42}", ": 40}", ": 2147483648}", "\"colo\"", "colourcolour"})
    EXPECT_GT(count_with(texts, piece), 0U) << piece;
  for (const std::string& text : texts) EXPECT_NO_THROW(json().parse(text)) << text;
}

TEST(Samples, ALargeSampleGivesPartsNearTheSize) {
  std::string large = "[0";
  for (int item = 1; item < 500; ++item) large += R"(, {"key": [)" + std::to_string(item) + "]}";
  const auto texts = variants_of(samples_of(json(), {large + "]"}), {20, 40});
  for (const std::string& text : texts) {
    const std::size_t tokens = rt::detail::measure(json().parse(text));
    EXPECT_TRUE(tokens >= 15 && tokens <= 50) << text;
  }
  EXPECT_GT(count_with(texts, "\"key\""), 900U);
}

TEST(Samples, TheirOrderRepeatsAndWayOfSavingChangeNothing) {
  EXPECT_EQ(variants_of(samples_of(json(), {"[1,\n2]", R"({"a": true})"})),
            variants_of(
                samples_of(json(), {R"({"a": true})", "\xEF\xBB\xBF[1,\r\n2]", R"({"a": true})"})));
}

TEST(Samples, ThoseThatCannotBeReadAreCountedAndNamed) {
  std::string warnings;
  const rt::detail::WarningScope scope([&](const auto& each) { warnings += each.reason; });
  EXPECT_EQ(samples_of(json(), {"[1]", "no json at all"}).trees().size(), 1U);
  EXPECT_NE(warnings.find("1 of 2 samples cannot be read"), std::string::npos) << warnings;
  EXPECT_NE(warnings.find(": line 1, column 1"), std::string::npos) << warnings;
  EXPECT_REFUSED(samples_of(json(), {"?"}), "no sample in");
}

TEST(Samples, AnyLanguageTakesThemOneALineWithTheirOwnNames) {
  const rt::Language arith = rt::ArithOptions().language();
  const auto texts = variants_of(samples_of(arith, {"mass * speed\n\n  height / 1000 \r\n"}));
  EXPECT_GT(count_with(texts, "speed"), 200U);
  EXPECT_GT(count_with(texts, "sqrt("), 10U);
  EXPECT_GT(Texts(texts.begin(), texts.end()).size(), 400U);
  for (const std::string& text : texts) EXPECT_NO_THROW(arith.parse(text)) << text;
}

TEST(Samples, EditsKeepToTheSettingsAndToClosingNames) {
  const rt::Language tags = grammars::grammar_of(
      "s : '<' A '>' (s | 'X' | 'Y')* '<' '/' A '>' ; A : [a-z]+ ;", "off 'Y'");
  for (const std::string& text :
       variants_of(samples_of(tags, {"<outer><inner>X</inner></outer>"}))) {
    const std::string name = text.substr(1, text.find('>'));
    EXPECT_EQ(text.substr(text.size() - name.size()), name) << text;
    EXPECT_EQ(text.find('Y'), std::string::npos) << text;
  }
}

}  // namespace
