#include "adapters/cli/options.hpp"

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <random>

#include <rapidtree/limits.hpp>

#include "gens/base/check_limit.hpp"
#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/mutate/variants.hpp"
#include "gens/samplers/algorithms.hpp"

namespace rapidtree::cli {
namespace {

using namespace detail;

SizeRange sizes_of(const Request& request, std::optional<SizeRange> usual) {
  if (const std::optional<SizeRange> sizes = request.has("--size") ? request.sizes() : usual)
    return *sizes;
  throw Error("--size is required: give N or A..B");
}

std::unique_ptr<CaseSource> make_family(const Request& request,
                                        std::optional<SizeRange> usual_sizes) {
  const std::string& name = request.language;
  const Options options = request.options();
  if (request.has("--near-misses")) throw Error(name + " has no parser, so no near misses");
  if (options.max_depth() || options.distribution() != Distribution::uniform)
    throw Error(name + " takes no --max-depth or --distribution");
  if (name != "schroeder") require_fit(options.sampler(), {}, name);
  if (name == "schroeder" || name == "degrees") {
    const Notation notation = Language(name, binary_trees()).dialect(request.text("--dialect"));
    if (name == "schroeder")
      return cases_of(Schroeder{options.sampler()}, sizes_of(request, usual_sizes), notation);
    if (!request.has("--degrees") || request.has("--size"))
      throw Error("degrees takes --degrees D0,D1,... and no --size");
    return cases_of(Degrees{request.numbers("--degrees")}, notation);
  }
  if (request.has("--dialect")) throw Error(name + " is not made of trees, so it has no dialects");
  if (name == "injection") return cases_of(Injections{}, sizes_of(request, usual_sizes));
  const std::uint64_t colors = request.number("--colors").value_or(name == "dyck-prefix" ? 0 : 1);
  check_limit(colors, limits::colors, "colours");
  return cases_of(Prefixes{static_cast<unsigned>(colors)}, sizes_of(request, usual_sizes));
}

double tolerance_of(const Request& request) {
  if (!request.has("--tolerance")) return usual_tolerance;
  if (request.text("--over") == "integers")
    throw Error("integers are compared exactly, so they take no --tolerance");
  const std::optional<double> tolerance = to_real(request.text("--tolerance"));
  if (tolerance && *tolerance >= 0 && *tolerance < 1) return *tolerance;
  throw Error("--tolerance takes a number from 0 to below 1, not " +
              quote(request.text("--tolerance")));
}

std::vector<Command> commands_of(const Request& request) {
  const Command& words = request.command;
  if (words.empty()) throw Error("give the command to run after --");
  if (!request.has("--compare")) return {words};
  const auto dashes = std::find(words.begin(), words.end(), "--");
  if (dashes == words.begin() || words.end() - dashes < 2)
    throw Error("--compare takes two commands: -- FIRST... -- SECOND...");
  return {{words.begin(), dashes}, {dashes + 1, words.end()}};
}

}  // namespace

std::chrono::milliseconds seconds_of(const Request& request, const std::string& flag) {
  constexpr double longest = 1e9;
  const std::optional<double> seconds = to_real(request.text(flag));
  if (!seconds || !(*seconds > 0 && *seconds <= longest))
    throw Error(flag + " takes a positive number of seconds, not " + quote(request.text(flag)));
  return std::chrono::milliseconds(std::llround(std::ceil(*seconds * 1000)));
}

std::unique_ptr<CaseSource> make_source(const Request& request,
                                        std::optional<SizeRange> usual_sizes) {
  if (request.has("--samples")) {
    for (const char* flag : {"--near-misses", "--distribution", "--sampler", "--max-depth"}) {
      if (request.has(flag)) throw Error(std::string(flag) + " does not go with --samples");
    }
    return variants_of(Samples(require_language(request), request.text("--samples")),
                       sizes_of(request, Variants::usual_sizes));
  }
  const std::optional<Language> language = find_language(request);
  if (!language) return make_family(request, usual_sizes);
  const auto make = request.has("--near-misses") ? near_misses_of : trees_of;
  return make(language->for_dialect(request.text("--dialect")), request.options(),
              sizes_of(request, usual_sizes));
}

// Of the dialects of LTL and of arithmetic, only one each has a meaning of its own.
std::unique_ptr<Reference> make_reference(const Request& request) {
  const std::string dialect = request.text("--dialect");
  if (request.language == "regex")
    return regex_reference(regex_dialect_named(dialect).value_or(Regex::Dialect::ecmascript));
  if (request.language == "ltl") {
    return ltl_reference(dialect == "ltlf2dfa" ? Ltl::Dialect::ltlf2dfa : Ltl::Dialect::spot,
                         request.has("--finite"), request.has("--past"));
  }
  if (request.language != "arith") return std::make_unique<Reference>();
  return arith_reference(
      dialect == "python" ? Arith::Dialect::python : Arith::Dialect::infix,
      request.text("--over") == "integers" ? Arith::Numbers::integers : Arith::Numbers::reals,
      tolerance_of(request));
}

RunOptions run_options(const Request& request, std::uint64_t usual_count) {
  RunOptions run;
  run.seed = request.has("--seed") ? request.number("--seed").value() : std::random_device()();
  run.end = run.count = request.number("--count").value_or(usual_count);
  run.jobs = jobs_of(request);
  run.unique = request.has("--unique");
  if (!request.has("--shard")) return run;

  const std::string text = request.text("--shard");
  const std::vector<std::string_view> parts = split(text, '/');
  const auto index = to_number<std::uint64_t>(parts[0]);
  const auto shards = to_number<std::uint64_t>(parts.back());
  if (parts.size() != 2 || !index || !shards || *index >= *shards)
    throw Error("--shard takes I/N with I from 0 to N-1, not " + quote(text));
  if (!request.has("--seed"))
    throw Error("--shard needs --seed, so that all shards cut the same run");
  run.first = static_cast<std::uint64_t>(Uint128{run.count} * *index / *shards);
  run.end = static_cast<std::uint64_t>(Uint128{run.count} * (*index + 1) / *shards);
  return run;
}

ProgramOptions program_options(const Request& request) {
  ProgramOptions program{commands_of(request)};
  if (request.has("--timeout")) program.timeout = seconds_of(request, "--timeout");
  try {
    if (request.has("--match")) program.match.emplace(request.text("--match"));
  } catch (const Error& error) {
    throw Error(std::string("--match: ") + error.what());
  }
  if (!request.is_of_a_grammar()) program.line_end = "\n";  // a grammar says where its lines end
  program.extension = std::filesystem::path(request.file.value_or("")).extension().string();
  if (const std::string extension = request.text("--extension"); !extension.empty()) {
    if (extension.find('/') != std::string::npos) throw Error("--extension takes no slash");
    program.extension = (extension[0] == '.' ? "" : ".") + extension;
  }
  return program;
}

unsigned jobs_of(const Request& request) {
  const std::uint64_t jobs = request.number("--jobs").value_or(1);
  if (jobs == 0) throw Error("--jobs must be at least 1");
  check_limit(jobs, limits::jobs, "jobs");
  return static_cast<unsigned>(jobs);
}

std::size_t inputs_of(const Request& request) {
  const std::optional<std::uint64_t> cases = request.number("--cases");
  if (cases == 0U) throw Error("--cases must be at least 1");
  check_limit(cases.value_or(0), limits::cases, "cases for one expression");
  return cases.value_or(0);
}

}  // namespace rapidtree::cli
