#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <rapidtree/gtest.hpp>
#include <rapidtree/rapidcheck.hpp>
#include <rapidtree/rapidtree.hpp>
namespace rt = rapidtree;

RC_GTEST_PROP(Ltl, ReadsBack, (const rt::Ltl& formula)) {
  RC_ASSERT(rt::Ltl::parse(formula.str()) == formula);
}

TEST(Ltl, HasAsManyAtomsAsItCounts) {
  const auto is_atom = [](const rt::Ltl& formula) { return formula.atoms().size() == 1; };
  EXPECT_EQ(rt::count(rt::LtlOptions().language().signature(), 1),
            rt::gtest::check_all(rt::LtlOptions(), 1, is_atom));
}

RC_GTEST_PROP(Ast, BuildsStrings, ()) {
  const std::string text = *rt::gen::ast<std::string>(
      rt::gen::leaf("digit", rc::gen::inRange(0, 10), [](int n) { return std::to_string(n); }),
      rt::gen::binary("join", std::plus<>()));
  RC_ASSERT(2 * text.size() - 1 == rt::gen::last_ast_tree().size());
}
