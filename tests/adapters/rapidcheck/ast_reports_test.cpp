// What gen::ast tells of a failure, and of a description that cannot work.
#include <rapidtree/rapidcheck.hpp>

#include "gens/base/warning.hpp"
#include "tests/support/properties.hpp"
#include "tests/support/support.hpp"

namespace {

namespace gen = rt::gen;

struct Unprintable {
  int depth;
};

}  // namespace

template <>
struct rc::Arbitrary<Unprintable> {
  static Gen<Unprintable> arbitrary() {
    return rt::gen::ast<Unprintable>(
        rt::gen::leaf("x", [] { return Unprintable{0}; }),
        rt::gen::unary("f", [](Unprintable inner) { return Unprintable{inner.depth + 1}; }));
  }
};

namespace {

TEST(AstReports, ArgumentsWithNoPrinterAreShownOnceAndInOrder) {
  testing::internal::CaptureStderr();
  support::failure_of(
      1, [](const Unprintable& a, const Unprintable& b) { return a.depth < 1 || b.depth < 2; });
  EXPECT_EQ(testing::internal::GetCapturedStderr(), "generated: (f x)\ngenerated: (f (f x))\n");
}

TEST(AstReports, APassingPropertyShowsNothing) {
  testing::internal::CaptureStderr();
  support::failure_of(1, [](const Unprintable& each) { return each.depth >= 0; });
  rc::gen::arbitrary<Unprintable>()(rc::Random(1), 9).value();
  EXPECT_EQ(testing::internal::GetCapturedStderr(), "");
}

TEST(AstReports, AConstructorThatThrowsShowsItsTree) {
  const auto numbers =
      gen::ast<int>(gen::leaf("one", [] { return 1; }), gen::binary("add", [](int a, int b) {
                      if (a + b > 2) throw std::runtime_error("too large");
                      return a + b;
                    }));
  const std::string report = support::failure_of(1, [&] { return *numbers > 0; }).description;
  EXPECT_NE(report.find("too large"), std::string::npos) << report;
  EXPECT_NE(report.find("generated: (add one (add one one))\n"), std::string::npos) << report;
}

TEST(AstReports, AParameterThatNothingMakesIsNamed) {
  using Pointer = std::unique_ptr<float>;
  const auto leaf = gen::leaf("x", [] { return Unprintable{0}; });
  EXPECT_REFUSED(
      gen::ast<Unprintable>(leaf, gen::node("add", [](Unprintable a, Pointer) { return a; })),
      "parameter 2 of 'add' needs float");
  EXPECT_REFUSED(
      gen::ast<Unprintable>(leaf, gen::node("num", [](int n) { return Unprintable{n}; })),
      "parameter 1 of 'num' needs int");
}

TEST(AstReports, TheLastTreeHoldsThePayloadsThemselves) {
  const auto text_of_last_tree = [](auto payload) {
    const auto make = [](decltype(payload) /*payload*/, const std::vector<int>& /*none*/) {
      return 0;
    };
    gen::ast<int>(gen::node("v", rc::gen::just(payload), make).items(0, 0))(rc::Random(1), 0)
        .value();
    rt::Coverage(gen::last_ast_tree()).add(gen::last_ast_tree());
    return to_string(gen::last_ast_tree());
  };
  EXPECT_EQ(text_of_last_tree(-35), "-35");
  gen::ast<int>(gen::leaf("n", rc::gen::just(-7), [](int n) { return n; }))(rc::Random(1), 0)
      .value();
  EXPECT_EQ(to_string(gen::last_ast_tree()), "-7");  // a signature with no links
  EXPECT_EQ(text_of_last_tree(0.5), "0.5");
  EXPECT_EQ(text_of_last_tree('-'), R"(v="-")");
  EXPECT_EQ(text_of_last_tree(std::string()), R"(v="")");
  EXPECT_EQ(text_of_last_tree(true), R"(v="true")");
}

TEST(AstReports, ACharacterIsShownAsInTheSource) {
  for (const auto& [character, shown] :
       {std::pair('-', "'-'"), {'\n', "'\\n'"}, {'\1', "'\\x01'"}}) {
    const auto recipes =
        gen::recipe<int, int>(gen::leaf("c", rc::gen::just(character), [](char) { return 0; }));
    EXPECT_EQ(rc::toString(recipes(rc::Random(1), 0).value()), shown);
  }
}

TEST(AstReports, AVariableWithNoBinderGetsAWarning) {
  std::string warnings;
  const rt::detail::WarningScope listening([&](const auto& each) { warnings += each.reason; });
  gen::ast<int>(gen::leaf("zero", [] { return 0; }),
                gen::leaf("unbound", [](rt::Variable<int>) { return 1; }));
  EXPECT_NE(warnings.find("'unbound' can never"), std::string::npos) << warnings;
}

}  // namespace
