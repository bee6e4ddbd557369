// Time and memory of every sampler, of the enumerations, and of the counting tables.
#include <algorithm>
#include <numeric>
#include <random>

#include <rapidtree/families.hpp>
#include <rapidtree/sampler.hpp>

#include "gens/samplers/algorithms.hpp"
#include "tests/bench/measure.hpp"

namespace bench {
namespace {

using rt::Algorithm;
using Draw = std::function<void(rt::Rng&, std::size_t)>;

// As std::shuffle is usually run: on a new vector, with the standard 64-bit engine.
void shuffle_integers(rt::Rng& rng, std::size_t count) {
  static std::mt19937_64 engine(rng());
  std::vector<std::uint32_t> integers(count);
  std::iota(integers.begin(), integers.end(), 0);
  std::shuffle(integers.begin(), integers.end(), engine);
  benchmark::DoNotOptimize(integers.data());
}

Draw trees(const rt::Signature& signature, Algorithm algorithm) {
  return [sampler = rt::Sampler(signature, rt::Options().sampler(algorithm))](
             rt::Rng& rng, std::size_t nodes) { sampler(rng, nodes | 1); };
}

template <class Family>
Draw objects(Family family) {
  return [family](rt::Rng& rng, std::size_t size) { sample(family, rng, size); };
}

void every_sampler() {
  std::vector<std::pair<std::string, Draw>> draws{
      {"`std::shuffle`", shuffle_integers},
      {"binomial", trees(rt::motzkin_trees(), Algorithm::binomial)}};
  for (const rt::detail::AlgorithmEntry& entry : rt::detail::algorithms()) {
    if (entry.draw == nullptr) continue;
    draws.emplace_back(entry.name,
                       trees(entry.family == rt::detail::ShapeFamily::binary ? rt::binary_trees()
                                                                             : rt::motzkin_trees(),
                             entry.algorithm));
  }
  draws.insert(draws.end(),
               {{"Schröder, binomial (a leaf)", objects(rt::Schroeder{})},
                {"foata-zeilberger (a leaf)", objects(rt::Schroeder{Algorithm::foata_zeilberger})},
                {"degrees",
                 [](rt::Rng& rng, std::size_t nodes) {
                   sample(rt::Degrees{{nodes / 2 + 1, nodes / 4, 0, nodes / 4}}, rng);
                 }},
                {"Dyck prefix", objects(rt::Prefixes{0})},
                {"Motzkin prefix", objects(rt::Prefixes{1})},
                {"injection", objects(rt::Injections{})}});
  heading({"ns a node (peak bytes a node)", "10^3", "10^5", "10^7"});
  rt::Rng rng(1);
  for (const auto& [name, draw] : draws) {
    std::vector<std::string> cells{name};
    for (const std::size_t size : {1000U, 100'000U, 10'000'000U}) {
      const auto once = [&, &work = draw] { work(rng, size); };
      const auto thrice = [&] { once(), once(), once(); };
      const auto nodes = static_cast<double>(size);
      cells.push_back(rounded(seconds(thrice, 2) / 3 * 1e9 / nodes) + " (" +
                      rounded(peak_bytes(once) / nodes) + ")");
    }
    row(cells);
  }
  const rt::Sampler table(rt::motzkin_trees(), rt::Options().sampler(Algorithm::table));
  const double peak = peak_bytes([&] { table(rng, 1000); });
  row({"table",
       rounded(seconds([&] { table(rng, 1000); }) * 1e6) + " (" + rounded(peak / 1000) + ")",
       "past its limit", "past its limit"});
}

void headline_sizes() {
  struct Headline {
    std::string name;
    Draw draw;
    std::size_t size;
  };
  heading({"object", "seconds", "`std::shuffle` of as many", "ratio"});
  rt::Rng rng(1);
  for (const Headline& each :
       {Headline{"Motzkin tree, 9·10^6 edges, binomial",
                 trees(rt::motzkin_trees(), Algorithm::binomial), 9'000'000},
        Headline{"the same, alonso", trees(rt::motzkin_trees(), Algorithm::alonso), 9'000'000},
        Headline{"the same, dulucq-penaud", trees(rt::motzkin_trees(), Algorithm::dulucq_penaud),
                 9'000'000},
        Headline{"Schröder tree, 10^7 leaves, binomial", objects(rt::Schroeder{}), 10'000'000},
        Headline{"the same, foata-zeilberger", objects(rt::Schroeder{Algorithm::foata_zeilberger}),
                 10'000'000},
        Headline{"injection, 10^8 points", objects(rt::Injections{}), 100'000'000}}) {
    double ours = 0;
    double baseline = 0;
    for (int i = 0; i < 5; ++i) {  // a mean, since the rounds of a rejection vary
      ours += stopwatch([&] { each.draw(rng, each.size); }) / 5;
      baseline += stopwatch([&] { shuffle_integers(rng, each.size); }) / 5;
    }
    row({each.name, rounded(ours), rounded(baseline), "**" + rounded(ours / baseline) + "**"});
  }
}

void enumerations() {
  heading({"prefixes", "length", "successor, ns a word", "visitor, ns a word"});
  for (const auto& [colors, lengths] :
       {std::pair{0U, std::vector<std::size_t>{12, 18, 24}}, {1U, {8, 12, 16}}, {3U, {5, 8, 11}}}) {
    const rt::Prefixes family{colors};
    for (const std::size_t length : lengths) {
      double words = 0;
      visit(family, length, [&](const rt::Path&) { ++words; });
      const auto use = [](const rt::Path& path) { benchmark::DoNotOptimize(path.steps.data()); };
      const std::vector<double> times =
          seconds_each({[&] {
                          for (const rt::Path& path : enumerate(family, length)) use(path);
                        },
                        [&] { visit(family, length, use); }},
                       2);
      row({std::to_string(colors) + " colours", std::to_string(length),
           rounded(times[0] / words * 1e9), rounded(times[1] / words * 1e9)});
    }
  }
}

void tables() {
  const auto symbol = [](const char* name, const char* sort, std::vector<rt::Sort> arguments) {
    return rt::Symbol(name, sort, std::move(arguments));
  };
  const rt::Signature typed({symbol("x", "int", {}),
                             symbol("y", "int", {}),
                             symbol("p", "bool", {}),
                             symbol("s", "text", {}),
                             symbol("neg", "int", {"int"}),
                             symbol("not", "bool", {"bool"}),
                             symbol("length", "int", {"text"}),
                             symbol("show", "text", {"int"}),
                             symbol("add", "int", {"int", "int"}),
                             symbol("mul", "int", {"int", "int"}),
                             symbol("and", "bool", {"bool", "bool"}),
                             symbol("or", "bool", {"bool", "bool"}),
                             symbol("less", "bool", {"int", "int"}),
                             symbol("same", "bool", {"text", "text"}),
                             symbol("cat", "text", {"text", "text"}),
                             symbol("repeat", "text", {"text", "int"}),
                             symbol("if", "int", {"bool", "int", "int"}),
                             symbol("pick", "text", {"bool", "text", "text"}),
                             symbol("slice", "text", {"text", "int", "int"}),
                             symbol("between", "bool", {"int", "int", "int"})},
                            "bool");
  heading({"3 sorts, 20 symbols", "first tree, ms", "later trees, ms",
           "`std::shuffle` of as many, ms"});
  rt::Rng rng(1);
  for (const auto& [nodes, depth] :
       {std::pair<std::size_t, std::size_t>{1000, 0}, {1000, 30}, {10'000, 0}}) {
    const rt::Sampler sampler(typed, depth == 0 ? rt::Options() : rt::Options().max_depth(depth));
    const auto draw = [&, size = nodes] { sampler(rng, size); };
    const double first = stopwatch(draw);
    row({std::to_string(nodes) + " nodes" + (depth == 0 ? "" : ", depth " + std::to_string(depth)),
         rounded(first * 1e3), rounded(seconds(draw) * 1e3),
         rounded(seconds([&, size = nodes] { shuffle_integers(rng, size); }) * 1e3)});
  }
}

}  // namespace

void samplers() {
  every_sampler();
  headline_sizes();
  enumerations();
  tables();
}

}  // namespace bench
