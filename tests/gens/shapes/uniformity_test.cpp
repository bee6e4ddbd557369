// Every sampler against the distribution of all objects of small sizes, and the exact mean of a
// statistic at a large size. The papers' printed faults go through the same table, and must fail
// it.
#include <algorithm>
#include <cmath>

#include <rapidtree/families.hpp>
#include <rapidtree/sampler.hpp>

#include "gens/tree/shape.hpp"
#include "tests/gens/shapes/printed_faults.hpp"
#include "tests/support/support.hpp"

namespace {

using rt::Algorithm;
using support::Distribution;
using support::names_of;
using Draw = std::function<std::string(rt::Random, std::size_t)>;

struct Family {
  std::function<Distribution(std::size_t)> all;
  std::vector<std::size_t> small_sizes;
  std::size_t large_size;
  std::function<double(const std::string&)> statistic;
  double exact_mean;
};

struct Row {
  std::string name;
  Family family;
  Draw draw;
  bool is_faulty = false;
};

double occurrences(const std::string& text, const std::string& part) {
  double count = 0;
  for (std::size_t at = 0; (at = text.find(part, at)) != std::string::npos; ++at) ++count;
  return count;
}

auto counting(const std::string& part) {
  return [part](const std::string& text) { return occurrences(text, part); };
}

// The mean of k in first..last, where k weighs exp(log_weight(k)).
double mean_of(int first, int last, const std::function<double(double)>& log_weight) {
  double peak = -HUGE_VAL;
  for (int k = first; k <= last; ++k) peak = std::max(peak, log_weight(k));
  double total = 0;
  double moment = 0;
  for (int k = first; k <= last; ++k) {
    total += std::exp(log_weight(k) - peak);
    moment += k * std::exp(log_weight(k) - peak);
  }
  return moment / total;
}

double log_factorial(double n) { return std::lgamma(n + 1); }

Family unary_binary(const rt::Signature& signature, double a, double b,
                    std::vector<std::size_t> sizes) {
  const double binary = mean_of(0, 500, [&](double k) {
    return k * std::log(a / b / b) - log_factorial(k) - log_factorial(k + 1) -
           log_factorial(1000 - 2 * k);
  });
  return {[=](std::size_t nodes) { return support::all_trees(signature, nodes); }, std::move(sizes),
          1001, counting("node2"), binary};
}

// Left leaves follow the Narayana numbers, whose mean is (n+1)/2.
Family binary() {
  return {[](std::size_t nodes) { return support::all_trees(rt::binary_trees(), nodes); },
          {1, 3, 5, 7, 11, 13},
          1001,
          counting("node2 leaf"),
          250.5};
}

Family motzkin() { return unary_binary(rt::motzkin_trees(), 1, 1, {1, 2, 3, 4, 5, 7, 9}); }

Distribution trees_where(const rt::Signature& signature, std::size_t max_nodes,
                         const std::function<bool(const std::string&)>& keep) {
  Distribution distribution;
  for (std::size_t nodes = 1; nodes <= max_nodes; ++nodes) {
    for (const auto& each : support::all_trees(signature, nodes)) {
      if (keep(each.first)) distribution.insert(each);
    }
  }
  return distribution;
}

Family schroeder() {
  const auto all = [](std::size_t leaves) {
    return trees_where(rt::detail::degree_signature({2, 3, 4, 5, 6}), 2 * leaves,
                       [&](const std::string& text) {
                         return occurrences(text, "leaf") == static_cast<double>(leaves);
                       });
  };
  const double inner = mean_of(1, 499, [](double k) {
    return log_factorial(499 + k) - log_factorial(k) - log_factorial(k - 1) -
           log_factorial(499 - k);
  });
  return {all, {1, 2, 3, 4, 6}, 500, counting("node"), inner};
}

// Size s has s unary and s ternary nodes. By the cycle lemma a node is followed by a leaf with the
// chance (leaves / (nodes - 1)).
Family degrees() {
  const auto all = [](std::size_t size) {
    const auto each = static_cast<double>(size);
    return trees_where(
        rt::detail::degree_signature({1, 3}), 4 * size + 1, [&](const std::string& text) {
          return occurrences(text, "node1") == each && occurrences(text, "node3") == each;
        });
  };
  return {all, {0, 1, 2}, 200, counting("node1 leaf"), 200.0 * 401 / 800};
}

Distribution words_where(
    std::size_t length, std::size_t letters,
    const std::function<std::string(const std::vector<unsigned>&)>& text_if_valid) {
  Distribution distribution;
  std::vector<unsigned> word(length);
  for (std::size_t at = 0; at < length || distribution.empty();) {
    if (const std::string text = text_if_valid(word); text != "invalid") distribution[text] = 1;
    for (at = 0; at < length && ++word[at] == letters; ++at) word[at] = 0;
  }
  return distribution;
}

Family prefixes(unsigned colors) {
  const auto all = [=](std::size_t steps) {
    return words_where(steps, colors + 2, [&](const std::vector<unsigned>& word) -> std::string {
      std::string text;
      int height = 0;
      for (const unsigned step : word) {
        height += step == 0 ? -1 : step == colors + 1 ? 1 : 0;
        if (height < 0) return "invalid";
        text += std::to_string(step);
      }
      return text;
    });
  };
  constexpr std::size_t steps = 300;
  std::vector<double> ways(steps + 2);  // by height
  ways[0] = 1;
  for (std::size_t i = 0; i < steps; ++i) {
    const std::vector<double> old = ways;
    for (std::size_t h = 0; h <= steps; ++h)
      ways[h] = colors * old[h] + old[h + 1] + (h > 0 ? old[h - 1] : 0);
  }
  const auto height = [=](const std::string& text) {
    return occurrences(text, std::to_string(colors + 1)) - occurrences(text, "0");
  };
  return {all, {0, 1, 2, 5}, steps, height, mean_of(0, steps, [&](double h) {
            return std::log(ways[static_cast<std::size_t>(h)]);
          })};
}

Family injections() {
  const auto all = [](std::size_t points) {
    return words_where(points, points + 1, [](const std::vector<unsigned>& images) -> std::string {
      for (const unsigned image : images) {
        if (image != 0 && std::count(images.begin(), images.end(), image) > 1) return "invalid";
      }
      return to_string(rt::Injection{images});
    });
  };
  return {all, {0, 1, 2, 3, 4}, 500, counting("-"), mean_of(0, 500, [](double gaps) {
            return -log_factorial(500 - gaps) - 2 * log_factorial(gaps);
          })};
}

Draw by(const rt::Signature& signature, Algorithm algorithm) {
  return [sampler = rt::Sampler(signature, rt::Options().sampler(algorithm))](
             rt::Random random, std::size_t nodes) { return names_of(sampler(random, nodes)); };
}

Draw named(rt::Tree (*draw)(rt::Random, std::size_t)) {
  return [draw](rt::Random random, std::size_t size) { return names_of(draw(random, size)); };
}

template <class Tag>
Draw from_family(Tag family) {
  return [family](rt::Random random, std::size_t size) {
    if constexpr (std::is_same_v<Tag, rt::Schroeder>) {
      return names_of(sample(family, random, size));
    } else {
      return to_string(sample(family, random, size));
    }
  };
}

std::vector<Row> rows() {
  const auto coloured = rt::Signature::unary_binary({"x", "y", "z"}, {"f"}, {"node2a", "node2b"});
  const auto weighted =
      rt::Signature::unary_binary({{"x", 3}, "y"}, {{"f", 2}, {"g", 3}}, {{"node2a", 2}, "node2b"});
  const auto degenerate = rt::Signature::unary_binary({"x"}, {"f", "g"}, {"node2"});
  const auto square = rt::Signature::unary_binary({"x", "y"}, {"f", "g"}, {"node2a", "node2b"});
  const rt::Signature& binaries = rt::binary_trees();
  return {
      {"binomial", motzkin(), by(rt::motzkin_trees(), Algorithm::binomial)},
      {"binomial_binary", binary(), by(binaries, Algorithm::binomial)},
      {"binomial_coloured", unary_binary(coloured, 6, 1, {1, 2, 3, 4, 6}),
       by(coloured, Algorithm::binomial)},
      {"binomial_weighted", unary_binary(weighted, 12, 5, {1, 2, 3, 4, 5}),
       by(weighted, Algorithm::binomial)},
      {"binomial_degenerate", unary_binary(degenerate, 1, 2, {1, 3, 6, 7}),
       by(degenerate, Algorithm::binomial)},
      {"table", unary_binary(weighted, 12, 5, {1, 2, 3, 5}), by(weighted, Algorithm::table)},
      {"alonso", motzkin(), by(rt::motzkin_trees(), Algorithm::alonso)},
      {"alonso_coloured", unary_binary(square, 4, 2, {1, 3, 5}), by(square, Algorithm::alonso)},
      {"dulucq_penaud", motzkin(), by(rt::motzkin_trees(), Algorithm::dulucq_penaud)},
      {"remy", binary(), by(binaries, Algorithm::remy)},
      {"arnold_sleep", binary(), by(binaries, Algorithm::arnold_sleep)},
      {"atkinson_sack", binary(), by(binaries, Algorithm::atkinson_sack)},
      {"martin_orr", binary(), by(binaries, Algorithm::martin_orr)},
      {"johnsen", binary(), by(binaries, Algorithm::johnsen)},
      {"zerling", binary(), by(binaries, Algorithm::zerling)},
      {"foata_zeilberger", schroeder(), from_family(rt::Schroeder{Algorithm::foata_zeilberger})},
      {"schroeder_binomial", schroeder(), from_family(rt::Schroeder{})},
      {"degrees", degrees(),
       [](rt::Random random, std::size_t size) {
         return names_of(sample(rt::Degrees{{2 * size + 1, size, 0, size}}, random));
       }},
      {"dyck_prefixes", prefixes(0), from_family(rt::Prefixes{0})},
      {"motzkin_prefixes", prefixes(1), from_family(rt::Prefixes{1})},
      {"coloured_prefixes", prefixes(2), from_family(rt::Prefixes{2})},
      {"injections", injections(), from_family(rt::Injections{})},
      {"printed_figure_4", motzkin(), named(printed::figure_4), true},
      {"printed_remy", binary(), named(printed::remy), true},
      {"printed_dulucq_penaud", motzkin(), named(printed::dulucq_penaud), true},
      {"printed_foata_zeilberger", schroeder(), named(printed::foata_zeilberger), true},
      {"printed_foata_zeilberger_retry", schroeder(), named(printed::foata_zeilberger_retry), true},
      {"printed_atkinson_sack", binary(), printed::atkinson_sack, true},
      {"printed_martin_orr", binary(), named(printed::martin_orr), true},
  };
}

class Uniformity : public testing::TestWithParam<Row> {};

TEST_P(Uniformity, HoldsUnlessAPrintedFaultIsPutBack) {
  const Row& row = GetParam();
  rt::Rng rng(1);
  double worst = 0;
  for (const std::size_t size : row.family.small_sizes) {
    const support::Distribution distribution = row.family.all(size);
    const double deviation = support::deviation(
        distribution, [&] { return row.draw(rng, size); }, 500);
    // A faulty row must fail by its bias, and not by a slip where there is nothing to choose.
    if (distribution.size() == 1) {
      ASSERT_EQ(deviation, 0) << size;
    }
    worst = std::max(worst, deviation);
  }
  if (row.is_faulty) {
    EXPECT_GT(worst, support::biased);
    return;
  }
  EXPECT_LT(worst, support::sound);

  constexpr int draws = 1000;
  double sum = 0;
  double squares = 0;
  for (int i = 0; i < draws; ++i) {
    const double error =
        row.family.statistic(row.draw(rng, row.family.large_size)) - row.family.exact_mean;
    sum += error;
    squares += error * error;
  }
  EXPECT_LT(std::abs(sum) / std::sqrt(squares), support::sound);
}

[[maybe_unused]] void PrintTo(const Row& row, std::ostream* stream) {
  *stream << row.name;
}  // NOLINT(readability-identifier-naming)

INSTANTIATE_TEST_SUITE_P(EverySampler, Uniformity, testing::ValuesIn(rows()),
                         testing::PrintToStringParamName());

}  // namespace
