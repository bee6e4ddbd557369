// Every limit of the library and the command. Past one comes an Error, before any long work.
#pragma once

#include <cstddef>
#include <cstdint>

namespace rapidtree::limits {

/// Nodes of a tree, steps of a path, points of an injection.
inline constexpr std::size_t nodes = 2'000'000'000;

/// Symbols of a signature. A tree takes one byte a node up to 256 symbols, and two above.
inline constexpr std::size_t symbols = 65'536;

/// Arguments of one symbol.
inline constexpr std::size_t arity = 65'535;

/// Sorts of a signature.
inline constexpr std::size_t sorts = 65'536;

/// A bound on the items of a list. A list without one may have any number.
inline constexpr std::size_t list_bound = 1'000;

/// The weights of a signature, added up.
inline constexpr std::int64_t total_weight = 1'000'000'000;

/// Nodes of a tree that needs counting tables: one with sorts, an arity above 2 or a depth limit.
inline constexpr std::size_t table_nodes = 10'000;

/// Entries of those tables: nodes × depth limit × (sorts + distinct tails of argument lists).
inline constexpr std::uint64_t table_entries = 50'000'000;

/// Word-sized multiplications spent on filling those tables.
inline constexpr std::uint64_t table_steps = 10'000'000'000;

/// The size that `count` accepts.
inline constexpr std::size_t counted_size = 100'000;

/// The estimated length, in bits, of the answer of `count`.
inline constexpr std::uint64_t count_bits = 600'000;

/// The size that `enumerate`, `rank` and `unrank` accept.
inline constexpr std::size_t enumerated_size = 500;
/// Smaller trees that shrinking tries at its end, for a failure that needs an exact result.
inline constexpr std::size_t value_search_trees = 50'000;

/// Colours of a path's flat steps.
inline constexpr unsigned colors = 254;

/// Bytes that a dialect's rewrites may add to one expression by repeating operands.
inline constexpr std::size_t repeated_bytes = std::size_t{1} << 28;

/// The largest bound of a regex repeat `{n,m}`.
inline constexpr std::uint32_t repeat_bound = 65'535;

/// Steps of one Regex::search, and of Regex::matches where it must backtrack. Past it comes GaveUp.
inline constexpr std::uint64_t regex_steps = 10'000'000;

/// Word-sized steps of a POSIX search, and of Regex::matches where repeats are too large to unroll.
/// They grow with the cube of the text's length, and allow some thousands of characters.
inline constexpr std::uint64_t regex_span_steps = 20'000'000'000;

/// Bits that a POSIX search keeps: the nodes of the regex times the square of the text's length.
inline constexpr std::uint64_t regex_span_bits = 4'000'000'000;

/// Past these, `difference` gives up its exact method and searches: steps of the automata of two
/// regexes; edges of the tableau of two formulas, and their distinct subformulas.
inline constexpr std::uint64_t equivalence_steps = 5'000'000;
inline constexpr std::size_t tableau_edges = 500'000;
inline constexpr std::size_t tableau_subformulas = 192;

/// A regex of up to this many nodes that is drawn for a dialect is within its engine's limits on
/// size.
inline constexpr std::size_t engine_sized_nodes = 128;

/// Nodes drawn in vain before a sampler gives up on finding a tree that its language allows.
inline constexpr std::size_t rejected_nodes = 5'000'000;

/// Bytes of an expression file or a regression file, and of a child process's kept output.
inline constexpr std::size_t file_bytes = std::size_t{1} << 28;

/// Bytes of all samples together. They take some hundreds of times as much memory.
inline constexpr std::size_t sample_bytes = std::size_t{1} << 24;

/// Bytes of a language file.
inline constexpr std::size_t language_file_bytes = std::size_t{1} << 22;

/// Bytes of one line of a language file.
inline constexpr std::size_t language_line_bytes = 4'096;

/// Items that the general parser holds for one text, at 16 bytes each, and its steps. An ordinary
/// token takes some dozens of each; a long ambiguous stretch takes far more.
inline constexpr std::size_t parser_items = 100'000'000;
inline constexpr std::uint64_t parser_steps = 1'000'000'000;

/// Bytes of one file of a grammar, and the files that it may import.
inline constexpr std::size_t grammar_file_bytes = std::size_t{1} << 24;
inline constexpr std::size_t grammar_files = 100;

/// Brackets inside one another in a rule of a grammar.
inline constexpr std::size_t grammar_nesting = 1'000;

/// Lines of a grammar's settings that start with `in`, `under` or `outside`.
inline constexpr std::size_t scoped_settings = 29;

/// Parts of one file that its grammar cannot read, and that are kept as they are.
inline constexpr std::size_t opaque_pieces = 1'000;

/// Ways that a grammar's lexer may have to go on at one place, and the states that it may make.
inline constexpr std::size_t lexer_ways = 200'000;
inline constexpr std::size_t lexer_states = 200'000;

/// Inputs of `--cases` for one expression.
inline constexpr std::size_t cases = 100'000;

/// Threads of `--jobs`.
inline constexpr unsigned jobs = 256;

/// Expressions that `--unique` remembers.
inline constexpr std::uint64_t unique_items = 100'000'000;

}  // namespace rapidtree::limits
