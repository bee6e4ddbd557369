// How soon each generator finds each fault. All feed the same nodes to the same property, all give
// every symbol the same weight, and all have the same size ramp.
#include <algorithm>
#include <cmath>
#include <ctime>

#include <rapidtree/rapidcheck.hpp>

#include "tests/bench/measure.hpp"
#include "tests/bench/systems/system.hpp"
#include "tests/support/properties.hpp"

namespace bench {
namespace {

constexpr int seeds = 30;
constexpr int max_tests = 101 * 100;

// `cover` reaches the full size ten times as fast as RapidCheck does. This gives another generator
// the same ramp.
template <class Value>
rc::Gen<Value> with_the_ramp_of_cover(rc::Gen<Value> generator) {
  return [generator](const rc::Random& random, int size) {
    return generator(random, std::min(10 * (size + 1) - 1, rc::kNominalSize));
  };
}

struct Tally {
  int found = 0;
  // Geometric means over the seeds. A seed that finds nothing counts with all that it spent.
  double tests = 1;
  double seconds = 1;      // of CPU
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
    const std::clock_t start = std::clock();
    std::optional<std::clock_t> first_failure;
    support::run_property(
        seed,
        [&] {
          const Value term = *generator;
          const bool right = is_right(term);
          if (size == 0) ++tests;
          if (!right && !first_failure) first_failure = std::clock();
          if (!right) size = size_of(term);
          return right;
        },
        max_tests);
    tally.found += size == 0 ? 0 : 1;
    tally.tests *= std::pow(tests, 1.0 / seeds);
    const auto ticks = static_cast<double>(first_failure.value_or(std::clock()) - start);
    tally.seconds *= std::pow(std::max(ticks, 1.0) / CLOCKS_PER_SEC, 1.0 / seeds);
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
  heading({"fault: tests / CPU µs / shrunk size", "cover", "uniform", "plain recursion",
           "cover: most tests", "least size", "reached"});
  const std::array generators{statements::programs(),
                              with_the_ramp_of_cover(statements::programs(
                                  rt::Options().distribution(rt::Distribution::uniform))),
                              with_the_ramp_of_cover(programs_by_recursion())};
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
  const std::vector<std::string> names{"uniform",  "bst",     "swarm",    "cover",
                                       "weighted", "halving", "splitting"};
  std::vector<std::string> columns{"fault: tests / CPU µs / shrunk size"};
  columns.insert(columns.end(), names.begin(), names.end());
  heading(columns);
  std::map<std::string, std::vector<std::vector<Tally>>> tallies;  // by system, then by fault
  for (const System& system : {regex_compiler(), ltl_simplifier(), constant_folder()}) {
    const rt::Signature signature = with_equal_weights(system.signature);
    std::vector<rc::Gen<Term>> generators;
    for (const auto distribution : {rt::Distribution::uniform, rt::Distribution::bst,
                                    rt::Distribution::swarm, rt::Distribution::cover}) {
      const auto terms =
          rc::gen::map(rt::gen::tree(signature, rt::Options().distribution(distribution)), term_of);
      generators.push_back(distribution == rt::Distribution::cover ? terms
                                                                   : with_the_ramp_of_cover(terms));
    }
    for (const Style style : {Style::weighted, Style::halving, Style::splitting})
      generators.push_back(with_the_ramp_of_cover(by_recursion(signature, style)));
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

  columns[0] = "faults found on every seed; geometric mean of tests and CPU µs";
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
