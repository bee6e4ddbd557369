#include <set>

#include <rapidtree/libfuzzer.hpp>

#include "gens/base/warning.hpp"
#include "tests/support/support.hpp"

RAPIDTREE_FUZZ_MUTATOR(rt::LtlOptions().atoms({"p0", "p1"}).language())

namespace {

TEST(Mutator, KeepsInputsValidAndWithinTheLimit) {
  for (const rt::Language& language :
       {rt::RegexOptions().classes().no_stacked_quantifiers().language(),
        rt::LtlOptions().dialect(rt::Ltl::Dialect::spin).language(), rt::ArithOptions().language(),
        rt::Language("typed", support::typed_signature())}) {
    const rt::Mutator mutator(language);
    std::set<std::string> seen;
    std::string text = "\xff not an expression (";
    for (std::uint64_t seed = 0; seed < 500; ++seed) {
      const std::size_t limit = seed % 50 == 49 ? 4 : 100;
      text = seed % 3 == 1 ? mutator.cross_over(text, *seen.rbegin(), limit, seed)
                           : mutator.mutate(text, limit, seed);
      ASSERT_LE(text.size(), limit);
      ASSERT_NO_THROW(language.parse(text)) << text;
      seen.insert(text);
    }
    EXPECT_GT(seen.size(), 150U) << language.name();
  }
}

TEST(Mutator, EditsTheInputRatherThanReplacingIt) {
  const rt::Mutator mutator(rt::LtlOptions().language());
  int kept = 0;
  int crossed = 0;
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    kept += mutator.mutate("G(req -> F ack) & G(ack -> X !req)", 200, seed).find("ack") !=
                    std::string::npos
                ? 1
                : 0;
    crossed +=
        mutator.cross_over("p0 & p0", "p1 U p1", 200, seed).find("p1") != std::string::npos ? 1 : 0;
  }
  EXPECT_GT(kept, 80);
  EXPECT_EQ(crossed, 100);
}

TEST(Mutator, VariesTheValuesOfAFileAndSaysWhenOneCannotBeRead) {
  const rt::Mutator mutator(rt::load_grammar(EXAMPLES "/grammars/Json.g4"));
  std::set<std::string> seen;
  for (std::uint64_t seed = 0; seed < 1000; ++seed) seen.insert(mutator.mutate("[41]", 100, seed));
  EXPECT_EQ(seen.count("[42]") + seen.count("[255]"), 2U);
  std::string warning;
  const rt::detail::WarningScope scope([&](const auto& each) { warning = each.reason; });
  mutator.mutate("not json", 100, 1);
  EXPECT_NE(warning.find("'not json' cannot be read"), std::string::npos);
}

TEST(Mutator, TheMacroWritesInPlaceAndNeverPastTheLimit) {
  std::vector<std::uint8_t> buffer(12, 'x');
  const std::size_t size = LLVMFuzzerCustomMutator(buffer.data(), 0, buffer.size(), 1);
  EXPECT_NO_THROW(rt::Ltl::parse(rt::detail::as_text(buffer.data(), size)));
  EXPECT_EQ(LLVMFuzzerCustomMutator(buffer.data(), 1, 1, 1), 0U);  // no formula has one byte
  std::vector<std::uint8_t> out(2);
  EXPECT_EQ(LLVMFuzzerCustomCrossOver(buffer.data(), size, buffer.data(), size, out.data(),
                                      out.size(), 1),
            2U);
}

}  // namespace
