// From the flags to a Language.
#include <algorithm>

#include <rapidtree/arith.hpp>
#include <rapidtree/codes.hpp>
#include <rapidtree/error.hpp>
#include <rapidtree/grammar.hpp>
#include <rapidtree/language_file.hpp>
#include <rapidtree/ltl.hpp>
#include <rapidtree/regex.hpp>

#include "adapters/cli/options.hpp"
#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/base/warning.hpp"
#include "gens/counting/review.hpp"
#include "gens/languages/regex/features.hpp"
#include "gens/languages/regex/syntax/dialects.hpp"
#include "gens/system/posix_regex.hpp"

namespace rapidtree::cli {
namespace {

template <class Choices>
Choices common_options(const Request& request, Choices options = {}) {
  if (request.has("--paper") && request.has("--full"))
    throw Error("--paper does not go with --full");
  if (request.has("--paper")) options = Choices::paper();
  if (request.has("--operators")) options = options.operators(request.names("--operators"));
  for (const Weighted& each : request.names("--weights"))
    options = options.weight(each.name, each.weight);
  return options;
}

Language regex_language(const Request& request) {
  const std::optional<Regex::Dialect> dialect =
      regex_dialect_named(request.text(request.has("--from") ? "--from" : "--dialect"));
  auto options =
      common_options(request, request.has("--full")
                                  ? RegexOptions::full(dialect.value_or(Regex::Dialect::ecmascript))
                                  : RegexOptions());
  if (dialect && request.has("--with")) options = options.dialect(*dialect);
  for (const std::size_t each : request.choices("--with", detail::regex_feature_names())) {
    options = options.with(static_cast<Regex::Feature>(each));
  }
  if (request.has("--alphabet")) options = options.alphabet(request.text("--alphabet"));
  if (detail::PosixRegex("[[:alnum:]]-[[:alnum:]]").occurs_in(request.text("--alphabet"))) {
    detail::warn({"--alphabet takes no ranges: each character, '-' too, is one letter"});
  }
  if (request.has("--any")) options = options.any_character();
  if (request.has("--classes")) options = options.classes();
  if (request.has("--repeats")) options = options.repeats();
  if (request.has("--groups")) options = options.groups();
  if (request.has("--no-stacked-quantifiers")) options = options.no_stacked_quantifiers();
  for (const std::size_t each : request.choices("--without", detail::regex_feature_names())) {
    options = options.without(static_cast<Regex::Feature>(each));
  }
  return options.language();
}

Language ltl_language(const Request& request) {
  auto options = common_options<LtlOptions>(request);
  if (request.has("--full") || request.has("--past")) options = options.past();
  if (request.has("--past") && request.text("--dialect") == "ltlf2dfa")
    options = options.dialect(Ltl::Dialect::ltlf2dfa);
  const bool has_strong_next = detail::is_listed(request.text("--dialect"), "black ltlf2dfa");
  if (request.has("--full") ||
      ((request.has("--finite") || has_strong_next) && !request.has("--operators"))) {
    options = options.strong_next();
  }
  if (request.has("--atoms")) options = options.atoms(request.names("--atoms"));
  if (request.has("--constants")) options = options.constants();
  if (request.has("--nnf")) options = options.negation_normal_form();
  return options.language();
}

template <class Range>
std::optional<Range> range_or_none(const Request& request, const std::string& flag) {
  if (request.text(flag) == "none") return std::nullopt;
  const auto [min, max] = request.range<decltype(Range::min)>(flag);
  return Range{min, max};
}

Language arith_language(const Request& request) {
  auto options = common_options<ArithOptions>(request);
  if (request.text("--over") == "integers") {
    for (const std::string flag : {"--reals", "--rationals"}) {
      if (request.has(flag)) throw Error(flag + " does not go with --over integers");
    }
    options = options.over(Arith::Numbers::integers);
  } else if (request.has("--over") && request.text("--over") != "reals") {
    throw Error("--over takes reals or integers, not " + detail::quote(request.text("--over")));
  }
  if (request.has("--full") || request.has("--functions")) options = options.functions();
  if (request.has("--full") || request.has("--conditionals")) options = options.conditionals();
  if (request.has("--full") || request.has("--spare-brackets")) options = options.spare_brackets();
  if (request.has("--edges")) options = options.edge_constants();
  if (request.has("--rationals")) options = options.rationals();
  if (request.has("--defined")) options = options.defined();
  if (request.has("--variables")) options = options.variables(request.names("--variables"));
  if (request.has("--integers"))
    options = options.integers(range_or_none<Integers>(request, "--integers"));
  if (request.has("--reals")) options = options.reals(range_or_none<Reals>(request, "--reals"));
  return options.language();
}

void refuse_foreign_flags(const Request& request) {
  for (const Flag& flag : flags()) {
    const std::string owner = flag.owner;
    if (!request.has(flag.name) || flag.is_for(request.language)) continue;
    throw Error(flag.name + (owner == "own" ? " replaces LANGUAGE, so give only one of the two"
                             : owner == "built-in" ? " is for regex, ltl and arith"
                                                   : " is for " + owner));
  }
}

}  // namespace

std::optional<Regex::Dialect> regex_dialect_named(const std::string& name) {
  const std::vector<Notation>& dialects = detail::regex_dialects();
  for (std::size_t i = 0; i < dialects.size(); ++i) {
    if (dialects[i].name() == name) return static_cast<Regex::Dialect>(i);
  }
  return std::nullopt;
}

std::optional<Language> find_language(const Request& request) {
  const std::string& name = request.language;
  const std::vector<std::string> names{"regex",     "ltl",       "arith",       "binary",
                                       "motzkin",   "schroeder", "dyck-prefix", "motzkin-prefix",
                                       "injection", "degrees"};
  const bool is_file = name.find_first_of("./") != std::string::npos;
  if (name.empty() && !request.has("--leaves") && !request.has("--unary") &&
      !request.has("--binary")) {
    throw Error("give a LANGUAGE (" + detail::join(names, ", ") +
                ", a .toml file or a .g4 grammar), or --leaves");
  }
  if (!name.empty() && !is_file && std::find(names.begin(), names.end(), name) == names.end()) {
    throw Error("unknown language " + detail::quote(name) + detail::suggestion(name, names));
  }
  refuse_foreign_flags(request);
  if (request.is_of_a_grammar()) return load_grammar(name, request.text("--start"));
  if (is_file) return load_language(name);
  if (name.empty()) {
    const Signature signature = Signature::unary_binary(
        request.names("--leaves"), request.names("--unary"), request.names("--binary"));
    detail::warn_of_remarks(signature);
    return Language("the language", signature);
  }
  if (name == "regex") return regex_language(request);
  if (name == "ltl") return ltl_language(request);
  if (name == "arith") return arith_language(request);
  if (name == "motzkin")
    return Language(name, motzkin_trees(), {Notation::sexpr(), notation(Code::motzkin_word)});
  if (name != "binary") return std::nullopt;
  return Language(
      name, binary_trees(),
      {Notation::sexpr(), notation(Code::brackets), notation(Code::zaks),
       notation(Code::right_distance), notation(Code::grafting), notation(Code::rotation)});
}

Language require_language(const Request& request) {
  if (std::optional<Language> language = find_language(request))
    return language->for_dialect(request.text("--dialect"));
  throw Error(request.language + " has no fixed signature, which this command needs");
}

}  // namespace rapidtree::cli
