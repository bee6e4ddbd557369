// RegexOptions::full: what is drawn, shrunk and mutated stays in its dialect.
#include <rapidtree/regex.hpp>
#include <rapidtree/sampler.hpp>
#include <rapidtree/shrink.hpp>

#include "gens/languages/regex/features.hpp"
#include "gens/mutate/mutations.hpp"
#include "tests/support/support.hpp"

namespace {

using rt::Regex;
using Dialect = Regex::Dialect;
using Feature = Regex::Feature;

// What is added to `full`.
enum class Extra { nothing, unicode, syntax };

rt::RegexOptions options_of(Dialect dialect, Extra extra) {
  rt::RegexOptions options = rt::RegexOptions::full(dialect);
  for (auto feature = Feature::backreferences; feature != Feature::anchored;
       feature = static_cast<Feature>(static_cast<int>(feature) + 1)) {
    const bool is_wanted =
        feature == Feature::unicode ? extra == Extra::unicode : extra == Extra::syntax;
    if (is_wanted && rt::detail::dialect_has(dialect, feature)) options = options.with(feature);
  }
  return options;
}

class FullRegex : public testing::TestWithParam<std::tuple<Dialect, Extra>> {
 protected:
  // The parser holds a text to the dialect's rules on lookbehind, references and flags.
  static void expect_valid(const rt::Tree& tree) {
    const std::string text = Regex(tree).str(dialect());
    EXPECT_EQ(Regex::parse(text, dialect(), Regex(tree).flags(dialect())).str(dialect()), text);
  }
  static Dialect dialect() { return std::get<0>(GetParam()); }

  rt::Sampler sampler{options_of(dialect(), std::get<1>(GetParam())).language().signature()};
};

TEST_P(FullRegex, IsReadBackAsItWasPrinted) {
  for (std::uint64_t seed = 0; seed < 1000; ++seed) expect_valid(sampler.up_to(rt::Rng(seed), 40));
}

TEST_P(FullRegex, StaysValidWhileItShrinks) {
  for (std::uint64_t seed = 0; seed < 15; ++seed) {
    rt::Rng coins(seed);
    rt::shrink(sampler(rt::Rng(seed), 25), [&](const rt::Tree& candidate) {
      expect_valid(candidate);
      return coins() % 16 == 0;
    });
  }
}

TEST_P(FullRegex, StaysValidWhileItIsMutated) {
  const rt::detail::Mutations mutations(sampler.signature());
  rt::Rng rng(1);
  int applied = 0;
  for (int round = 0; round < 1000; ++round) {
    const rt::Tree tree = sampler.up_to(rng, 25);
    const rt::detail::Host host(tree);
    const rt::detail::Host donor(sampler.up_to(rng, 25));
    const rt::detail::Parts parts({round % 3 == 0 ? &donor : &host});
    const auto edited = rt::detail::Mutations::finish(mutations.edit(rng, host, parts), host);
    if (edited) expect_valid(*edited);
    applied += edited ? 1 : 0;
  }
  EXPECT_GT(applied, 300);
}

INSTANTIATE_TEST_SUITE_P(
    Dialects, FullRegex,
    testing::Combine(testing::Values(Dialect::ecmascript, Dialect::posix, Dialect::pcre2,
                                     Dialect::re2, Dialect::python),
                     testing::Values(Extra::nothing, Extra::unicode, Extra::syntax)));

TEST(AnchoredRegex, StartsWithACaretAndEndsWithADollar) {
  const rt::Sampler sampler(
      rt::RegexOptions::full(Dialect::ecmascript).with(Feature::anchored).language().signature());
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    const std::string text = Regex(sampler.up_to(rt::Rng(seed), 30)).str();
    EXPECT_EQ(std::string({text.front(), text.back()}), "^$") << text;
  }
}

TEST(FullRegexes, KeepTheSpellingThatWasRead) {
  for (const char* text : {"\\d[\\W\\D][a\\-z][[:alpha:]]", "\\x41\\055", "a||b|", "(?:a)(?:bc)",
                           "(?P<year>\\d{4})(?P=year)", "(?i)a(?-i:b)", "a{1,}?b{0,1}+"}) {
    EXPECT_EQ(Regex::parse(text, Dialect::pcre2).str(Dialect::pcre2), text);
  }
}

TEST(FullRegexes, LoseAFeatureOnRequest) {
  const auto holds = [](const rt::RegexOptions& options, const std::string& part) {
    const rt::Sampler sampler(options.language().signature());
    for (std::uint64_t seed = 0; seed < 500; ++seed) {
      const Regex regex(sampler.up_to(rt::Rng(seed), 30));
      if (regex.str(Dialect::pcre2).find(part) != std::string::npos) return true;
    }
    return false;
  };
  const rt::RegexOptions full = rt::RegexOptions::full(Dialect::pcre2);
  for (const auto& [feature, part] : {std::pair(Feature::lookbehind, "(?<="),
                                      {Feature::atomic_groups, "(?>"},
                                      {Feature::word_boundaries, "\\B"},
                                      {Feature::named_classes, "[:"}}) {
    EXPECT_TRUE(holds(full, part)) << part;
    EXPECT_FALSE(holds(full.without(feature), part)) << part;
  }
}

// Brute force lists every tree of the symbols, and the rule of Python's lookbehind is written out
// here: nothing below it may have a length that varies.
TEST(FullRegexes, AreExactOverTheShapesThatTheDialectAllows) {
  const rt::Signature signature = rt::RegexOptions()
                                      .alphabet("a")
                                      .operators({"star", "concat"})
                                      .with(Feature::lookbehind)
                                      .dialect(Dialect::python)
                                      .language()
                                      .signature();
  const rt::Sampler sampler(signature);
  rt::Rng rng(1);
  support::Distribution allowed;
  for (const auto& [names, weight] : support::all_trees(signature, 4)) {
    // In four nodes, a star that comes after a lookbehind is below it.
    if (names.find("star", names.find("behind")) == std::string::npos) allowed[names] = weight;
  }
  EXPECT_GT(allowed.size(), 10U);
  EXPECT_LT(support::deviation(
                allowed, [&] { return support::names_of(sampler(rng, 4)); }, 2000),
            support::sound);
}

}  // namespace
