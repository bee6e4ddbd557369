// Edits the texts of a client's AST. A payload only ever gets a value that its generator allows.
#pragma once

#include <rapidtree/fuzz.hpp>

#include "adapters/rapidcheck/ast_language.hpp"
#include "adapters/rapidcheck/compared_numbers.hpp"
#include "gens/mutate/text_mutator.hpp"

namespace rapidtree::detail {

class AstMutator : public TextMutator {
 public:
  /// `mutate_bytes` may be null.
  AstMutator(const AstPointer& language, ByteMutator mutate_bytes)
      : TextMutator(language->shared->generated),
        language_(language),
        payloads_(new_payloads(language)),
        mutate_bytes_(mutate_bytes) {}

  /// Its table of payloads only grows, so it is then time for a new one.
  bool is_full() const { return payloads_ && payloads_->size() > 200'000; }

 private:
  Tree parse(std::string_view text) const override;
  std::string print(const Tree& tree) const override;
  Labels own_edit(const Random& random, const Host& host) const override;

  bool has_a_payload(const Label& label) const {
    return payloads_ && payloads_->source(label.symbol) != nullptr;
  }
  std::optional<Word> other_payload(const Random& random, const Label& label,
                                    const Label& donor) const;
  std::string with_mutated_bytes(const std::string& stored, PayloadKind kind) const;

  AstPointer language_;
  std::shared_ptr<Payloads> payloads_;
  ByteMutator mutate_bytes_;
  mutable ComparedNumbers compared_;
};

}  // namespace rapidtree::detail
