#include <rapidtree/derive.hpp>

#include <rapidtree/gtest.hpp>

#include "tests/support/properties.hpp"
#include "tests/support/support.hpp"

namespace {

namespace gen = rt::gen;

struct Expr;
struct Num {
  int value;
};
struct Add {
  std::unique_ptr<Expr> left, right;
};
struct Call {
  std::string name;
  std::vector<Expr> arguments;
};
struct Expr : std::variant<Num, Add, Call> {
  using variant::variant;
};

enum class Op { plus, minus };
struct Name {
  std::string text;
};

}  // namespace

template <>
struct rc::Arbitrary<Name> {
  static Gen<Name> arbitrary() { return gen::element(Name{"i"}, Name{"j"}); }
};

namespace {

template <class Type>
std::vector<std::string> texts_of(const rt::Ast<Type>& ast, std::size_t nodes,
                                  std::size_t values = 1) {
  std::vector<std::string> texts;
  const auto keep = [&](const std::string& text) {
    ast.build(text);
    texts.push_back(text);
    return true;
  };
  ast.enumerate(nodes, keep, values);
  return texts;
}

using Texts = std::vector<std::string>;

TEST(Derive, FindsTheConstructorsOfAVariant) {
  const rt::Ast<Expr> ast = rt::derive_ast<Expr>();
  EXPECT_EQ(texts_of(ast, 1), (Texts{"0", R"((Call="" []))"}));
  const Expr built = ast.build(R"((Add 7 (Call="f" [1 2])))");
  const Call& call = std::get<Call>(*std::get<Add>(built).right);
  EXPECT_EQ(std::get<Num>(*std::get<Add>(built).left).value, 7);
  EXPECT_EQ(call.name, "f");
  EXPECT_EQ(std::get<Num>(call.arguments.at(1)).value, 2);
}

TEST(Derive, GeneratesAndShrinks) {
  const std::string report =
      support::failure_of(1, [] {
        const Expr expr = *gen::derive<Expr>();
        const Call* call = std::get_if<Call>(&expr);
        return call == nullptr || call->arguments.size() < 2 || call->name.empty();
      }).description;
  EXPECT_NE(report.find(R"(generated: (Call="a" [0 0]))"), std::string::npos) << report;
}

TEST(Derive, AConstructorIsReplacedByItsTypeOrItsName) {
  const auto nine = rc::gen::just(9);
  const auto by_type = gen::leaf("n", nine, [](int value) { return Num{value}; });
  const auto by_name = gen::leaf("Num", nine, [](int value) { return Expr(Num{value}); });
  const auto no_calls = gen::leaf("Call", [] { return Expr(Num{0}); });
  EXPECT_EQ(texts_of(rt::derive_ast<Expr>(by_type, no_calls), 1), (Texts{"9", "Call"}));
  EXPECT_EQ(texts_of(rt::derive_ast<Expr>(by_name, no_calls), 1), (Texts{"9", "Call"}));
}

TEST(Derive, AConstructorTakesSettings) {
  const auto sums =
      gen::derive<Expr>(rt::Options().nodes(3).distribution(rt::Distribution::uniform),
                        gen::derived<Add>().weight(1000), gen::derived<Call>().items(1, 2));
  int adds = 0;
  for (std::uint64_t seed = 0; seed < 100; ++seed)
    adds += std::holds_alternative<Add>(sums(rc::Random(seed), 10).value()) ? 1 : 0;
  EXPECT_GE(adds, 97);
  EXPECT_REFUSED(gen::derive<Expr>(gen::derived<Name>()), "no constructor is derived for 'Name'");
}

TEST(Derive, FoldsWithAGivenLeaf) {
  const auto left_value = [](const Expr& expr) {
    return std::get<Num>(*std::get<Add>(expr).left).value;
  };
  const auto ast =
      rt::derive_ast<Expr>(gen::folded("left", left_value, [](int value) { return Num{-value}; }));
  const auto fails = [](const Expr& expr) {
    const Num* number = std::get_if<Num>(&expr);
    return number == nullptr ? std::holds_alternative<Add>(expr) : number->value == -5000;
  };
  EXPECT_EQ(ast.shrink("(Add Num=5000 Num=1)", fails), "left=5000");
}

struct Json {
  std::variant<std::nullptr_t, bool, std::vector<Json>, std::map<std::string, Json>> value;
};

TEST(Derive, AlternativesMayBeValuesAndContainers) {
  const rt::Ast<Json> ast = rt::derive_ast<Json>();
  EXPECT_EQ(texts_of(ast, 1, 2),
            (Texts{"nullptr_t", "bool=false", "bool=true", "(vector [])", "(map [])"}));
  const Json built = ast.build(R"((map [(@map.pair string="a" bool=true)]))");
  EXPECT_TRUE(std::get<bool>(std::get<3>(built.value).at("a").value));
}

struct Binary;
struct Assign;
struct Var {
  Name name;
};
using Term = std::variant<Var, std::shared_ptr<const Binary>>;
struct Binary {
  Term left;
  Op op;
  Term right;
};
struct Assign {
  Var target;
  std::optional<std::tuple<Term, bool, double>> value;
  std::uint8_t line;
  std::list<std::pair<char, std::unique_ptr<Assign>>> more;
};

TEST(Derive, FollowsFieldsOfEveryKind) {
  const rt::Ast<Assign> ast =
      rt::derive_ast<Assign>(gen::value("op", rc::gen::element(Op::plus, Op::minus)));
  std::set<Op> operators;
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    const Assign assign = ast.gen()(rc::Random(seed), 30).value();
    EXPECT_EQ(assign.target.name.text.size(), 1U);
    if (!assign.value || std::get<0>(*assign.value).index() == 0) continue;
    operators.insert(std::get<1>(std::get<0>(*assign.value))->op);
  }
  EXPECT_EQ(operators.size(), 2U);
  EXPECT_GT(texts_of(ast, 8).size(), 3U);
}

struct Lambda;
struct Use {
  rt::Variable<Lambda> variable;
};
struct Abstraction {
  rt::Scoped<std::unique_ptr<Lambda>, Lambda> scope;
};
struct Lambda : std::variant<Use, Abstraction> {};

TEST(Derive, FieldsMayBindVariables) {
  const auto ast = rt::derive_ast<Lambda>(gen::derived<Abstraction>().fresh_names());
  EXPECT_EQ(texts_of(ast, 4).size(), 3U);
}

}  // namespace
