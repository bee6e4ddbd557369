// The binders of real languages, held to a checker of scopes that knows nothing of rapidtree.
#include <map>
#include <set>

#include <rapidtree/rapidcheck.hpp>

#include "tests/support/properties.hpp"
#include "tests/support/support.hpp"

namespace {

namespace gen = rt::gen;

// "{" opens a scope, "<" one that sees nothing outside, and "}" closes either. "+v0" binds.
using Words = std::vector<std::string>;
struct Code {
  Words words;
};

Code joined(Words words, const std::vector<Code>& parts, const char* last = "}") {
  for (const Code& part : parts) words.insert(words.end(), part.words.begin(), part.words.end());
  words.emplace_back(last);
  return {words};
}

rc::Gen<Code> code(const rt::Options& options = {}) {
  using Name = rt::Variable<Code>;
  const auto parameters = [](const rt::Parameters<Code, Code>& scope) {
    Words words{"{"};
    for (const Name& each : scope.variables) words.push_back("+" + each.name());
    return joined(words, {scope.body});
  };
  const auto let = [](const rt::Scoped<Code>& scope) {
    return joined({"{", "+" + scope.variable.name()}, {scope.body});
  };
  return gen::ast<Code>(
      options, gen::leaf("skip", [] { return Code{}; }),
      gen::leaf("use", [](const Name& name) { return Code{{name.name()}}; }),
      gen::leaf("declare",
                [](rt::Declared<Code> new_one) { return Code{{"+" + new_one.variable.name()}}; }),
      gen::node("block", [](const std::vector<Code>& items) { return joined({"{"}, items); }),
      gen::node("hide", [](const rt::Barrier<Code, Code>& in) { return joined({"<"}, {in.body}); }),
      gen::node("function", parameters), gen::node("let", let).fresh_names());
}

bool is_well_scoped(const Code& program) {
  Words open;
  for (const std::string& word : program.words) {
    const auto barrier = std::find(open.rbegin(), open.rend(), "<");
    if (word == "}") {
      while (open.back()[0] == '+') open.pop_back();
      open.pop_back();
    } else if (word[0] == 'v') {
      if (std::find(open.rbegin(), barrier, "+" + word) == barrier) return false;
    } else {
      if (word[0] == '+' && std::count(open.begin(), open.end(), word) != 0) return false;
      open.push_back(word);
    }
  }
  return true;
}

TEST(AstScopes, TheCheckerCanFail) {
  EXPECT_TRUE(is_well_scoped({{"{", "+v0", "v0", "}"}}));
  EXPECT_FALSE(is_well_scoped({{"{", "+v0", "}", "v0"}}));
  EXPECT_FALSE(is_well_scoped({{"+v0", "<", "v0", "}"}}));
  EXPECT_FALSE(is_well_scoped({{"+v0", "{", "+v0", "}"}}));
}

TEST(AstScopes, EveryTreeAndEveryCandidateIsWellScoped) {
  for (const auto distribution : {rt::Distribution::uniform, rt::Distribution::cover}) {
    const rc::Gen<Code> programs = code(rt::Options().nodes(1, 40).distribution(distribution));
    for (std::uint64_t seed = 0; seed < 40; ++seed) {
      const rc::Shrinkable<Code> first = programs(rc::Random(seed), 100);
      EXPECT_TRUE(is_well_scoped(first.value()));
      rc::seq::forEach(rc::seq::take(100, first.shrinks()), [](const rc::Shrinkable<Code>& each) {
        EXPECT_TRUE(is_well_scoped(each.value())) << testing::PrintToString(each.value().words);
      });
    }
  }
}

TEST(AstScopes, ADeclarationReachesTheLaterItemsAndShrinksWithThem) {
  Words least;
  const rc::Gen<Code> programs = code(rt::Options().nodes(30));
  support::failure_of(
      1,
      [&] {
        const Words words = (*programs).words;
        const Words wanted{"{", "}", "+v0"};
        const auto at = std::search(words.begin(), words.end(), wanted.begin(), wanted.end());
        if (std::find(at, words.end(), "v0") == words.end()) return true;
        least = words;
        return false;
      },
      10'000);
  EXPECT_EQ(least, (Words{"{", "{", "}", "+v0", "v0", "}"}));
}

TEST(AstScopes, WhatCannotWorkIsRefused) {
  const auto skip = gen::leaf("skip", [] { return Code{}; });
  const auto declare = gen::leaf("declare", [](rt::Declared<Code>) { return Code{}; });
  const auto block = gen::node("block", [](const std::vector<Code>&) { return Code{}; });
  EXPECT_REFUSED(gen::ast<Code>(skip, declare, block.items(1, 2)), "free of declarations");
  const auto several = [](const std::vector<rt::Declared<Code>>&) { return Code{}; };
  EXPECT_REFUSED(gen::ast<Code>(skip, block, gen::node("several", several)), "one Declared");
}

TEST(AstOperands, PointersMapsListsAndTuplesHoldSubtrees) {
  struct Key {
    int number;
    bool operator<(const Key& other) const { return number < other.number; }
  };
  using Several = std::tuple<std::unique_ptr<int>, std::list<int>, std::map<Key, int>>;
  const auto count = [](Several all, const std::shared_ptr<const int>& last) {
    int leaves = *std::get<0>(all) + *last;
    for (const int each : std::get<1>(all)) leaves += each;
    for (const auto& each : std::get<2>(all)) leaves += each.second;
    return leaves;
  };
  int keys = 0;
  const auto leaves =
      gen::ast<int>(rt::Options().nodes(3, 40), gen::leaf("one", [] { return 1; }),
                    gen::leaf("key", [&] { return Key{++keys}; }), gen::node("all", count));
  for (std::uint64_t seed = 0; seed < 50; ++seed) {
    const int counted = leaves(rc::Random(seed), 100).value();
    const std::string text = rt::to_string(gen::last_ast_tree());
    EXPECT_EQ(counted, std::count(text.begin(), text.end(), 'o')) << text;
  }
  EXPECT_GT(keys, 0);
}

}  // namespace
