// Structure-aware fuzzing. Link rapidtree::libfuzzer.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

#include <rapidtree/arith.hpp>
#include <rapidtree/detail/fuzzer_hooks.hpp>
#include <rapidtree/grammar.hpp>
#include <rapidtree/language.hpp>
#include <rapidtree/language_file.hpp>
#include <rapidtree/ltl.hpp>
#include <rapidtree/regex.hpp>

namespace rapidtree {
namespace detail {
class MutatorData;
}

/// Edits texts so that they stay valid in the language's default dialect. Text that does not parse
/// gets a warning, and is replaced by a new expression. It keeps the trees of recent inputs. The
/// result is empty only if no expression fits `max_bytes`.
class Mutator {
 public:
  explicit Mutator(const Language& language);

  /// Replaces, inserts or removes a subtree, or changes a name or a literal.
  std::string mutate(std::string_view text, std::size_t max_bytes, std::uint64_t seed) const;
  /// Puts a subtree of `donor` into `text`.
  std::string cross_over(std::string_view text, std::string_view donor, std::size_t max_bytes,
                         std::uint64_t seed) const;

 private:
  std::shared_ptr<const detail::MutatorData> data_;
};

}  // namespace rapidtree

/// Gives a fuzz target a custom mutator and crossover for a rapidtree::Language. Write it once, at
/// file scope: `RAPIDTREE_FUZZ_MUTATOR(rapidtree::RegexOptions().language())`.
#define RAPIDTREE_FUZZ_MUTATOR(...)                             \
  static const ::rapidtree::Mutator& rapidtree_fuzz_mutator() { \
    static const ::rapidtree::Mutator mutator(__VA_ARGS__);     \
    return mutator;                                             \
  }                                                             \
  RAPIDTREE_LIBFUZZER_HOOKS(rapidtree_fuzz_mutator())
