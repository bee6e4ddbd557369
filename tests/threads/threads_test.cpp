// Built alone under ThreadSanitizer as well.
#include <gtest/gtest.h>

#include <thread>

#include <rapidtree/rapidcheck.hpp>
#include <rapidtree/sampler.hpp>

namespace {

namespace rt = rapidtree;

// Threads that share `work` must each get what one thread alone gets afterwards.
void expect_the_same_on_all_threads(const std::function<std::string(std::uint64_t)>& work) {
  const auto all = [&] {
    std::string text;
    for (std::uint64_t seed = 1; seed <= 150; ++seed) text += work(seed);
    return text;
  };
  std::vector<std::string> results(4);
  std::vector<std::thread> threads;
  threads.reserve(results.size());
  for (std::string& result : results) threads.emplace_back([&all, &result] { result = all(); });
  for (std::thread& thread : threads) thread.join();
  EXPECT_TRUE(results == std::vector<std::string>(results.size(), all()));
}

TEST(Threads, ShareOneSampler) {
  const rt::Signature signature = rt::RegexOptions().language().signature();
  for (const rt::Options& options : {rt::Options(), rt::Options().max_depth(12)}) {
    const rt::Sampler sampler(signature, options);
    expect_the_same_on_all_threads(
        [&](std::uint64_t seed) { return rt::Regex(sampler(rt::Rng(seed), 5 * seed)).str(); });
  }
}

TEST(Threads, ShareOneGenerator) {
  const rc::Gen<rt::Ltl> formulas =
      rt::gen::ltl(rt::LtlOptions().negation_normal_form(), rt::Options().nodes(5, 80));
  expect_the_same_on_all_threads([&](std::uint64_t seed) {
    return formulas(rc::Random(seed), 50).shrinks().next()->value().str();
  });
  const auto texts = rt::gen::ast<std::string>(
      rt::Options().nodes(9),
      rt::gen::leaf("n", rc::gen::inRange(0, 9), [](int n) { return std::to_string(n); }),
      rt::gen::binary("cat", std::plus<>()));
  expect_the_same_on_all_threads(
      [&](std::uint64_t seed) { return texts(rc::Random(seed), 50).shrinks().next()->value(); });
}

}  // namespace
