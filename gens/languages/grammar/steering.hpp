// Which symbols the settings allow at each place of a tree.
//
// A setting that has a scope gets one bit of the context, which is set for the operands of the
// rules that it names. Under `in`, the bit is cleared again at the next rule; otherwise it stays.
// The counting tables have rows for each context, so every distribution keeps to the settings with
// no rejection.
#pragma once

#include <vector>

#include "gens/languages/grammar/symbols.hpp"
#include "gens/tree/constraint.hpp"

namespace rapidtree::detail::g4 {

class Steering {
 public:
  /// The lowest bit of a context is the caller's. It is ignored, and given back as 0.
  static constexpr Context callers_bit = 1;

  Steering(const SignatureData& signature, const GrammarSymbols& symbols, const Network& network,
           const Settings& settings);

  bool admits(Context context, SymbolId symbol) const;
  Context context_of_operand(Context context, SymbolId symbol, std::size_t which) const;

  void switch_off(SymbolId symbol) { of_symbol_[symbol].off_under |= always; }

 private:
  static constexpr Context after_an_item = 2;  // of a list
  static constexpr Context always = 4;         // the bit of the settings with no scope

  struct SymbolBits {
    Context off_under = 0;
    Context off_before_any_item = 0;  // for the end of a list
    Context off_after_an_item = 0;    // for the link to the next item
    Context needs = 0;
    Context keeps = 0;            // for its operands
    std::vector<Context> sets{};  // for each operand
  };

  Context add_scope(const Setting& setting);
  void apply(Setting::Kind kind, const std::vector<SymbolId>& named, Context bit);
  std::vector<ListInfo> lists_of(const std::vector<SymbolId>& wanted) const;
  void give_values(const std::vector<SymbolId>& values, Context bit);

  const SignatureData& signature_;
  const GrammarSymbols& symbols_;
  const Network& network_;
  std::vector<SymbolBits> of_symbol_;
  Context last_bit_ = always;
  Context inverted_ = always;  // the settings that hold where their bit is not set
};

}  // namespace rapidtree::detail::g4
