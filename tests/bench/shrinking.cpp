// How small, how alike and how quick the results of shrinking are, under RapidCheck's own driver.
#include <algorithm>
#include <climits>
#include <numeric>
#include <set>

#include <rapidtree/enumerate.hpp>
#include <rapidtree/rapidcheck.hpp>
#include <rapidtree/sampler.hpp>
#include <rapidtree/shrink.hpp>

#include "tests/bench/hand_written.hpp"
#include "tests/bench/measure.hpp"
#include "tests/bench/systems/system.hpp"
#include "tests/support/properties.hpp"

// NOLINTBEGIN(misc-no-recursion): the failure conditions are ordinary recursive client code.
namespace bench {
namespace {

using Fails = std::function<bool(const Term&)>;
constexpr std::uint64_t seeds = 100;

struct Results {
  std::map<std::string, int> answers;
  std::vector<std::size_t> sizes;
  // Calls of the property after its first failure, RapidCheck's repeats included.
  double evaluations = 0;

  std::vector<std::string> cells(std::size_t least) const {
    return {std::to_string(std::count(sizes.begin(), sizes.end(), least)) + "/" +
                std::to_string(sizes.size()),
            std::to_string(answers.size()),
            rounded(evaluations / static_cast<double>(sizes.size()))};
  }
};

Results shrink_all(const rt::Signature& signature, const rc::Gen<Term>& generator,
                   const Fails& fails, int most_tests = 10'100) {
  Results results;
  for (std::uint64_t seed = 0; seed < seeds; ++seed) {
    Term last;
    support::run_property(
        seed,
        [&] {
          const Term term = *generator;
          if (last) ++results.evaluations;
          if (fails(term)) last = term;
          return last != term;
        },
        most_tests);
    if (!last) continue;
    std::string text;
    print(signature, last, text);
    ++results.answers[text];
    results.sizes.push_back(size_of(last));
  }
  return results;
}

// The baseline starts from the very same trees.
rc::Gen<Term> with_subterms(const rt::Signature& signature, const rc::Gen<Term>& ours) {
  return [=](const rc::Random& random, int size) {
    return with_subterm_shrinker(signature, ours(random, size).value());
  };
}

// Both shrinkers on a set of failures. It prints a row for each, and at last their sums.
class Comparison {
 public:
  explicit Comparison(const std::string& title) {
    heading({title, "least size", "reached", "results", "evaluations", "subterm shrinker: reached",
             "results", "evaluations"});
  }

  void add(const std::string& name, std::size_t least, const Results& ours, const Results& theirs) {
    std::vector<std::string> cells{name, std::to_string(least)};
    for (const auto& [results, total] : {std::pair(&ours, &ours_), {&theirs, &theirs_}}) {
      for (const std::string& cell : results->cells(least)) cells.push_back(cell);
      for (const std::size_t size : results->sizes) total->sizes.push_back(size - least);
      total->evaluations += results->evaluations;
    }
    row(cells);
  }

  void print_sums() const {
    row({"**all**", "", ours_.cells(0)[0], "", ours_.cells(0)[2], theirs_.cells(0)[0], "",
         theirs_.cells(0)[2]});
  }

 private:
  Results ours_;
  Results theirs_;
};

std::size_t least_of(const Results& results) {
  return *std::min_element(results.sizes.begin(), results.sizes.end());
}

// Large from the start, so that the shrinker does the work and not the growing size.
rc::Gen<Term> large_terms(const rt::Signature& signature) {
  return rc::gen::map(rt::gen::tree(signature, rt::Options().nodes(30, 100)), term_of);
}

bool anywhere(const Term& term, const Fails& test) {
  return term &&
         (test(term) || anywhere(term->operands[0], test) || anywhere(term->operands[1], test));
}

void calculator() {
  enum { literal, add, divide };
  const rt::Signature signature(
      {rt::Symbol("n", 0).values(rt::Integers{INT_MIN, INT_MAX}), {"+", 2}, {"/", 2}});
  const std::function<std::optional<std::int64_t>(const Term&)> evaluate =
      [&](const Term& term) -> std::optional<std::int64_t> {
    if (term->symbol == literal) return term->value;
    const auto a = evaluate(term->operands[0]);
    const auto b = evaluate(term->operands[1]);
    if (!a || !b || (term->symbol == divide && *b == 0)) return std::nullopt;
    return term->symbol == add ? *a + *b : *a / *b;
  };
  const Fails fails = [&](const Term& term) {
    return !evaluate(term) && !anywhere(term, [](const Term& each) {
      return each->symbol == divide && each->operands[1]->symbol == literal &&
             each->operands[1]->value == 0;
    });
  };
  const auto generator = rt::gen::ast<Term>(
      rt::gen::leaf("n", rc::gen::arbitrary<int>(), [](int n) { return make_leaf(literal, n); }),
      rt::gen::binary("+", [](Term a, Term b) { return make(add, std::move(a), std::move(b)); }),
      rt::gen::binary("/",
                      [](Term a, Term b) { return make(divide, std::move(a), std::move(b)); }));
  const Results ours = shrink_all(signature, generator, fails);
  Comparison("integers of 32 bits")
      .add("the calculator: `" + ours.answers.begin()->first + "`", 5, ours,
           shrink_all(signature, with_subterms(signature, generator), fails));
}

enum Symbol { x, y, number, neg, abs, add, sub, mul };

rt::Signature arithmetic(std::int64_t largest_constant = 20) {
  return rt::Signature({{"x", 0},
                        {"y", 0},
                        rt::Symbol("n", 0).values(rt::Integers{0, largest_constant}),
                        {"neg", 1},
                        {"abs", 1},
                        {"add", 2},
                        {"sub", 2},
                        {"mul", 2}});
}

std::int64_t value_of(const Term& term) {
  if (!term) return 0;
  const std::int64_t a = value_of(term->operands[0]);
  const std::int64_t b = value_of(term->operands[1]);
  return std::array<std::int64_t, 8>{2, -3, term->value, -a, std::abs(a), a + b, a - b, a * b}.at(
             static_cast<std::size_t>(term->symbol)) %
         1'000'003;
}

std::size_t depth_of(const Term& term) {
  return !term ? 0 : 1 + std::max(depth_of(term->operands[0]), depth_of(term->operands[1]));
}

bool is_within(const Term& term, int depth) {
  return !term || (depth > 0 && is_within(term->operands[0], depth - 1) &&
                   is_within(term->operands[1], depth - 1));
}

int occurrences(const Term& term, int symbol) {
  return !term ? 0
               : (term->symbol == symbol ? 1 : 0) + occurrences(term->operands[0], symbol) +
                     occurrences(term->operands[1], symbol);
}

Term rewritten(const Term& term, const std::function<Term(const Term&)>& rule) {
  if (!term || !term->operands[0]) return term;
  return rule(
      make(term->symbol, rewritten(term->operands[0], rule), rewritten(term->operands[1], rule)));
}

Fails somewhere(const Fails& test) {
  return [test](const Term& term) { return anywhere(term, test); };
}

Fails changed_by(const std::function<Term(const Term&)>& rule) {
  return [rule](const Term& term) { return value_of(rewritten(term, rule)) != value_of(term); };
}

std::vector<std::pair<std::string, Fails>> conditions() {
  return {
      {"two equal operands that are not leaves", somewhere([](const Term& t) {
         return size_of(t->operands[1]) > 1 && equal(t->operands[0], t->operands[1]);
       })},
      {"`sub` somewhere below `abs`",
       somewhere([](const Term& t) { return t->symbol == abs && occurrences(t, sub) > 0; })},
      {"depth at least 6", [](const Term& t) { return depth_of(t) >= 6; }},
      {"a constant above 17", somewhere([](const Term& t) { return t->value > 17; })},
      {"a result above 300", [](const Term& t) { return value_of(t) > 300; }},
      {"`abs` on the root's left, `mul` on its right",
       [](const Term& t) {
         return occurrences(t->operands[0], abs) > 0 && occurrences(t->operands[1], mul) > 0;
       }},
      {"`y`, `neg` and `sub` anywhere",
       [](const Term& t) {
         return occurrences(t, y) * occurrences(t, neg) * occurrences(t, sub) > 0;
       }},
      {"three `mul`", [](const Term& t) { return occurrences(t, mul) >= 3; }},
      {"at least 7 nodes", [](const Term& t) { return size_of(t) >= 7; }},
      {"a result of exactly -7", [](const Term& t) { return value_of(t) == -7; }},
      {"wrong rule: a-(b-c) to (a-b)-c", changed_by([](const Term& t) {
         const Term& right = t->operands[1];
         return t->symbol == sub && right->symbol == sub
                    ? make(sub, make(sub, t->operands[0], right->operands[0]), right->operands[1])
                    : t;
       })},
      {"wrong rule: abs(a+b) to abs(a)+abs(b)", changed_by([](const Term& t) {
         const Term& sum = t->operands[0];
         return t->symbol == abs && sum->symbol == add
                    ? make(add, make(abs, sum->operands[0]), make(abs, sum->operands[1]))
                    : t;
       })},
  };
}

// No pass was tuned on these.
std::vector<std::pair<std::string, Fails>> more_conditions() {
  const auto is = [](const Term& t, int symbol) { return t && t->symbol == symbol; };
  return {
      {"`neg` directly on `neg`",
       somewhere([=](const Term& t) { return is(t, neg) && is(t->operands[0], neg); })},
      {"`mul` with `y` on the right of `sub`", somewhere([=](const Term& t) {
         return is(t, sub) && is(t->operands[1], mul) && occurrences(t->operands[1], y) > 0;
       })},
      {"more `y` than `x`, and two of each",
       [](const Term& t) {
         return occurrences(t, y) > occurrences(t, x) && occurrences(t, x) >= 2;
       }},
      {"operands of one size, above 2", somewhere([](const Term& t) {
         return size_of(t->operands[1]) > 2 && size_of(t->operands[0]) == size_of(t->operands[1]);
       })},
      {"a result below -100", [](const Term& t) { return value_of(t) < -100; }},
      {"a result of 5 modulo 13", [](const Term& t) { return value_of(t) % 13 == 5; }},
      {"wrong rule: a*(b+c) to a*b+c", changed_by([=](const Term& t) {
         const Term& sum = t->operands[1];
         return is(t, mul) && is(sum, add)
                    ? make(add, make(mul, t->operands[0], sum->operands[0]), sum->operands[1])
                    : t;
       })},
      {"wrong rule: -(a-b) to -a-b", changed_by([=](const Term& t) {
         const Term& inner = t->operands[0];
         return is(t, neg) && is(inner, sub)
                    ? make(sub, make(neg, inner->operands[0]), inner->operands[1])
                    : t;
       })},
  };
}

// A failure of `known` nodes has been seen, so only the smaller trees need to be tried. From 5
// nodes on there are too many with all constants, and no failure here that needs that size needs a
// large one.
std::size_t least_size_by_brute_force(const Fails& fails, std::size_t known,
                                      std::int64_t largest_constant) {
  for (std::size_t nodes = 1; nodes < known; ++nodes) {
    for (const rt::Tree& tree :
         rt::enumerate(arithmetic(nodes < 5 ? largest_constant : 2), nodes)) {
      if (fails(term_of(tree))) return nodes;
    }
  }
  return known;
}

// Each seed's target is drawn evenly from the values of the trees of up to 3 nodes.
void exact_values(std::int64_t largest_constant) {
  const rt::Signature signature = arithmetic(largest_constant);
  std::map<std::int64_t, std::size_t> least_size;
  for (std::size_t nodes = 1; nodes <= 3; ++nodes) {
    for (const rt::Tree& tree : rt::enumerate(signature, nodes))
      least_size.emplace(value_of(term_of(tree)), nodes);
  }
  const rt::Sampler sampler(signature, rt::Options().nodes(10, 40));
  std::array<Results, 2> results;
  for (std::uint64_t seed = 0; seed < seeds; ++seed) {
    rt::Rng rng(seed);
    const auto target =
        std::next(least_size.begin(), static_cast<long>(rt::Random(rng).below(least_size.size())));
    rt::Tree start = sampler(rng);
    while (value_of(term_of(start)) != target->first) start = sampler(rng);
    const auto fails_for = [&](Results& side) {
      return [&](const Term& term) { return ++side.evaluations, value_of(term) == target->first; };
    };
    const rt::Tree ours = rt::shrink(
        start, [&](const rt::Tree& tree) { return fails_for(results[0])(term_of(tree)); });
    const Term theirs = rc::shrinkable::findLocalMin(
                            with_subterm_shrinker(signature, term_of(start)), fails_for(results[1]))
                            .first;
    results[0].sizes.push_back(ours.size() - target->second);
    results[1].sizes.push_back(size_of(theirs) - target->second);
  }
  row({std::to_string(largest_constant), results[0].cells(0)[0], results[0].cells(0)[2],
       results[1].cells(0)[0], results[1].cells(0)[2]});
}

void arithmetic_failures(std::int64_t largest_constant) {
  const rt::Signature signature = arithmetic(largest_constant);
  const rc::Gen<Term> terms = large_terms(signature);
  Comparison comparison("arithmetic with constants up to " + std::to_string(largest_constant));
  for (const auto& set : {conditions(), more_conditions()}) {
    for (const auto& [name, fails] : set) {
      const Results ours = shrink_all(signature, terms, fails);
      comparison.add(name, least_size_by_brute_force(fails, least_of(ours), largest_constant), ours,
                     shrink_all(signature, with_subterms(signature, terms), fails));
    }
  }
  comparison.print_sums();
}

// Other signatures, on which no pass was tuned. The least size is the least that either side found.
void planted_faults(const System& system) {
  constexpr int most_tests = 300;
  const rc::Gen<Term> terms = large_terms(system.signature);
  Comparison comparison(system.name);
  for (std::size_t fault = 0; fault < system.faults.size(); ++fault) {
    const Fails fails = [&](const Term& term) {
      return !system.is_right(term, static_cast<Fault>(fault));
    };
    const Results ours = shrink_all(system.signature, terms, fails, most_tests);
    if (ours.sizes.empty()) continue;
    const Results theirs =
        shrink_all(system.signature, with_subterms(system.signature, terms), fails, most_tests);
    comparison.add(system.faults[fault], std::min(least_of(ours), least_of(theirs)), ours, theirs);
  }
  comparison.print_sums();
}

// Each seed's pattern is a subtree of 3 to 5 nodes that occurs just once in its tree.
void hidden_pattern() {
  const rt::Signature signature = arithmetic();
  const rc::Gen<Term> ours =
      rc::gen::map(rt::gen::tree(signature, rt::Options().nodes(10'000)), term_of);
  heading({"a pattern of 3 to 5 nodes in 10,000", "exact minimum", "evaluations"});
  for (const auto& [name, generator] :
       {std::pair("rapidtree", ours), {"subterm shrinker", with_subterms(signature, ours)}}) {
    Results results;
    for (std::uint64_t seed = 0; seed < seeds; ++seed) {
      const rc::Shrinkable<Term> start = generator(rc::Random(seed), 0);
      std::map<std::string, std::vector<Term>> small;
      anywhere(start.value(), [&](const Term& term) {
        std::string text;
        if (is_within(term, 5) && size_of(term) == 3 + seed % 3)
          print(signature, term, text), small[text].push_back(term);
        return false;
      });
      std::vector<Term> unique;
      for (const auto& each : small) {
        if (each.second.size() == 1) unique.push_back(each.second[0]);
      }
      if (unique.empty()) continue;
      const Term pattern = unique[rt::Random(rt::Rng(seed)).below(unique.size())];
      const Fails fails = somewhere([&](const Term& each) { return equal(each, pattern); });
      const auto counted = [&](const Term& term) { return ++results.evaluations, fails(term); };
      results.sizes.push_back(size_of(rc::shrinkable::findLocalMin(start, counted).first) -
                              size_of(pattern));
    }
    row({name, results.cells(0)[0], results.cells(0)[2]});
  }
}

void memory() {
  heading({"shrinking a failure of", "peak bytes a node", "seconds"});
  for (const std::size_t nodes : {100'000U, 1'000'000U, 10'000'000U}) {
    const rt::Tree tree = rt::Sampler(arithmetic())(rt::Rng(1), nodes);
    const auto work = [&] {
      rt::shrink(tree, [](const rt::Tree& each) { return each.depth() > 20; });
    };
    row({std::to_string(nodes) + " nodes", rounded(peak_bytes(work) / static_cast<double>(nodes)),
         rounded(stopwatch(work))});
  }
}

}  // namespace

void shrinking() {
  calculator();
  for (const std::int64_t largest_constant : {20, 40, 100}) arithmetic_failures(largest_constant);
  for (const System& system : {regex_compiler(), ltl_simplifier(), constant_folder()})
    planted_faults(system);
  heading({"a result of exactly one value, with constants up to", "least size reached",
           "evaluations", "subterm shrinker: reached", "evaluations"});
  for (const std::int64_t largest_constant : {10, 20, 40, 70, 100, 150})
    exact_values(largest_constant);
  hidden_pattern();
  memory();
}

}  // namespace bench
// NOLINTEND(misc-no-recursion)
