// The numbers that pictures.py draws.
#include <iostream>

#include <rapidtree/enumerate.hpp>
#include <rapidtree/rapidcheck.hpp>
#include <rapidtree/sampler.hpp>

#include "gens/samplers/binomial.hpp"
#include "gens/tree/labels.hpp"
#include "tests/bench/hand_written.hpp"
#include "tests/bench/measure.hpp"

namespace bench {

// Lines of: nodes, then nanoseconds a node for the tuned sampler and for the plain one.
void curve() {
  const rt::Signature ltl = rt::LtlOptions().language().signature();
  const rt::Sampler sampler(ltl);
  const rt::detail::Palette palette(rt::detail::data_of(ltl), rt::detail::data_of(ltl).weights);
  rt::Rng rng(1);
  for (std::size_t power = 10; power <= 100'000'000; power *= 10) {
    for (const std::size_t nodes : {power, 2 * power, 5 * power}) {
      if (nodes > 100'000'000) break;
      const auto plain = [&] {
        rt::detail::sample_plain(rng, palette, *std::make_shared<rt::detail::TreeData>(ltl, nodes));
      };
      const std::vector<double> times = seconds_each({[&] { sampler(rng, nodes); }, plain}, 2);
      std::cout << nodes << " " << times[0] * 1e9 / static_cast<double>(nodes) << " "
                << times[1] * 1e9 / static_cast<double>(nodes) << "\n";
    }
  }
}

// For each shape of 9 nodes, how often we and the two hand-written generators gave it. Those cannot
// be asked for a size, so their other trees are dropped.
void shapes() {
  constexpr std::uint64_t trees = 32'300;
  const rt::Signature& signature = rt::motzkin_trees();
  const std::array generators{
      rc::gen::map(rt::gen::tree(signature, rt::Options().nodes(9)), term_of),
      by_recursion(signature, Style::weighted), by_recursion(signature, Style::halving)};
  std::map<std::string, std::array<int, 3>> tally;
  for (const rt::Tree& tree : rt::enumerate(signature, 9)) tally[to_string(tree)] = {};
  for (std::size_t column = 0; column < generators.size(); ++column) {
    for (std::uint64_t seed = 0, found = 0; found < trees; ++seed) {
      const Term term = generators[column](rc::Random(seed), static_cast<int>(seed % 101)).value();
      if (size_of(term) != 9) continue;
      std::string text;
      print(signature, term, text);
      ++tally.at(text)[column];
      ++found;
    }
  }
  for (const auto& [shape, counts] : tally)
    std::cout << counts[0] << " " << counts[1] << " " << counts[2] << "\n";
}

}  // namespace bench
