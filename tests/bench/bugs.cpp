// How soon each generator finds each fault. All feed the same nodes to the same property, at
// RapidCheck's usual sizes 0 to 100, and all give every symbol the same weight.
#include <algorithm>
#include <chrono>
#include <cmath>

#include <rapidtree/rapidcheck.hpp>

#include "tests/bench/measure.hpp"
#include "tests/bench/systems/system.hpp"
#include "tests/support/properties.hpp"

namespace bench {
namespace {

using Clock = std::chrono::steady_clock;

constexpr int seeds = 30;
constexpr int max_tests = 101 * 100;

struct Tally {
  int found = 0;
  // Geometric means over the seeds. A seed that finds nothing counts with all that it spent.
  double tests = 1;
  double seconds = 1;
  double shrunk_size = 0;  // a mean over the seeds that found it
  std::vector<std::size_t> sizes;
  int most_tests = 0;
};

template <class Value, class IsRight>
Tally hunt(const rc::Gen<Value>& generator, IsRight is_right) {
  Tally tally;
  for (std::uint64_t seed = 0; seed < seeds; ++seed) {
    int tests = 0;
    std::size_t size = 0;
    const Clock::time_point start = Clock::now();
    Clock::time_point end;
    support::run_property(
        seed,
        [&] {
          const Value term = *generator;
          const bool right = is_right(term);
          if (size == 0) ++tests, end = Clock::now();
          if (!right) size = size_of(term);
          return right;
        },
        max_tests);
    tally.found += size == 0 ? 0 : 1;
    tally.tests *= std::pow(tests, 1.0 / seeds);
    tally.seconds *= std::pow(std::chrono::duration<double>(end - start).count(), 1.0 / seeds);
    tally.sizes.push_back(size);
    tally.most_tests = std::max(tally.most_tests, tests);
    tally.shrunk_size += static_cast<double>(size);
  }
  tally.shrunk_size /= std::max(tally.found, 1);
  return tally;
}

std::string cell(const Tally& tally) {
  if (tally.found == 0) return "never";
  const std::string missed =
      tally.found == seeds ? "" : " (" + std::to_string(tally.found) + " seeds)";
  return std::to_string(std::lround(tally.tests)) + " / " +
         std::to_string(std::lround(tally.seconds * 1e6)) + " / " +
         std::to_string(std::lround(tally.shrunk_size)) + missed;
}

rt::Signature with_equal_weights(const rt::Signature& signature) {
  std::vector<rt::Symbol> symbols;
  for (const rt::Symbol& symbol : signature.symbols()) symbols.push_back(symbol.weight(1));
  return {symbols, signature.root()};
}

}  // namespace

void statement_bugs() {
  heading({"fault: tests / µs / shrunk size", "cover", "uniform", "plain recursion",
           "cover: most tests", "least size", "reached"});
  const std::array generators{
      statements::programs(),
      statements::programs(rt::Options().distribution(rt::Distribution::uniform)),
      programs_by_recursion()};
  for (std::size_t fault = 0; fault < statements::faults.size(); ++fault) {
    const auto [name, least_size] = statements::faults[fault];
    const auto is_right = [&](const statements::Stmt& program) {
      return statements::is_right(program, static_cast<statements::Fault>(fault));
    };
    const Tally ours = hunt(generators[0], is_right);
    row({name, cell(ours), cell(hunt(generators[1], is_right)), cell(hunt(generators[2], is_right)),
         std::to_string(ours.most_tests), std::to_string(least_size),
         std::to_string(std::count(ours.sizes.begin(), ours.sizes.end(), least_size)) + "/" +
             std::to_string(seeds)});
  }
}

void bugs() {
  const std::vector<std::string> names{"uniform", "bst", "swarm", "cover", "weighted", "halving"};
  std::vector<std::string> columns{"fault: tests / µs / shrunk size"};
  columns.insert(columns.end(), names.begin(), names.end());
  heading(columns);
  std::map<std::string, std::vector<std::vector<Tally>>> tallies;  // by system, then by fault
  for (const System& system : {regex_compiler(), ltl_simplifier(), constant_folder()}) {
    const rt::Signature signature = with_equal_weights(system.signature);
    std::vector<rc::Gen<Term>> generators;
    for (const auto law : {rt::Distribution::uniform, rt::Distribution::bst,
                           rt::Distribution::swarm, rt::Distribution::cover}) {
      generators.push_back(
          rc::gen::map(rt::gen::tree(signature, rt::Options().distribution(law)), term_of));
    }
    for (const Style style : {Style::weighted, Style::halving})
      generators.push_back(by_recursion(signature, style));
    for (const rc::Gen<Term>& generator : generators) {
      if (!support::failure_of(0, [&] {
             return system.is_right(*generator, no_fault);
           }).counterExample.empty()) {
        throw rt::Error(system.name + " is wrong without any fault");
      }
    }
    for (std::size_t fault = 0; fault < system.faults.size(); ++fault) {
      std::vector<Tally> of_fault;
      std::vector<std::string> cells{system.name + ": " + system.faults[fault]};
      for (const rc::Gen<Term>& generator : generators)
        cells.push_back(cell(of_fault.emplace_back(hunt(generator, [&](const Term& term) {
          return system.is_right(term, static_cast<Fault>(fault));
        }))));
      row(cells);
      tallies[system.name].push_back(of_fault);
      tallies["all"].push_back(of_fault);
    }
  }

  columns[0] = "faults found on every seed; geometric mean of tests and µs";
  heading(columns);
  for (const auto& [system, faults] : tallies) {
    std::vector<std::string> cells{system};
    for (std::size_t generator = 0; generator < names.size(); ++generator) {
      Tally all;
      for (const std::vector<Tally>& fault : faults) {
        all.found += fault[generator].found == seeds ? 1 : 0;
        all.tests *= std::pow(fault[generator].tests, 1.0 / static_cast<double>(faults.size()));
        all.seconds *= std::pow(fault[generator].seconds, 1.0 / static_cast<double>(faults.size()));
      }
      cells.push_back(std::to_string(all.found) + " of " + std::to_string(faults.size()) + "; " +
                      rounded(all.tests) + "; " + rounded(all.seconds * 1e6));
    }
    row(cells);
  }
}

}  // namespace bench
