// Coverage-guided fuzzing of your own AST. Link rapidtree::rapidcheck.
#pragma once

#include <memory>
#include <string>
#include <string_view>

#include <rapidtree/detail/fuzzer_hooks.hpp>
#include <rapidtree/detail/holds_on.hpp>
#include <rapidtree/detail/rapidcheck_internals.hpp>
#include <rapidtree/rapidcheck.hpp>

// libFuzzer's own mutator, which knows the values that the target has compared. AFL++ has none.
extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t max_size);
#if defined(__GNUC__)
#pragma weak LLVMFuzzerMutate
#endif

namespace rapidtree::detail {

class AstMutator;
using ByteMutator = std::size_t (*)(std::uint8_t* data, std::size_t size, std::size_t max_size);

class FuzzTarget {
 public:
  template <class Expr, class Property>
  FuzzTarget(ByteMutator mutate_bytes, const Ast<Expr>& ast, Property property)
      : mutate_bytes_(mutate_bytes),
        language_(ast.language_),
        holds_([build = ast.build_, property](const Sample& sample) mutable {
          return with_rapidcheck_assertions(
              [&] { return holds_on(property, build(sample, nullptr)); });
        }) {}

  /// With `--shrink=FILE`, it does that and exits.
  void take_flags(int count, char** words);
  /// Aborts if the property returns false. A text that cannot be read passes.
  void run(std::string_view text);
  std::string mutate(std::string_view text, std::size_t max_bytes, std::uint64_t seed);
  std::string cross_over(std::string_view text, std::string_view donor, std::size_t max_bytes,
                         std::uint64_t seed);

 private:
  const AstMutator& mutator();
  void serve_mutations();

  ByteMutator mutate_bytes_;
  AstPointer language_;
  SampleTest holds_;
  std::shared_ptr<const AstMutator> mutator_;
};

}  // namespace rapidtree::detail

/// `RAPIDTREE_FUZZ(ast, property)`, once at file scope, is a whole target for libFuzzer or AFL++.
/// The property fails if it returns false, throws or crashes. Inputs are the texts of `Ast::build`.
/// `./target --shrink=FILE` prints the simplest text that fails in the same way as that file.
#define RAPIDTREE_FUZZ(...)                                                           \
  static ::rapidtree::detail::FuzzTarget& rapidtree_fuzz_target() {                   \
    static ::rapidtree::detail::FuzzTarget target(&LLVMFuzzerMutate, __VA_ARGS__);    \
    return target;                                                                    \
  }                                                                                   \
  extern "C" int LLVMFuzzerInitialize(int* count, char*** words) {                    \
    rapidtree_fuzz_target().take_flags(*count, *words);                               \
    return 0;                                                                         \
  }                                                                                   \
  extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) { \
    rapidtree_fuzz_target().run(::rapidtree::detail::as_text(data, size));            \
    return 0;                                                                         \
  }                                                                                   \
  RAPIDTREE_LIBFUZZER_HOOKS(rapidtree_fuzz_target())
