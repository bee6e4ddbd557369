#include <gtest/gtest.h>

#include "tests/gens/languages/grammar/grammars.hpp"

namespace grammars {
namespace {

const std::string words = "ID : [a-z]+ ; WS : ' ' -> skip ;";

// Of 400 texts of 41 tokens, how often each has the piece.
std::vector<std::size_t> counts_of(const std::string& piece, const rt::Language& language,
                                   const rt::Options& options = {}) {
  const rt::Sampler sampler(language.signature(), options);
  std::vector<std::size_t> counts;
  for (std::uint64_t seed = 0; seed < 400; ++seed) {
    const std::string text = language.str(sampler(rt::Rng(seed), 41));
    std::size_t& count = counts.emplace_back();
    for (std::size_t at = text.find(piece); at != std::string::npos; at = text.find(piece, at + 1))
      ++count;
  }
  std::sort(counts.begin(), counts.end());
  return counts;
}

std::size_t median_of(const std::vector<std::size_t>& counts) { return counts[counts.size() / 2]; }

TEST(Ordinary, AGrammarWithCodeHasFewKeywordsInMostTextsAndManyInSome) {
  const std::string rules = "e : ID | 'SUPER' | e '+' e | '(' e ')' ;" + words;
  const std::vector<std::size_t> counts =
      counts_of("SUPER", grammar_of("s : e {f();} EOF ;" + rules));
  EXPECT_LE(median_of(counts), 1U);
  EXPECT_GE(counts.back(), 8U);
  EXPECT_GE(median_of(counts_of("SUPER", grammar_of("s : e EOF ;" + rules))), 4U);
}

TEST(Ordinary, AWeightMakesAKeywordOrdinary) {
  const rt::Language language =
      grammar_of("s : e {f();} EOF ; e : ID | big | e '+' e | '(' e ')' ; big : 'SUPER' ;" + words,
                 "weight big 3");
  EXPECT_GE(median_of(counts_of("SUPER", language)), 6U);
}

TEST(Ordinary, AWeightActsOnAnOptionalPart) {
  const std::string rules = "s : (ID SEMI?)+ EOF ; SEMI : ';' ;" + words;
  for (const auto distribution : {rt::Distribution::cover, rt::Distribution::uniform}) {
    const rt::Options options = rt::Options().distribution(distribution);
    EXPECT_LE(median_of(counts_of(";", grammar_of(rules), options)), 14U);
    EXPECT_GE(median_of(counts_of(";", grammar_of(rules, "weight SEMI 1000"), options)), 19U);
  }
}

}  // namespace
}  // namespace grammars
