// Statements with variables in scope. Each is built as Python source and as a function that runs
// it here, and Python must print what the function does.
#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <rapidtree/isolate.hpp>
#include <rapidtree/rapidcheck.hpp>

namespace {

namespace rt = rapidtree;
using namespace std::chrono_literals;
using Variables = std::map<std::string, long>;

struct Expr {
  std::string source;
  std::function<long(const Variables&)> evaluate;
};

// Its source is one Python expression, so that a `let` can be a lambda, with a scope of its own.
struct Stmt {
  std::string source;
  std::function<std::string(const Variables&)> run;
};

Expr number(int n) {
  return {std::to_string(n), [n](const Variables&) { return n; }};
}

Expr read(const rt::Variable<Expr>& variable) {
  return {variable.name(), [name = variable.name()](const Variables& all) { return all.at(name); }};
}

Stmt print(const Expr& value) {
  return {"print(" + value.source + ")",
          [value](const Variables& all) { return std::to_string(value.evaluate(all)) + "\n"; }};
}

Stmt block(const std::vector<Stmt>& body) {
  std::string source;
  for (const Stmt& each : body) source += each.source + ", ";
  return {"[" + source + "]", [body](const Variables& all) {
            std::string output;
            for (const Stmt& each : body) output += each.run(all);
            return output;
          }};
}

Stmt choose(const Expr& test, const Stmt& yes, const std::optional<Stmt>& otherwise) {
  const Stmt no = otherwise.value_or(block({}));
  return {"(" + yes.source + " if " + test.source + " else " + no.source + ")",
          [=](const Variables& all) { return (test.evaluate(all) != 0 ? yes : no).run(all); }};
}

Stmt let(const Expr& value, const rt::Scoped<Stmt, Expr>& in) {
  return {"(lambda " + in.variable.name() + ": " + in.body.source + ")(" + value.source + ")",
          [=](const Variables& outer) {
            Variables inner = outer;
            inner[in.variable.name()] = value.evaluate(outer);
            return in.body.run(inner);
          }};
}

auto binary_operator(const std::string& sign, long (*apply)(long, long)) {
  return rt::gen::node(sign, [=](const Expr& a, const Expr& b) {
    return Expr{
        "((" + a.source + " " + sign + " " + b.source + ") & 1023)",
        [=](const Variables& all) { return apply(a.evaluate(all), b.evaluate(all)) & 1023; }};
  });
}

rc::Gen<Stmt> programs() {
  using namespace rt::gen;
  const std::vector operators{binary_operator("+", [](long a, long b) { return a + b; }),
                              binary_operator("-", [](long a, long b) { return a - b; }),
                              binary_operator("*", [](long a, long b) { return a * b; }),
                              binary_operator("&", [](long a, long b) { return a & b; }),
                              binary_operator("|", [](long a, long b) { return a | b; }),
                              binary_operator("^", [](long a, long b) { return a ^ b; }),
                              binary_operator("<", [](long a, long b) -> long { return a < b; }),
                              binary_operator("==", [](long a, long b) -> long { return a == b; }),
                              binary_operator("and", [](long a, long b) { return a != 0 ? b : a; }),
                              binary_operator("or", [](long a, long b) { return a != 0 ? a : b; })};
  return ast<Stmt>(leaf("number", rc::gen::inRange(0, 100), number), leaf("read", read), operators,
                   node("print", print), node("block", block), node("if", choose),
                   node("let", let));
}

RC_GTEST_PROP(Python, PrintsWhatTheProgramShould, ()) {
  const Stmt program = *programs();
  const rt::ProgramRun run =
      rt::run_program({"python3", "-I", "-S", "-c", program.source}, "", {30s});
  RC_LOG() << program.source << "\n" << run.errors;
  RC_ASSERT(run.finished());
  RC_ASSERT(run.output == program.run({}));
}

TEST(Programs, MeetEveryPairAndLongLists) {
  std::optional<rt::Coverage> coverage;
  std::size_t longest_list = 0;
  const rc::Gen<Stmt> generator = programs();
  for (std::uint64_t seed = 0; seed < 2000; ++seed) {
    generator(rc::Random(seed), static_cast<int>(seed % 101)).value();
    const rt::Tree tree = rt::gen::last_ast_tree();
    if (!coverage) coverage.emplace(tree);
    coverage->add(tree);
    for (std::size_t node = 0; node < tree.size(); ++node)
      longest_list = std::max(longest_list, tree[node].arity());
  }
  EXPECT_TRUE(coverage->pairs().missed.empty()) << coverage->report();
  EXPECT_GE(longest_list, 24U);
}

}  // namespace
