// RapidCheck generators. Link rapidtree::rapidcheck.
//
// At RapidCheck's size s, the number of nodes is uniform among those in 1..s+1 that exist, unless
// Options::nodes sets a range. Under the distribution `cover` it goes up to 10(s+1), while that is
// below 101. A generator with options that do not fit throws an Error when it is made, as Sampler
// does.
#pragma once

#include <rapidcheck.h>

#include <string>

#include <rapidtree/arith.hpp>
#include <rapidtree/coverage.hpp>
#include <rapidtree/error.hpp>
#include <rapidtree/families.hpp>
#include <rapidtree/grammar.hpp>
#include <rapidtree/ltl.hpp>
#include <rapidtree/options.hpp>
#include <rapidtree/rapidcheck/ast.hpp>
#include <rapidtree/regex.hpp>
#include <rapidtree/samples.hpp>
#include <rapidtree/tags.hpp>
#include <rapidtree/tree.hpp>

namespace rapidtree::gen {

/// Trees of the signature.
rc::Gen<Tree> tree(const Signature& signature, const Options& options = {});

/// Two trees that are equal or a few edits apart, for properties of equality and hashing. They
/// shrink together.
rc::Gen<std::pair<Tree, Tree>> related_trees(const Signature& signature,
                                             const Options& options = {});

/// Texts of a language in its first dialect, such as those of `load_grammar`.
rc::Gen<std::string> text(const Language& language, const Options& options = {});
/// Texts that are each a sample with a few edits. They stay near `Options::nodes`, if that is set,
/// and do not depend on RapidCheck's size.
rc::Gen<std::string> text(const Samples& samples, const Options& options = {});

/// Regular expressions.
rc::Gen<Regex> regex(const RegexOptions& language, const Options& options = {});
rc::Gen<Regex> regex(const Options& options = {});

/// LTL formulas.
rc::Gen<Ltl> ltl(const LtlOptions& language, const Options& options = {});
rc::Gen<Ltl> ltl(const Options& options = {});

/// Arithmetic expressions.
rc::Gen<Arith> arith(const ArithOptions& language, const Options& options = {});
rc::Gen<Arith> arith(const Options& options = {});

/// Texts near the boundary of the regex's language: about half of them match. For a regex with more
/// than textbook symbols they are for `search`: they surround, repeat or nearly hold a match.
rc::Gen<std::string> input_for(const Regex& regex);
/// Words over the formula's atoms.
rc::Gen<Lasso> input_for(const Ltl& formula);
/// Finite traces over them: lassos with no cycle.
rc::Gen<Lasso> finite_input_for(const Ltl& formula);
/// Values for the expression's variables, for `evaluate`.
rc::Gen<Bindings> input_for(const Arith& expression);
/// Values for the expression's variables, for `evaluate_integer`.
rc::Gen<IntegerBindings> integer_input_for(const Arith& expression);

/// Schröder trees, with `leaves` in a range or else growing with RapidCheck's size.
rc::Gen<Tree> tree(const Schroeder& family, std::optional<SizeRange> leaves = {});
/// Trees with these degrees. Shrinking keeps the degrees.
rc::Gen<Tree> tree(const Degrees& family);
/// Path prefixes.
rc::Gen<Path> path(const Prefixes& family, std::optional<SizeRange> steps = {});
/// Partial injections.
rc::Gen<Injection> injection(std::optional<SizeRange> points = {});

}  // namespace rapidtree::gen

template <>
struct rc::Arbitrary<rapidtree::Regex> {
  static Gen<rapidtree::Regex> arbitrary() { return rapidtree::gen::regex(); }
};

template <>
struct rc::Arbitrary<rapidtree::Ltl> {
  static Gen<rapidtree::Ltl> arbitrary() { return rapidtree::gen::ltl(); }
};

template <>
struct rc::Arbitrary<rapidtree::Arith> {
  static Gen<rapidtree::Arith> arbitrary() { return rapidtree::gen::arith(); }
};

template <>
struct rc::Arbitrary<rapidtree::Injection> {
  static Gen<rapidtree::Injection> arbitrary() { return rapidtree::gen::injection(); }
};
