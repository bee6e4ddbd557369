// The automata of lbt and Spin against Ltl::holds, by running lassos through them.
#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <sstream>

#include <rapidtree/difference.hpp>
#include <rapidtree/isolate.hpp>
#include <rapidtree/rapidcheck.hpp>

#include "buchi.hpp"
#include "give_ups.hpp"

namespace {

namespace rt = rapidtree;
using Dialect = rt::Ltl::Dialect;

// Each state is its number, whether it is initial, its sets, -1; then its edges, one a line; then
// -1.
Buchi read_lbt(const std::string& output) {
  std::istringstream in(output);
  std::size_t states = 0;
  std::size_t set_count = 0;
  in >> states >> set_count;
  Buchi automaton;
  std::map<std::string, std::set<std::string>> sets;
  for (std::string state, initial, word; in >> state >> initial;) {
    if (initial == "1") automaton.initial = state;
    while (in >> word && word != "-1") sets[word].insert(state);
    for (std::string guard; in >> word && word != "-1" && std::getline(in, guard);) {
      automaton.edges.push_back({state, word, rt::Ltl::parse(guard, Dialect::lbt)});
    }
  }
  for (const auto& each : sets) automaton.accepting.push_back(each.second);
  automaton.accepting.resize(set_count);
  return automaton;
}

// A state has one or more labels. An edge is `:: guard -> goto label`, or an assertion, which
// accepts.
Buchi read_never_claim(const std::string& output) {
  Buchi automaton{"", {{"accept_all", "accept_all", rt::Ltl::parse("true")}}, {{"accept_all"}}};
  std::istringstream in(output);
  std::vector<std::string> labels;
  for (std::string line; std::getline(in, line);) {
    const std::size_t arrow = line.rfind(" -> ");
    if (!line.empty() && line.back() == ':') {
      labels.push_back(line.substr(0, line.size() - 1));
      if (automaton.initial.empty()) automaton.initial = labels[0];
    } else if (line.find("od;") != std::string::npos) {
      labels.clear();
    } else if (line.find("::") != std::string::npos && arrow != std::string::npos) {
      const std::size_t start = line.find('(');
      const std::size_t jump = line.find("goto ");
      for (const std::string& label : labels) {
        automaton.edges.push_back({label,
                                   jump == std::string::npos ? "accept_all" : line.substr(jump + 5),
                                   rt::Ltl::parse(line.substr(start, arrow - start))});
        if (labels[0].find("accept") == 0) automaton.accepting[0].insert(label);
      }
    }
  }
  return automaton;
}

rt::Ltl any_formula(Dialect dialect) {
  return *rt::gen::ltl(rt::LtlOptions().constants().dialect(dialect), rt::Options().nodes(1, 8));
}

Verdict check_automaton(const rt::Ltl& formula, const rt::ProgramRun& run,
                        Buchi (*read)(const std::string&)) {
  if (run.ending.kind == rt::Ending::Kind::timed_out) return Verdict::gave_up;
  RC_LOG() << "It " << run.ending << ": " << run.output << run.errors;
  RC_ASSERT(run.finished());
  const Buchi automaton = read(run.output);
  for (const rt::Lasso& word :
       *rc::gen::container<std::vector<rt::Lasso>>(5, rt::gen::input_for(formula))) {
    RC_LOG() << "On " << word << "\n";
    RC_ASSERT(automaton.accepts(word) == formula.holds(word));
  }
  return Verdict::judged;
}

TEST(Lbt, AcceptsTheWordsThatSatisfyTheFormula) {
  check_with_a_ceiling(5, [] {
    const rt::Ltl formula = any_formula(Dialect::lbt);
    return check_automaton(formula, rt::run_program({"lbt"}, formula.str(Dialect::lbt)), read_lbt);
  });
}

// The second formula is a few edits from the first, so that many pairs mean the same.
TEST(Lbt, AgreesOnWhetherTwoFormulasDiffer) {
  const rt::Language language =
      rt::LtlOptions().atoms({"p0", "p1"}).dialect(Dialect::lbt).language();
  check_with_a_ceiling(5, [&] {
    const auto pair = *rt::gen::related_trees(language.signature(), rt::Options().nodes(1, 7));
    RC_PRE(pair.first != pair.second);
    const rt::Ltl a(pair.first);
    const rt::Ltl b(pair.second);
    const rt::ProgramRun run =
        rt::run_program({"lbt"}, "^ " + a.str(Dialect::lbt) + " " + b.str(Dialect::lbt));
    if (!run.finished()) return Verdict::gave_up;  // docs/engines.md has its crash
    const bool differ = read_lbt(run.output).accepts_any_word({{}, {"p0"}, {"p1"}, {"p0", "p1"}});
    const rt::Decision<rt::Lasso> decision = rt::decide_difference(a, b);
    RC_TAG(differ ? "different" : "the same");
    RC_ASSERT(decision.is_proved);
    RC_ASSERT(decision.witness.has_value() == differ);
    return Verdict::judged;
  });
}

TEST(Spin, AcceptsTheWordsThatSatisfyTheFormula) {
  check_with_a_ceiling(5, [] {
    const rt::Ltl formula = any_formula(Dialect::spin);
    const rt::ProgramRun run = rt::run_program({"spin", "-f", formula.str(Dialect::spin)});
    return check_automaton(formula, run, read_never_claim);
  });
}

}  // namespace
