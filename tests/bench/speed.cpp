// The speed table.
#include <fstream>
#include <iostream>

#include <rapidtree/isolate.hpp>
#include <rapidtree/rapidcheck.hpp>
#include <rapidtree/sampler.hpp>

#include "tests/bench/hand_written.hpp"
#include "tests/bench/measure.hpp"

namespace bench {
namespace {

// The usual generator, as it is usually written. A node has 8/7 children on average, so at depth 15
// a tree has about 50 nodes.
// NOLINTNEXTLINE(misc-no-recursion)
rc::Gen<Term> usual_formulas(int depth) {
  static const rc::Gen<Term> atoms =
      rc::gen::map(rc::gen::element(0, 1, 2), [](int atom) { return make(atom); });
  if (depth == 0) return atoms;
  const auto operand = rc::gen::lazy([depth] { return usual_formulas(depth - 1); });
  return rc::gen::weightedOneOf<Term>(
      {{2, atoms},
       {2, rc::gen::apply([](int symbol, Term a) { return make(symbol, std::move(a)); },
                          rc::gen::element(3, 4, 5, 6), operand)},
       {3, rc::gen::apply(
               [](int symbol, Term a, Term b) { return make(symbol, std::move(a), std::move(b)); },
               rc::gen::element(7, 8, 9, 10, 11, 12, 13, 14, 15), operand, operand)}});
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

// Generates a batch of values, the same on each call, and hands each to `use`.
template <class Value, class Use>
std::function<void()> generating(const rc::Gen<Value>& generator, Use use) {
  return [=] {
    for (std::uint64_t seed = 0; seed < batch; ++seed)
      use(generator(rc::Random(seed), 100).value());
  };
}

std::function<void()> running(const std::string& script) {
  return [script] {
    const rt::ProgramRun run = rt::run_program({"sh", "-c", script}, "", {std::chrono::minutes(5)});
    if (!run.finished()) throw rt::Error(script + " " + to_string(run.ending) + ": " + run.errors);
  };
}

std::function<void()> compiling(const std::string& include, const std::string& type) {
  return running("printf '%s\\n' '#include <gtest/gtest.h>' '#include <rapidcheck/gtest.h>' '" +
                 include + "' 'RC_GTEST_PROP(Suite, Name, (const " + type +
                 "& value)) { RC_ASSERT(value == value); }' | " COMPILER " -std=c++17 -I'" INCLUDES
                 "' -x c++ -c - -o /dev/null");
}

void report(const std::string& work, const std::string& ours, const std::string& baseline,
            double ratio, const std::string& unit, const std::string& target) {
  row({work, ours, baseline, "**" + rounded(ratio) + "** " + unit, target});
}

std::string nanoseconds(double seconds) { return rounded(seconds * 1e9) + " ns"; }

void generator_rows(const rt::Signature& ltl) {
  const rc::Gen<Term> usual = usual_formulas(15);
  double usual_nodes = 0;
  generating(usual, [&](const Term& term) { usual_nodes += static_cast<double>(size_of(term)); })();
  const auto discard = [](auto value) { benchmark::DoNotOptimize(value); };
  std::ofstream nowhere("/dev/null");
  const auto printing = [&](const Term& term) {
    std::string text;
    print(ltl, term, text);
    nowhere << text << '\n';
  };
  constexpr double lines = 2e6;
  const std::string command =
      "exec '" COMMAND "' generate ltl --size 50 -n 2000000 --seed 1 >/dev/null --jobs ";
  const std::vector<double> times = seconds_each(
      {generating(usual, discard), generating(rt::gen::ltl(rt::Options().nodes(50)), discard),
       generating(formulas_by_ast(), discard), generating(usual, printing), running(command + "1"),
       running(command + "2")});
  const double base = times[0] / usual_nodes;
  const double ours = 50.0 * batch;
  report("LTL of 50 nodes through `rc::Gen`, a node", nanoseconds(times[1] / ours),
         nanoseconds(base), base * ours / times[1], "times faster", "40, 100");
  report("the same by `gen::ast` into `shared_ptr` nodes", nanoseconds(times[2] / ours),
         nanoseconds(base), base * ours / times[2], "times faster", "8, 15");
  report("`generate ltl --size 50`, a node", nanoseconds(times[4] / lines / 50),
         nanoseconds(times[3] / usual_nodes), times[3] / usual_nodes / (times[4] / lines / 50),
         "times faster", "30, 75");
  report("`generate --jobs 2`", rounded(times[5]) + " s", rounded(times[4]) + " s",
         times[4] / times[5], "times faster", "1.7, 1.95");
  std::cerr << "The baseline's trees have " << rounded(usual_nodes / batch)
            << " nodes on average.\n";
}

void large_tree_rows(const rt::Signature& ltl) {
  const rt::Sampler sampler(ltl);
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
  report("one tree of 10^6 nodes, a node", nanoseconds(times[1] / 1e6), nanoseconds(times[0] / 1e6),
         times[1] / times[0], "times slower", "10, 3");
  report("one tree of 10^8 nodes, a node", nanoseconds(times[2] / 5e8), nanoseconds(times[1] / 1e6),
         times[2] / 500 / times[1], "times slower", "2, 1.2");
  const double peak = peak_bytes([&] { sampler(rng, 100'000'000); });
  report("its peak memory", rounded(peak / 1e6) + " MB", "", peak / 1e8, "bytes a node", "3, 1.1");
}

}  // namespace

void speed() {
  const rt::Signature ltl = rt::LtlOptions().language().signature();
  heading({"work", "rapidtree", "baseline", "ratio", "floor, goal"});
  generator_rows(ltl);
  large_tree_rows(ltl);
  const std::vector<double> times = seconds_each(
      {compiling("", "int"), compiling("#include <rapidtree/rapidcheck.hpp>", "rapidtree::Ltl")});
  report("compiling a one-property file", rounded(times[1]) + " s", rounded(times[0]) + " s",
         times[1] / times[0], "times slower", "1.3, 1.1");
}

}  // namespace bench
