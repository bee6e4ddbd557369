#include "adapters/cli/request.hpp"

#include <algorithm>
#include <filesystem>

#include <rapidtree/error.hpp>

#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/samplers/algorithms.hpp"

namespace rapidtree::cli {
namespace {

using detail::quote;

template <class Number>
Number read_number(const std::string& flag, std::string_view text) {
  if (const auto number = detail::to_number<Number>(detail::trim(text))) return *number;
  const char* kind = std::is_floating_point_v<Number> ? "a number"
                     : std::is_signed_v<Number>       ? "a whole number of at most 64 bits"
                                                      : "a whole number from 0 to 2^64-1";
  throw Error(flag + ": " + quote(text) + " is not " + kind);
}

std::size_t index_of(const std::string& flag, const std::string& name,
                     const std::vector<std::string>& names) {
  const auto found = std::find(names.begin(), names.end(), name);
  if (found == names.end())
    throw Error(flag + ": unknown name " + quote(name) + detail::suggestion(name, names));
  return static_cast<std::size_t>(found - names.begin());
}

}  // namespace

const std::vector<Flag>& flags() {
  const char* drawing = "generate check";
  const char* sampling = "generate check coverage";
  static const std::vector<Flag> all{
      {"--size", "N|A..B", "generate check coverage count enumerate", "",
       "Nodes; tokens for a grammar, leaves for schroeder, steps for prefixes, points for "
       "injection"},
      {"--count", "COUNT", sampling, "",
       "How many (default: 1; 100 for check, 10000 with --judge, 1000 for coverage)"},
      {"--seed", "S", sampling, "", "The run's seed (default: drawn, and named on standard error)"},
      {"--dialect", "D", "generate check coverage count enumerate reduce answer describe", "",
       "The syntax; operators that it lacks are left out"},
      {"--from", "D", "convert", "", "The dialect to read (default: the language's first)"},
      {"--to", "D", "convert", "", "The dialect to write (default: the language's first)"},
      {"--max-depth", "DEPTH", "generate check coverage count enumerate reduce", "",
       "Only trees of at most this depth"},
      {"--weighted", nullptr, "count", "", "Add up the trees' weights instead"},
      {"--distribution", "NAME", sampling, "",
       "uniform, bst, swarm or cover (default: cover for lists and grammars)"},
      {"--sampler", "NAME", drawing, "",
       "binomial, table, alonso, dulucq-penaud, remy, arnold-sleep, atkinson-sack, martin-orr, "
       "johnsen, zerling or foata-zeilberger"},
      {"--samples", "PATH", sampling, "",
       "Make each text by editing one of the files in this folder"},
      {"--unique", nullptr, drawing, "", "No expression twice"},
      {"--shard", "I/N", drawing, "", "Part I, from 0, of the run cut into N parts"},
      {"--jobs", "J", "generate check reduce", "",
       "Threads, or commands run at once; the output is the same for any number"},
      {"--format", "FORMAT", "generate", "", "text (default) or jsonl"},
      {"--out", "PATH", "generate check reduce", "",
       "For generate, a folder with one file each, named by its SHA-1; for check, one with a "
       "folder "
       "for each failure; for reduce, a file with the best so far"},
      {"--interesting", nullptr, "reduce", "",
       "COMMAND is a script for C-Reduce: it finds FILE in its folder, and status 0 keeps it"},
      {"--cases", "K", drawing, "", "Inputs for each expression (default with --judge: 8)"},
      {"--near-misses", nullptr, drawing, "", "Invalid texts, one token away from a valid one"},
      {"--judge", nullptr, "check", "", "Keep COMMAND running as a harness, and check its answers"},
      {"--compare", nullptr, "check reduce", "", "Compare two commands: -- FIRST... -- SECOND..."},
      {"--keep-going", nullptr, "check", "",
       "Go on after a failure, and print each distinct one once"},
      {"--crashes", nullptr, "check", "",
       "Only a crash or a hang is a failure, and a refusal is none"},
      {"--duration", "SECONDS", "check", "", "Stop after this time"},
      {"--extension", "EXT", "check", "", "That of the file for {}, as .java"},
      {"--known", "FILE", "check", "", "Skip failures like those that an earlier run printed"},
      {"--timeout", "SECONDS", "check reduce", "",
       "A longer run or reply is a failure (default: none; 2 with --judge, 10 with --crashes)"},
      {"--match", "REGEX", "check reduce", "",
       "Short of a crash, a failure counts only if its output holds this POSIX extended regex"},
      {"--tolerance", "ERROR", "check", "arith",
       "The relative error that --judge allows over the reals (default: 1e-9)"},
      {"--leaves", "NAMES", "", "own", "In place of LANGUAGE: leaves, as x,y=2"},
      {"--unary", "NAMES", "", "own", "With --leaves: unary symbols"},
      {"--binary", "NAMES", "", "own", "With --leaves: binary symbols"},
      {"--start", "RULE", "", "grammar", "The start rule (default: the one that ends in EOF)"},
      {"--operators", "NAMES", "", "built-in", "Only these, as until,and=3"},
      {"--weights", "NAMES", "", "built-in", "Change weights, as star=2,a=5"},
      {"--paper", nullptr, "", "built-in", "The signature of the paper's Figure 3"},
      {"--full", nullptr, "", "built-in", "All that the dialect has"},
      {"--with", "FEATURES", "", "regex", "Add these, as anchors,lookahead"},
      {"--without", "FEATURES", "", "regex", "Take these out of --full"},
      {"--alphabet", "LETTERS", "", "regex", "The letters (default: ab)"},
      {"--any", nullptr, "", "regex", "Add the any-character dot"},
      {"--classes", nullptr, "", "regex", "Add classes"},
      {"--repeats", nullptr, "", "regex", "Add bounded repeats"},
      {"--groups", nullptr, "", "regex", "Add capturing groups"},
      {"--no-stacked-quantifiers", nullptr, "", "regex", "No quantifier directly under another"},
      {"--atoms", "NAMES", "", "ltl", "The atoms (default: p0,p1,p2)"},
      {"--constants", nullptr, "", "ltl", "Add true and false"},
      {"--nnf", nullptr, "", "ltl", "Negation normal form"},
      {"--past", nullptr, "", "ltl", "Add the past operators"},
      {"--finite", nullptr, "", "ltl", "Inputs are finite traces; adds the strong next"},
      {"--functions", nullptr, "", "arith", "Add tan, floor, min and the other usual functions"},
      {"--conditionals", nullptr, "", "arith", "Add comparisons, logic and the conditional"},
      {"--spare-brackets", nullptr, "", "arith", "Add brackets that change nothing"},
      {"--edges", nullptr, "", "arith", "Lean towards 0, 1, powers of two and the limits"},
      {"--rationals", nullptr, "", "arith", "Add small fractions as constants"},
      {"--defined", nullptr, "", "arith", "Only expressions and inputs that have a value"},
      {"--over", "NUMBERS", "", "arith", "Reals (default) or integers"},
      {"--variables", "NAMES", "", "arith", "The variables (default: x,y)"},
      {"--integers", "A..B|none", "", "arith", "The integer constants (default: 1..9)"},
      {"--reals", "A..B|none", "", "arith", "The real constants (default: 0.1..10)"},
      {"--colors", "Q", "", "motzkin-prefix", "Colours of flat steps (default: 1)"},
      {"--degrees", "D0,D1,...", "", "degrees", "How many nodes have each degree"},
  };
  return all;
}

std::optional<std::uint64_t> Request::number(const std::string& flag) const {
  if (!has(flag)) return std::nullopt;
  return read_number<std::uint64_t>(flag, given.at(flag));
}

std::vector<std::size_t> Request::numbers(const std::string& flag) const {
  std::vector<std::size_t> all;
  for (const std::string_view each : detail::split(given.at(flag), ','))
    all.push_back(read_number<std::size_t>(flag, each));
  return all;
}

Names Request::names(const std::string& flag) const {
  Names all;
  const std::string list = text(flag);
  if (list.empty()) return all;
  for (const std::string_view untrimmed : detail::split(list, ',')) {
    const std::string_view each = detail::trim(untrimmed);
    // In `<=` and `==` the sign belongs to the name.
    const std::size_t sign = each.rfind('=');
    const bool weighted =
        sign != std::string_view::npos && sign > 0 &&
        (detail::to_number<double>(each.substr(sign + 1)) || detail::word_length(each) == sign);
    all.emplace_back(std::string(weighted ? detail::trim(each.substr(0, sign)) : each),
                     weighted ? read_number<std::int64_t>(
                                    flag + ", the weight of " + quote(each.substr(0, sign)),
                                    each.substr(sign + 1))
                              : 1);
  }
  return all;
}

std::vector<std::size_t> Request::choices(const std::string& flag,
                                          const std::vector<std::string>& known) const {
  std::vector<std::size_t> chosen;
  for (Weighted each : names(flag)) {
    std::replace(each.name.begin(), each.name.end(), '_', '-');
    chosen.push_back(index_of(flag, each.name, known));
  }
  return chosen;
}

template <class Number>
std::pair<Number, Number> Request::range(const std::string& flag) const {
  const std::string_view value = given.at(flag);
  const std::size_t dots = value.find("..");
  const auto min = read_number<Number>(flag, value.substr(0, dots));
  return {min,
          dots == std::string_view::npos ? min : read_number<Number>(flag, value.substr(dots + 2))};
}

template std::pair<std::int64_t, std::int64_t> Request::range(const std::string&) const;
template std::pair<double, double> Request::range(const std::string&) const;

std::optional<SizeRange> Request::sizes() const {
  if (!has("--size")) return std::nullopt;
  const auto [min, max] = range<std::size_t>("--size");
  return Options().nodes(min, max).nodes();
}

bool Flag::is_for(const std::string& language) const {
  const std::string_view own = owner;
  if (own == "grammar") return names_a_grammar(language);
  if (own == "built-in") return detail::is_listed(language, "regex ltl arith");
  return own.empty() || own == (language.empty() ? "own" : language);
}

bool names_a_grammar(const std::string& language) {
  return detail::lower_case(std::filesystem::path(language).extension().string()) == ".g4";
}

Options Request::options() const {
  Options options;
  if (const auto depth = number("--max-depth")) options = options.max_depth(*depth);
  if (has("--distribution")) {
    options = options.distribution(static_cast<Distribution>(
        index_of("--distribution", text("--distribution"), {"uniform", "bst", "swarm", "cover"})));
  }
  if (has("--sampler")) {
    std::vector<std::string> names;
    for (const detail::AlgorithmEntry& entry : detail::algorithms()) names.emplace_back(entry.name);
    options =
        options.sampler(static_cast<Algorithm>(index_of("--sampler", text("--sampler"), names)));
  }
  return options;
}

}  // namespace rapidtree::cli
