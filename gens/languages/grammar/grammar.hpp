// A loaded grammar: its lexer and tokens, and the constraint that its trees keep to.
#pragma once

#include <memory>
#include <mutex>

#include <rapidtree/language.hpp>

#include "gens/languages/grammar/framing.hpp"
#include "gens/languages/grammar/same_texts.hpp"
#include "gens/languages/grammar/steering.hpp"
#include "gens/languages/grammar/writer.hpp"
#include "gens/syntax/derivation.hpp"
#include "gens/tree/constraint.hpp"

namespace rapidtree::detail::g4 {

/// As load_grammar, with the files from `read_file`.
Language language_of(const std::string& path, const std::string& start, const Settings& settings,
                     const FileReader& read_file);

class LoadedGrammar : public ContextRules, public TreeRules, public TokenTexts {
 public:
  LoadedGrammar(const Grammar& grammar, const std::string& start, const Settings& settings);

  const std::vector<Symbol>& symbols() const { return parts_.symbols; }
  /// Called once, with the signature of those symbols, which has the links of their lists too.
  void finish(const Signature& signature, const Settings& settings);
  std::vector<std::string> tokens_without_texts() const;
  const std::vector<std::string>& rules_with_avoided_predicates() const {
    return rules_with_avoided_predicates_;
  }

  const Framing& framing() const { return framing_; }
  std::string write(const Tree& tree) const;
  Tree parse(const Signature& signature, std::string_view bytes) const;
  /// Keeps what the grammar lacks as opaque pieces, and gives their number. Nothing if they would
  /// be more than half of the text.
  std::optional<std::pair<Tree, std::size_t>> parse_leniently(const Signature& signature,
                                                              std::string_view bytes) const;

  // The lowest bit of a context is 0 where the text may end. The others are those of the steering.
  bool admits(const SignatureData& signature, Context context, SymbolId symbol) const override;
  Context context_of_operand(const SignatureData& signature, Context context, SymbolId symbol,
                             std::size_t which) const override;

  bool settles(const SignatureData& /*signature*/, std::size_t /*nodes*/) const override {
    return !writer_->needs_no_checks() || !same_texts_->empty();
  }
  std::optional<std::string> settle(const SignatureData& signature, Labels& labels,
                                    const Random& random) const override;
  bool repair(const SignatureData& signature, Labels& labels) const override;

  std::vector<Word> simpler_handles(const Label& label) const override;
  bool is_simpler(Word handle, const Label& label) const override;
  Word without_layout(const Label& label) const override;
  bool is_written(const Label& label) const override;
  const Usage& usage() const override { return usage_; }
  Word made_common(Word handle) const override { return Vocabulary::made_common(handle); }
  std::string text_of(Word handle) const override { return vocabulary_.written(handle).text; }
  Word handle_of(const std::string& text) const override {
    return vocabulary_.value_of({"", text});
  }
  std::string_view spelling_of(const Label& label) const override;
  Word respelled(const Label& label, std::string_view text) const override;
  bool match_tied_texts(Labels& labels) const override {
    return same_texts_->apply(labels, SameTexts::Read::copied);
  }

 private:
  void avoid_lone_predicates(const SignatureData& signature);
  const Earley& parser() const;
  Tree tree_of(const Signature& signature, Derivation derivation, const TokenStream& stream,
               std::string_view text) const;

  Framing framing_;
  Network network_;
  GrammarSymbols parts_;
  Lexer lexer_;
  Vocabulary vocabulary_;
  std::optional<Signature> plain_;  // without this constraint, which would then own itself
  std::optional<Writer> writer_;
  std::optional<Steering> steering_;
  std::optional<SameTexts> same_texts_;
  std::vector<bool> may_hold_eof_;  // for each place
  Usage usage_;
  std::vector<std::string> rules_with_avoided_predicates_;

  // Made on first use, since generating needs none.
  mutable std::once_flag has_parser_;
  mutable std::optional<Earley> parser_;
  mutable std::vector<Meaning> meanings_;
};

}  // namespace rapidtree::detail::g4
