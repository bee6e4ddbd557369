// The mutator of RAPIDTREE_FUZZ, with a stand-in for libFuzzer's mutation of bytes.
#include <rapidtree/fuzz.hpp>

#include <cstring>
#include <set>

#include "tests/support/support.hpp"

namespace {

namespace gen = rt::gen;
using Numbers = std::vector<int>;

// As if the target had compared with this.
std::size_t put_4242(std::uint8_t* data, std::size_t size, std::size_t /*max_size*/) {
  const std::int64_t compared = 4242;
  std::memcpy(data, &compared, size);
  return size;
}

std::set<int> numbers_met(const rc::Gen<int>& numbers) {
  const auto join = [](Numbers a, const Numbers& b) {
    a.insert(a.end(), b.begin(), b.end());
    return a;
  };
  const rt::Ast<Numbers> ast(gen::leaf("n", numbers, [](int n) { return Numbers{n}; }),
                             gen::leaf("never", [] { return Numbers{-1}; }).only_to_shrink(),
                             gen::binary("join", join));
  std::set<int> met;
  rt::detail::FuzzTarget target(put_4242, ast,
                                [&](const Numbers& all) { met.insert(all.begin(), all.end()); });
  std::string text;
  for (std::uint64_t seed = 0; seed < 500; ++seed) {
    text =
        seed % 4 == 3 ? target.cross_over(text, text, 200, seed) : target.mutate(text, 200, seed);
    EXPECT_LE(text.size(), 200U);
    EXPECT_NO_THROW(ast.build(text)) << text;
    target.run(text);
  }
  return met;
}

TEST(FuzzTarget, TakesAComparedValueOnlyIfTheGeneratorGivesIt) {
  EXPECT_EQ(numbers_met(rc::gen::inRange(0, 1'000'000)).count(4242), 1U);
  EXPECT_EQ(numbers_met(rc::gen::inRange(1, 5)), (std::set{1, 2, 3, 4}));
  for (const int odd :
       numbers_met(rc::gen::map(rc::gen::inRange(0, 9999), [](int n) { return 2 * n + 1; })))
    EXPECT_EQ(odd % 2, 1);
}

}  // namespace
