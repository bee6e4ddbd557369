// A client's description of an AST, made ready for drawing, building, printing and reading.
#pragma once

#include <rapidtree/detail/ast_description.hpp>
#include <rapidtree/sampler.hpp>

#include "adapters/rapidcheck/ast_signature.hpp"
#include "adapters/rapidcheck/payloads.hpp"
#include "gens/mutate/related.hpp"

namespace rapidtree::detail {

struct AstLanguage {
  /// What building does at a node of one symbol.
  struct Step {
    const void* constructor;
    decltype(AstSymbol::call) call;
  };

  AstLanguage(AstDescription given, const Options& given_options);

  const Signature& signature() const {
    return related ? related->joined_signature() : shared->signature;
  }
  /// Null for a link.
  const AstSymbol* constructor_of(SymbolId symbol) const;

  std::string readable_text(const Tree& tree, Payloads* payloads) const;
  std::string stored_text(const Tree& tree, Payloads* payloads) const;
  /// Takes either text.
  Tree read(std::string_view text, Payloads* payloads) const;

  AstDescription description;
  Options options;
  std::shared_ptr<const AstSignature> shared;
  Sampler sampler;
  std::shared_ptr<const RelatedTrees> related;
  std::vector<Step> steps;
  std::shared_ptr<PayloadSources> sources = std::make_shared<PayloadSources>();
};

/// Null if the language has no values. They also know how to fold a subtree.
std::shared_ptr<Payloads> new_payloads(const AstPointer& language, int size = rc::kNominalSize);

/// For a tree that RapidCheck has not drawn.
inline Sample sample_of(Tree tree, AstPointer language, std::shared_ptr<Payloads> payloads) {
  return {std::move(tree), std::move(language), std::move(payloads), {}, rc::kNominalSize, true};
}

}  // namespace rapidtree::detail
