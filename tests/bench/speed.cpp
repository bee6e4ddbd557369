// The speed table.
#include <fstream>
#include <iostream>

#include <rapidtree/isolate.hpp>
#include <rapidtree/rapidcheck.hpp>
#include <rapidtree/sampler.hpp>

#include "tests/bench/hand_written.hpp"
#include "tests/bench/measure.hpp"
#include "tests/bench/systems/system.hpp"

namespace bench {
namespace {

// NOLINTBEGIN(misc-no-recursion): these two are the baselines. Each splits its size evenly.
Term plain_formula(const rt::Random& random, std::uint64_t nodes) {
  if (nodes == 1) return make(static_cast<int>(random.below(3)));
  const int symbol = 3 + static_cast<int>(random.below(nodes == 2 ? 4 : 13));
  if (symbol < 7) return make(symbol, plain_formula(random, nodes - 1));
  const std::uint64_t left = 1 + random.below(nodes - 2);
  return make(symbol, plain_formula(random, left), plain_formula(random, nodes - 1 - left));
}

enum Typed { variable, literal, flag, negate, add, multiply, choose, invert, both, less };

Term plain_typed(const rt::Random& random, std::uint64_t nodes, bool is_truth) {
  if (nodes == 1 && is_truth) return make(flag);
  if (nodes == 1)
    return random.below(2) == 0 ? make(variable)
                                : make_leaf(literal, static_cast<std::int64_t>(random.below(100)));
  const std::uint64_t kind = nodes == 2 ? 0 : random.below(is_truth || nodes == 3 ? 3 : 4);
  if (kind == 0) return make(is_truth ? invert : negate, plain_typed(random, nodes - 1, is_truth));
  const std::uint64_t first = 1 + random.below(nodes - (kind == 3 ? 3 : 2));
  const std::uint64_t rest = nodes - 1 - first;
  if (kind == 3) {
    const std::uint64_t second = 1 + random.below(rest - 1);
    return make(choose, plain_typed(random, first, true), plain_typed(random, second, false),
                plain_typed(random, rest - second, false));
  }
  const int symbol = (is_truth ? invert : negate) + static_cast<int>(kind);
  return make(symbol, plain_typed(random, first, symbol == both),
              plain_typed(random, rest, symbol == both));
}
// NOLINTEND(misc-no-recursion)

template <class Draw>
rc::Gen<Term> in_one_generator(Draw draw) {
  return [draw](const rc::Random& random, int) {
    return rc::shrinkable::just(draw(rt::Rng(rc::Random(random).next())));
  };
}

rc::Gen<Term> typed_by_ast(const rt::Options& options) {
  using namespace rt::gen;
  struct Truth {
    Term term;
  };
  const auto two = [](int symbol) {
    return binary("g" + std::to_string(symbol),
                  [symbol](Term a, Term b) { return make(symbol, std::move(a), std::move(b)); });
  };
  return ast<Term>(
      options, leaf("x", [] { return make(variable); }),
      leaf("n", rc::gen::inRange(0, 100), [](int n) { return make_leaf(literal, n); }),
      leaf("p", [] { return Truth{make(flag)}; }),
      unary("neg", [](Term a) { return make(negate, std::move(a)); }), two(add), two(multiply),
      node("if",
           [](Truth c, Term a, Term b) {
             return make(choose, std::move(c.term), std::move(a), std::move(b));
           }),
      node("not", [](Truth a) { return Truth{make(invert, std::move(a.term))}; }),
      node("and", [](Truth a,
                     Truth b) { return Truth{make(both, std::move(a.term), std::move(b.term))}; }),
      node("less", [](Term a, Term b) { return Truth{make(less, std::move(a), std::move(b))}; }));
}

rc::Gen<Term> formulas_by_ast() {
  using namespace rt::gen;
  const auto atom = [](int symbol) {
    return leaf("p" + std::to_string(symbol), [symbol] { return make(symbol); });
  };
  const auto one = [](int symbol) {
    return unary("f" + std::to_string(symbol),
                 [symbol](Term a) { return make(symbol, std::move(a)); });
  };
  const auto two = [](int symbol) {
    return binary("g" + std::to_string(symbol),
                  [symbol](Term a, Term b) { return make(symbol, std::move(a), std::move(b)); });
  };
  return ast<Term>(rt::Options().nodes(50), atom(0), atom(1), atom(2), one(3), one(4), one(5),
                   one(6), two(7), two(8), two(9), two(10), two(11), two(12), two(13), two(14),
                   two(15));
}

constexpr std::uint64_t batch = 500;
std::uint64_t next_seed = 0;

// Generates a batch of values and hands each to `use`. No seed comes twice, or a branch predictor
// would learn the trees, and `swarm` would meet the same few subsets.
template <class Value, class Use>
std::function<void()> generating(const rc::Gen<Value>& generator, Use use) {
  return [=] {
    for (std::uint64_t i = 0; i < batch; ++i) use(generator(rc::Random(next_seed++), 100).value());
  };
}

std::function<void()> running(const std::string& script) {
  return [script] {
    const rt::ProgramRun run = rt::run_program({"sh", "-c", script}, "", {std::chrono::minutes(5)});
    if (!run.finished()) throw rt::Error(script + " " + to_string(run.ending) + ": " + run.errors);
  };
}

std::function<void()> compiling(const std::string& head, const std::string& value) {
  const std::string source = "#include <gtest/gtest.h>\n#include <rapidcheck/gtest.h>\n" + head +
                             "\nRC_GTEST_PROP(Suite, Name, ()) { RC_ASSERT(" + value + " < 9U); }";
  return running("echo '" + source +
                 "' | " COMPILER " -std=c++17 -I'" INCLUDES "' -x c++ -c - -o /dev/null");
}

const std::string ast_types = R"(
  #include <variant>
  struct Expr;
  struct Num { int value; };
  struct Add { std::unique_ptr<Expr> left, right; };
  struct Call { std::string name; std::vector<Expr> arguments; };
  struct Expr : std::variant<Num, Add, Call> { using variant::variant; };)";

const std::string picked_by_hand = R"(
  Expr pick(int depth) {
    const int kind = depth == 0 ? 0 : *rc::gen::inRange(0, 3);
    if (kind == 0) return Num{*rc::gen::arbitrary<int>()};
    if (kind == 1) return Add{std::make_unique<Expr>(pick(depth - 1)), std::make_unique<Expr>(pick(depth - 1))};
    Call call{*rc::gen::arbitrary<std::string>(), {}};
    for (int left = *rc::gen::inRange(0, 3); left > 0; --left) call.arguments.push_back(pick(depth - 1));
    return call;
  })";

// The ratio is of times, so below 1 we are ahead.
void report(const std::string& work, const std::string& ours, const std::string& baseline,
            double ratio) {
  row({work, ours, baseline, "**" + rounded(ratio) + "**"});
}

std::string nanoseconds(double seconds) { return rounded(seconds * 1e9) + " ns"; }

std::size_t size_of(const rt::Ltl& formula) { return formula.tree().size(); }
std::size_t size_of(const rt::Tree& tree) { return tree.size(); }
using bench::size_of;

template <class Value>
double nodes_a_batch(const rc::Gen<Value>& generator) {
  constexpr int batches = 40;
  std::size_t nodes = 0;
  const auto count = generating(generator, [&](const Value& value) { nodes += size_of(value); });
  for (int i = 0; i < batches; ++i) count();
  return static_cast<double>(nodes) / batches;
}

template <class Ours, class Theirs>
void compare_by_node(const std::string& work, const rc::Gen<Ours>& ours,
                     const rc::Gen<Theirs>& theirs) {
  const std::array nodes{nodes_a_batch(ours), nodes_a_batch(theirs)};
  const auto discard = [](auto value) { benchmark::DoNotOptimize(value); };
  const std::vector<double> times =
      seconds_each({generating(ours, discard), generating(theirs, discard)});
  report(work, nanoseconds(times[0] / nodes[0]), nanoseconds(times[1] / nodes[1]),
         times[0] / nodes[0] / (times[1] / nodes[1]));
}

void generator_rows(const rt::Signature& ltl) {
  const rt::Options fifty = rt::Options().nodes(50);
  const rc::Gen<Term> plain = in_one_generator([](rt::Rng rng) { return plain_formula(rng, 50); });
  const rc::Gen<Term> typed =
      in_one_generator([](rt::Rng rng) { return plain_typed(rng, 50, false); });
  compare_by_node("a flat tree, against plain recursion", rt::gen::ltl(fifty), plain);
  compare_by_node("`gen::ast` with one sort, against plain recursion", formulas_by_ast(), plain);
  compare_by_node("the same, against combinators built once", formulas_by_ast(),
                  by_combinators(ltl, Style::halving));
  compare_by_node("`gen::ast` with two sorts and a payload, against plain recursion",
                  typed_by_ast(fifty), typed);
  compare_by_node("the same under `cover`",
                  typed_by_ast(fifty.distribution(rt::Distribution::cover)), typed);
  compare_by_node("`gen::ast` with lists and scopes under `cover`, against plain recursion",
                  statements::programs(), programs_by_recursion());
  const rc::Gen<Term> anew = [=](const rc::Random& random, int size) {
    return typed_by_ast(fifty)(random, size);
  };
  compare_by_node("a generator made anew for each case, against one made once", anew,
                  typed_by_ast(fifty));
  for (const auto& [name, signature, options] :
       {std::tuple("sorts", constant_folder().signature, fifty),
        {"a depth limit", ltl, fifty.max_depth(12)}}) {
    compare_by_node(std::string("`swarm` with ") + name + ", against `uniform`",
                    rt::gen::tree(signature, options.distribution(rt::Distribution::swarm)),
                    rt::gen::tree(signature, options));
  }
}

void command_rows(const rt::Signature& ltl) {
  constexpr double lines = 1e6;
  std::ofstream nowhere("/dev/null");
  const auto printing = [&](const Term& term) {
    std::string text;
    print(ltl, term, text);
    nowhere << text << '\n';
  };
  const std::string command =
      "exec '" COMMAND "' generate ltl --size 50 -n 1000000 --seed 1 >/dev/null --jobs ";
  const std::vector<double> times = seconds_each(
      {generating(in_one_generator([](rt::Rng rng) { return plain_formula(rng, 50); }), printing),
       running(command + "1"), running(command + "2")},
      3);
  report("`generate ltl`, against plain recursion and printing", nanoseconds(times[1] / lines / 50),
         nanoseconds(times[0] / batch / 50), times[1] / lines / (times[0] / batch));
  report("`generate --jobs 2`, against one job", rounded(times[2]) + " s", rounded(times[1]) + " s",
         times[2] / times[1]);
}

void large_tree_rows() {
  // Weights that are powers of two would make the colouring easier.
  const rt::Sampler sampler(
      rt::Signature::unary_binary({{"x", 3}, {"y", 2}}, {{"f", 7}}, {{"g", 5}, {"h", 6}}));
  rt::Rng rng(1);
  std::vector<std::uint64_t> words(1'000'000 / 8);
  const auto fill = [&] {
    rt::Rng local = rng;
    for (std::uint64_t& word : words) word = local();
    rng = local;
    benchmark::DoNotOptimize(words.data());
  };
  const std::vector<double> times = seconds_each({fill, [&] { sampler(rng, 1'000'000); },
                                                  [&] {
                                                    for (int i = 0; i < 5; ++i)
                                                      sampler(rng, 100'000'000);
                                                  }});
  report("a tree of 10^6 nodes, against filling as many bytes", nanoseconds(times[1] / 1e6),
         nanoseconds(times[0] / 1e6), times[1] / times[0]);
  report("a tree of 10^8 nodes, against one of 10^6", nanoseconds(times[2] / 5e8),
         nanoseconds(times[1] / 1e6), times[2] / 500 / times[1]);
  const double peak = peak_bytes([&] { sampler(rng, 100'000'000); });
  report("its peak memory, against a byte a node", rounded(peak / 1e6) + " MB", "100 MB",
         peak / 1e8);
}

}  // namespace

void speed() {
  const rt::Signature ltl = rt::LtlOptions().language().signature();
  heading({"work", "rapidtree", "baseline", "ratio"});
  generator_rows(ltl);
  command_rows(ltl);
  large_tree_rows();
  const std::vector<double> times = seconds_each(
      {compiling("", "*rc::gen::arbitrary<unsigned>()"),
       compiling("#include <rapidtree/rapidcheck.hpp>", "(*rapidtree::gen::ltl()).tree().size()"),
       compiling("#include <rapidtree/derive.hpp>" + ast_types,
                 "(*rapidtree::gen::derive<Expr>()).index()"),
       compiling(ast_types + picked_by_hand, "pick(5).index()")});
  report("compiling a one-property file, against RapidCheck alone", rounded(times[1]) + " s",
         rounded(times[0]) + " s", times[1] / times[0]);
  report("the same with a derived AST", rounded(times[2]) + " s", rounded(times[0]) + " s",
         times[2] / times[0]);
  report("that, against RapidCheck alone on the same AST", rounded(times[2]) + " s",
         rounded(times[3]) + " s", times[2] / times[3]);
}

}  // namespace bench
