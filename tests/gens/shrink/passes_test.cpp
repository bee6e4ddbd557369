// One example for each pass: a tree, and a candidate that the pass must propose for it.
#include "gens/shrink/passes.hpp"

#include <set>

#include <rapidtree/grammar.hpp>
#include <rapidtree/notation.hpp>

#include "gens/tree/constraint.hpp"
#include "tests/support/support.hpp"

namespace {

struct Example {
  std::string pass;
  std::string tree;
  std::string candidate;
  const char* grammar = nullptr;
};

std::string nested_blocks(std::size_t depth) {
  std::string text = "b";
  while (depth-- > 0) text.insert(0, "(block [a ").append("])");
  return text;
}

const std::vector<Example> examples{
    {"bisect", "(f (f (f (f (f (f (f (h a))))))))", "(f (f (f (f (h a)))))"},
    {"bisect", "(block [a b c a b c a b])", "(block [a b c a])"},
    {"drop_layout", "[ 12 , true ] ", "[12,true]", "Json.g4"},
    {"halve_nesting", nested_blocks(21), nested_blocks(11)},
    {"hoist", "(f (g a b))", "(f a)"},
    {"hoist", "(block [a b c])", "(block [a c])"},
    {"hoist_in_copies", "(g (f a) (f a))", "(g a a)"},
    {"lift_items", "(block [a (block [b c]) a])", "(block [a b c a])"},
    {"fold_subtree", "(f (g 7 3))", "(f 10)"},
    {"reset_leaves", "(g b c)", "(g a a)"},
    {"reset_values", "(g 7 3)", "(g 0 0)"},
    {"try_extremes", "(g (g 7 3) 3)", "(f 20)"},
    {"try_tiny", "(g 7 3)", "10"},
    {"least_subtree_in_copies", "(g (f b) (f b))", "(g (f a) (f a))"},
    {"least_subtree", "(f (g b c))", "(f (f a))"},
    {"absorb_item", "(block [(g a a) (f b)])", "(block [(g (f b) a)])"},
    {"cut_both", "(g (f a) (h b))", "(g a b)"},
    {"rename_symbol", "(g b (g a b))", "(g a (g b a))"},
    {"other_head_in_copies", "(g (h b) (h b))", "(g (f b) (f b))"},
    {"other_head", "(g b c)", "(f c)"},
    {"reorder_in_copies", "(g (g b a) (g b a))", "(g (g a b) (g a b))"},
    {"reorder", "(g (f a) b)", "(f (g a b))"},
    {"lower_equal_values", "(g 7 7)", "(g 3 3)"},
    {"lower_value", "(g 7 7)", "(g 3 7)"},
    {"rebuild", "(g (h a) (f a))", "(f (h a))"},
    {"cut_and_amend", "(g (f a) b)", "(g a c)"},
    {"try_all_smaller", "(f (g 7 3))", "(g 20 1)"},
    {"move_value", "(g 7 3)", "(g 0 10)"},
    {"find_constant", "(f (g 7 3))", "(f 10)"},
};

rt::Language language_of(const Example& example) {
  if (example.grammar != nullptr)
    return rt::load_grammar(std::string(EXAMPLES "/grammars/") + example.grammar);
  const rt::Signature signature({{"a", 0},
                                 {"b", 0},
                                 {"c", 0},
                                 rt::Symbol("n", 0).values(rt::Integers{0, 20}),
                                 {"f", 1},
                                 {"h", 1},
                                 {"g", 2},
                                 {"block", rt::Sort(), {rt::Sort().list()}}});
  return {"letters", signature};
}

namespace detail = rt::detail;

// To these, a subtree of numbers means their sum.
struct Sums : detail::ValueRules {
  detail::Word simplest(detail::SymbolId /*symbol*/) override { return 0; }
  std::optional<detail::Word> lower(const detail::Label& /*label*/,
                                    std::size_t /*which*/) override {
    return std::nullopt;
  }
  bool simpler(detail::Word /*value*/, const detail::Label& /*label*/) override { return false; }

  detail::Labels folded(const detail::View& tree, detail::NodeIndex node) override {
    detail::Label sum{tree[tree.size() - 1].symbol, 0};
    for (const detail::Label& label : tree.subtree(node)) sum.value += label.value;
    return {sum};
  }
};

std::set<std::string> proposals(const Example& example) {
  const rt::Language language = language_of(example);
  const rt::Tree tree = language.parse(example.tree);
  detail::Search search(tree, {},
                        example.pass == "fold_subtree" ? std::make_shared<Sums>() : nullptr);
  const detail::Subject subject(tree, search);
  std::set<std::string> found;
  for (const detail::Pass& pass : detail::passes()) {
    for (detail::NodeIndex node = 0; pass.name == example.pass && node < subject.size(); ++node) {
      const detail::Candidates candidates = pass.candidates(subject, node);
      for (std::size_t which = 0; candidates && candidates(which); ++which) {
        detail::Labels labels = *candidates(which);
        if (detail::repair_if_sorted(subject.signature(), labels))
          found.insert(language.str(make_tree(tree.signature(), labels)));
      }
    }
  }
  return found;
}

TEST(Passes, EachProposesItsExample) {
  for (const Example& example : examples) {
    const std::set<std::string> found = proposals(example);
    EXPECT_EQ(found.count(example.candidate), 1U)
        << example.pass << ": " << testing::PrintToString(found);
  }
}

TEST(Passes, EachHasAnExample) {
  for (const rt::detail::Pass& pass : rt::detail::passes()) {
    const auto is_its_own = [&](const Example& example) { return example.pass == pass.name; };
    EXPECT_TRUE(std::any_of(examples.begin(), examples.end(), is_its_own)) << pass.name;
  }
}

}  // namespace
