#include "adapters/cli/flags.hpp"

#include "gens/base/text.hpp"
#include "gens/system/paths.hpp"

namespace rapidtree::cli {

const std::vector<Flag>& flags() {
  const char* drawing = "generate check";
  const char* sampling = "generate check coverage";
  static const std::vector<Flag> all{
      {"--size", "N|A..B", "generate count enumerate", "",
       "The number of nodes. It counts tokens for a grammar, leaves for\n"
       "schroeder, steps for prefixes, and points for injection"},
      {"--size", "N|A..B", "check", "",
       "The number of nodes, or tokens of a grammar (default: 1..30)"},
      {"--size", "N|A..B", "coverage", "",
       "The number of nodes, or tokens of a grammar (default: 1..100)"},
      {"--count", "COUNT", "generate", "", "How many expressions (default: 1)"},
      {"--count", "COUNT", "check", "", "How many expressions (default: 100; 10000 with --judge)"},
      {"--count", "COUNT", "coverage", "", "How many expressions (default: 1000)"},
      {"--seed", "S", sampling, "",
       "The same seed gives the same expressions (default: a random one,\n"
       "which is printed on standard error)"},
      {"--dialect", "D", "generate check coverage count enumerate reduce answer describe", "",
       "The syntax; operators that it does not have are left out"},
      {"--from", "D", "convert", "", "The dialect to read (default: the language's first)"},
      {"--to", "D", "convert", "", "The dialect to write (default: the language's first)"},
      {"--max-depth", "DEPTH", "generate check coverage count enumerate reduce", "",
       "Only trees of at most this depth"},
      {"--weighted", nullptr, "count", "", "Print the sum of the trees' weights instead"},
      {"--distribution", "NAME", sampling, "",
       "uniform, bst, swarm or cover (default: cover for grammars and for\n"
       "languages with lists, and uniform for the rest)"},
      {"--sampler", "NAME", drawing, "",
       "The algorithm for uniform: binomial, table, alonso, dulucq-penaud,\n"
       "remy, arnold-sleep, atkinson-sack, martin-orr, johnsen, zerling or\n"
       "foata-zeilberger"},
      {"--samples", "PATH", sampling, "",
       "Make each text by editing this file, or a file in this folder"},
      {"--unique", nullptr, drawing, "", "Give no expression twice"},
      {"--shard", "I/N", drawing, "",
       "Cut the run into N parts, and do only part I; the first is 0"},
      {"--jobs", "J", "generate", "", "Use J threads; the output stays the same"},
      {"--jobs", "J", "check reduce", "", "Run J commands at once; the result stays the same"},
      {"--format", "FORMAT", "generate", "", "text (default) or jsonl"},
      {"--out", "DIR", "generate", "",
       "Write each expression to a file in DIR, named by its SHA-1"},
      {"--out", "DIR", "check", "", "Go on after a failure, and keep each distinct one in DIR"},
      {"--out", "BEST", "reduce", "", "Keep the smallest result so far in the file BEST"},
      {"--interesting", nullptr, "reduce", "",
       "COMMAND is a script for C-Reduce: it finds FILE in its own folder,\n"
       "and exits with 0 if that file still shows the failure"},
      {"--cases", "K", "generate", "", "Add K inputs and their right answers to each expression"},
      {"--cases", "K", "check", "", "With --judge, try K inputs on each expression (default: 8)"},
      {"--near-misses", nullptr, drawing, "",
       "Use invalid texts, each one token away from a valid one"},
      {"--judge", nullptr, "check", "",
       "COMMAND is a harness: it stays running, and replies to one JSON\n"
       "question a line. Check its answers"},
      {"--compare", nullptr, "check reduce", "", "Compare two commands: -- FIRST... -- SECOND..."},
      {"--keep-going", nullptr, "check", "",
       "Go on after a failure, and print each distinct one once"},
      {"--crashes", nullptr, "check", "",
       "Only a crash or a hang is a failure; an error message is not"},
      {"--duration", "SECONDS", "check", "", "Stop after this time"},
      {"--extension", "EXT", "check", "", "The extension of the file for {}, such as .java"},
      {"--known", "FILE", "check", "", "Skip failures like those that an earlier run printed"},
      {"--timeout", "SECONDS", "check", "",
       "A run or a reply that takes longer is a failure (default: no limit;\n"
       "2 with --judge, 10 with --crashes)"},
      {"--timeout", "SECONDS", "reduce", "",
       "A run that takes longer is a failure; give this to reduce a hang"},
      {"--match", "REGEX", "check", "",
       "A failure counts only if its output contains this POSIX extended\n"
       "regex. A crash or a hang always counts"},
      {"--match", "REGEX", "reduce", "",
       "Keep a smaller file if the output contains this POSIX extended regex"},
      {"--tolerance", "ERROR", "check", "arith",
       "The relative error that --judge allows over the reals (default: 1e-9)"},
      {"--leaves", "NAMES", "", "own",
       "Instead of LANGUAGE: your own leaves, such as x,y=2 (a weight)"},
      {"--unary", "NAMES", "", "own", "With --leaves: the operators of one operand"},
      {"--binary", "NAMES", "", "own", "With --leaves: the operators of two operands"},
      {"--start", "RULE", "", "grammar", "The start rule (default: the one that ends in EOF)"},
      {"--operators", "NAMES", "", "built-in",
       "Use only these operators; NAME=3 gives one a weight"},
      {"--weights", "NAMES", "", "built-in", "Change these weights, each given as NAME=3"},
      {"--paper", nullptr, "", "built-in",
       "Use the symbols of Gouyou-Beauchamps and Nicaud's paper"},
      {"--full", nullptr, "", "built-in", "Use all the usual syntax of the dialect"},
      {"--with", "FEATURES", "", "regex", "Add these features, such as anchors,lookahead"},
      {"--without", "FEATURES", "", "regex", "Take these features out of --full"},
      {"--alphabet", "LETTERS", "", "regex", "The letters (default: ab)"},
      {"--any", nullptr, "", "regex", "Add the dot, which matches any character"},
      {"--classes", nullptr, "", "regex", "Add classes, such as [^a]"},
      {"--repeats", nullptr, "", "regex", "Add bounded repeats, such as {0,2}"},
      {"--groups", nullptr, "", "regex", "Add capturing groups"},
      {"--no-stacked-quantifiers", nullptr, "", "regex",
       "Put no quantifier directly under another"},
      {"--atoms", "NAMES", "", "ltl", "The atoms (default: p0,p1,p2)"},
      {"--constants", nullptr, "", "ltl", "Add true and false"},
      {"--nnf", nullptr, "", "ltl", "Use negation normal form: only atoms are negated"},
      {"--past", nullptr, "", "ltl", "Add the past operators"},
      {"--finite", nullptr, "", "ltl", "Use finite traces as inputs, and add the strong next"},
      {"--functions", nullptr, "", "arith", "Add tan, floor, min and the other usual functions"},
      {"--conditionals", nullptr, "", "arith", "Add comparisons, logic and the conditional"},
      {"--spare-brackets", nullptr, "", "arith", "Add brackets that change nothing"},
      {"--edges", nullptr, "", "arith", "Often use 0, 1, powers of two and the limits of the type"},
      {"--rationals", nullptr, "", "arith", "Add small fractions as constants"},
      {"--defined", nullptr, "", "arith", "Give only expressions and inputs that have a value"},
      {"--over", "NUMBERS", "", "arith", "reals (default) or integers"},
      {"--variables", "NAMES", "", "arith", "The variables (default: x,y)"},
      {"--integers", "A..B|none", "", "arith", "The integer constants (default: 1..9)"},
      {"--reals", "A..B|none", "", "arith", "The real constants (default: 0.1..10)"},
      {"--colors", "Q", "", "motzkin-prefix", "The number of colours of flat steps (default: 1)"},
      {"--degrees", "D0,D1,...", "", "degrees",
       "How many nodes have 0 children, 1 child, and so on"},
  };
  return all;
}

bool Flag::is_for(const std::string& language) const {
  const std::string_view own = owner;
  if (own == "grammar") return names_a_grammar(language);
  if (own == "built-in") return detail::is_listed(language, "regex ltl arith");
  return own.empty() || own == (language.empty() ? "own" : language);
}

bool names_a_grammar(const std::string& language) {
  const std::string extension = detail::from_path(detail::to_path(language).extension());
  return detail::lower_case(extension) == ".g4";
}

}  // namespace rapidtree::cli
