// How long the exact decisions on LTL take. The baseline is lbt, which only builds an automaton.
#include <algorithm>
#include <map>

#include <rapidtree/difference.hpp>
#include <rapidtree/isolate.hpp>
#include <rapidtree/sampler.hpp>

#include "tests/bench/measure.hpp"

namespace bench {
namespace {

// The same meaning with no temporal subformula in common: `a U b` becomes `!(!a R !b)`.
rt::Ltl through_duals(const rt::Ltl& formula) {
  static const std::map<std::string, std::string> duals{
      {"next", "X"},    {"eventually", "G"}, {"always", "F"},        {"until", "R"},
      {"release", "U"}, {"weak_until", "M"}, {"strong_release", "W"}};
  static const std::map<std::string, std::string> signs{
      {"and", "&"}, {"or", "|"}, {"implies", "->"}, {"iff", "<->"}, {"xor", "xor"}};
  const auto text = rt::fold<std::string>(formula.tree(), [](rt::Node node, auto parts) {
    if (node.arity() == 0) return node.name();
    const auto dual = duals.find(node.name());
    if (dual == duals.end())
      return node.arity() == 1
                 ? "!" + parts[0]
                 : "(" + parts[0] + " " + signs.at(node.name()) + " " + parts[1] + ")";
    if (node.arity() == 1) return "!(" + dual->second + " !" + parts[0] + ")";
    return "!(!" + parts[0] + " " + dual->second + " !" + parts[1] + ")";
  });
  return rt::Ltl::parse(text);
}

// `decide` says whether it came to an answer.
void report(const std::string& work, std::size_t count,
            const std::function<bool(std::size_t)>& decide) {
  std::vector<double> milliseconds;
  for (std::size_t i = 0; i < count; ++i) {
    bool is_decided = false;
    const double time = 1000 * stopwatch([&] { is_decided = decide(i); });
    milliseconds.push_back(is_decided ? time : 1e6);
  }
  std::sort(milliseconds.begin(), milliseconds.end());
  const auto quick =
      std::upper_bound(milliseconds.begin(), milliseconds.end(), 10) - milliseconds.begin();
  const double median = milliseconds[count / 2];
  row({work, std::to_string(quick) + " of " + std::to_string(count),
       median < 1e6 ? rounded(median) + " ms" : "stopped"});
}

}  // namespace

void difference() {
  constexpr std::size_t count = 10'000;
  const rt::Sampler sampler(rt::LtlOptions().language().signature());
  std::vector<rt::Ltl> formulas;
  std::vector<rt::Ltl> rewritten;
  for (std::size_t i = 0; i <= count; ++i) {
    formulas.emplace_back(sampler(rt::Rng(1, i), 30));
    rewritten.push_back(through_duals(formulas.back()));
  }
  heading({"formulas of 30 nodes", "decided within 10 ms", "median"});
  report("satisfiability", count,
         [&](std::size_t i) { return rt::decide_satisfiability(formulas[i]).is_proved; });
  report("two random formulas", count, [&](std::size_t i) {
    return rt::decide_difference(formulas[i], formulas[i + 1]).is_proved;
  });
  report("a formula and an equivalent one", count, [&](std::size_t i) {
    const rt::Decision<rt::Lasso> decision = rt::decide_difference(formulas[i], rewritten[i]);
    return decision.is_proved && !decision.witness;
  });
  report("lbt, on one formula", 200, [&](std::size_t i) {
    const std::string text = formulas[i].str(rt::Ltl::Dialect::lbt);
    return rt::run_program({"lbt"}, text, {std::chrono::milliseconds(100)}).finished();
  });
}

}  // namespace bench
