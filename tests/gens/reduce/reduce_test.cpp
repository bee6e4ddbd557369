#include <rapidtree/reduce.hpp>

#include <set>

#include <rapidtree/grammar.hpp>
#include <rapidtree/ltl.hpp>
#include <rapidtree/random.hpp>
#include <rapidtree/rng.hpp>

#include "gens/reduce/piece_tree.hpp"
#include "tests/support/support.hpp"

namespace {

bool holds(const std::string& text, const std::string& part) {
  return text.find(part) != std::string::npos;
}

bool is_balanced(const std::string& text) {
  int depth = 0;
  for (const char letter : text) {
    if (letter == '[') ++depth;
    if (letter == ']' && --depth < 0) return false;
  }
  return depth == 0;
}

std::string random_text(rt::Rng& rng) {
  const std::vector<std::string> pieces{"(",    ")",  "[",    "]",   "{", "}",   "\"",
                                        "'",    "\\", ",",    ";",   " ", "\n",  "\t",
                                        "\n  ", "#",  "name", "127", "<", "\xff"};
  rt::Random random(rng);
  std::string text;
  for (std::uint64_t left = 1 + random.below(40); left > 0; --left)
    text += pieces[random.below(pieces.size())];
  return text;
}

TEST(Reduce, GivesTheTextFirstAndNoCandidateTwice) {
  const std::string text = "\xef\xbb\xbfint total = sum(first, needle(3));\r\nreturn total;\r\n";
  std::vector<std::string> seen;
  const std::string least = rt::reduce(text, [&](const std::string& each) {
    seen.push_back(each);
    return holds(each, "needle");
  });
  EXPECT_EQ(least, "needle");
  EXPECT_EQ(seen.front(), text);
  EXPECT_EQ(std::set<std::string>(seen.begin(), seen.end()).size(), seen.size());
}

TEST(Reduce, RenamesAWordInAllItsPlaces) {
  const auto assigns_itself = [](const std::string& text) {
    const std::size_t sign = text.find('=');
    return sign != 0 && sign != std::string::npos && text.substr(0, sign) == text.substr(sign + 1);
  };
  EXPECT_EQ(rt::reduce("counter=counter", assigns_itself), "a=a");
}

TEST(Reduce, CutsBinaryData) {
  const std::string mark("\x89\0\xfe", 3);
  const std::string data = std::string(3000, '\0') + mark + std::string(3000, '\xf0');
  EXPECT_EQ(rt::reduce(data, [&](const std::string& each) { return holds(each, mark); }), mark);
}

TEST(Reduce, TakesFewRunsOnDeepNesting) {
  std::string text = "true";
  for (int level = 0; level < 1000; ++level) text.insert(0, "[1,").append("]");
  int runs = 0;
  const auto fails = [&](const std::string& each) {
    ++runs;
    return is_balanced(each) && holds(each, "true]");
  };
  EXPECT_EQ(rt::reduce(text, fails), "[true]");
  EXPECT_EQ(rt::reduce(text, fails, rt::load_grammar(EXAMPLES "/grammars/Json.g4")), "[true]");
  EXPECT_LT(runs, 200);
}

TEST(Reduce, ASecondRunGainsNothing) {
  rt::Rng rng(1);
  for (int round = 0; round < 200; ++round) {
    const std::string text = random_text(rng);
    const auto fails = [&](const std::string& each) {
      return each == text || std::hash<std::string>()(each) % 4 == 0;
    };
    const std::string once = rt::reduce(text, fails);
    EXPECT_TRUE(fails(once));
    EXPECT_EQ(rt::reduce(once, fails), once) << text;
  }
}

TEST(Reduce, KeepsToABuiltInLanguage) {
  const auto fails = [](const std::string& each) { return holds(each, "X") && holds(each, "U"); };
  const std::string least =
      rt::reduce("G(req -> X(busy U ack))", fails, rt::LtlOptions().language());
  EXPECT_EQ(rt::Ltl::parse(least).tree().size(), 4U);
}

TEST(Reduce, RefusesATextThatDoesNotFail) {
  EXPECT_REFUSED(rt::reduce("text", [](const std::string&) { return false; }), "does not fail");
}

TEST(PieceTrees, HoldEveryByteOfTheText) {
  namespace plain = rt::detail::plain_text;
  rt::Rng rng(2);
  for (int round = 0; round < 2000; ++round) {
    const std::string text = random_text(rng);
    for (const auto tree_of : {plain::structure_of, plain::token_chain_of, plain::byte_list_of}) {
      const plain::PieceTree pieces = tree_of(text);
      ASSERT_EQ(pieces.text_of(pieces.tree), text);
    }
  }
}

}  // namespace
