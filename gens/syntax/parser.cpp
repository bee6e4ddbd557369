// The parser for tables of spellings: operator precedence after Pratt (1973), with an explicit
// stack and no separate lexer. At each offset it takes the longest text that the patterns or the
// lexicon allow there.
//
// It alternates between two questions: "which operand starts here?" and "which operator follows?".
// Each pattern that is partly read is a frame on the stack. An operator takes the operand before it
// only if it binds tighter than the top frame holds that operand; otherwise the frame goes on, and
// when it ends it makes a node. With + below *, the text `a + b * c + d` goes so:
//
//     next   frames    nodes made    why
//     a                a
//     +      +                       no frame holds a
//     b      +         b
//     *      + *                     * binds tighter than + holds b
//     c      + *       c
//     +      +         mul, add      + binds no tighter than either frame, so both end
//     d      +         d, add
//
// Nodes so come in postorder, and `finish` turns them into the tree's preorder.
#include <algorithm>

#include <rapidtree/error.hpp>
#include <rapidtree/limits.hpp>

#include "gens/base/check_limit.hpp"
#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/base/utf8.hpp"
#include "gens/syntax/pattern_trie.hpp"
#include "gens/syntax/symbol_table.hpp"
#include "gens/tree/values.hpp"

namespace rapidtree::detail {
namespace {

using StateId = PatternTrie::StateId;

// An edge of the grammar that the text allows.
struct Match {
  std::size_t length = 0;
  std::optional<StateId> target;
  std::optional<Word> value;
};

// A pattern that is partly read.
struct Frame {
  StateId state;
  std::size_t offset;
  std::size_t operands = 0;
  Word value = 0;
  std::optional<Lexeme> opener{};  // for a bracket that the lexicon found, in place of a state
};

enum class Next { operand, operator_or_end };

struct ParsedNode {
  Label label;
  std::size_t offset;
  NodeIndex size;
  std::uint32_t brackets = 0;
};

class Parser {
 public:
  Parser(const PatternTrie& trie, const Signature& signature, std::string_view text,
         const NotationData& notation, const SymbolMaker& make_missing)
      : trie_(trie), notation_(notation), text_(text), symbols_(signature, make_missing, text) {
    if (notation.lexicon) lexicon_ = notation.lexicon->for_text(text);
    if (!lexicon_) lexicon_ = notation.lexicon;
  }

  Tree run() {
    Next next = Next::operand;
    while (true) {
      skip_spaces();
      if (next == Next::operand) {
        next = start_operand();
      } else if (const std::optional<Next> after_operator = start_operator()) {
        next = *after_operator;
      } else if (!frames_.empty()) {
        ++frames_.back().operands;
        next = frames_.back().opener ? close_bracket() : continue_frame();
      } else if (offset_ < text_.size()) {
        fail("an operator or the end");
      } else {
        return finish();
      }
    }
  }

 private:
  std::string_view rest() const { return text_.substr(offset_); }

  void skip_spaces() {
    if (!notation_.table.spaces_matter) offset_ += space_length(rest());
  }

  [[noreturn]] void fail(const std::string& expected) const {
    std::size_t length = word_length(rest());
    if (length == 0 && !rest().empty()) next_code_point(rest(), length);
    throw ParseError("expected " + expected + ", found " +
                         (length == 0 ? "the end" : quote(rest().substr(0, length))),
                     text_, offset_);
  }

  std::size_t value_length(const Values& values) const {
    std::size_t length = 0;
    if (const auto* strings = std::get_if<Strings>(&values)) {
      for (const std::string& each : *strings) {
        if (starts_with(rest(), each)) length = std::max(length, each.size());
      }
      return length;
    }
    const auto* integers = std::get_if<Integers>(&values);
    const bool negatives =
        integers != nullptr ? integers->min < 0 : std::get<Reals>(values).min < 0;
    const std::size_t sign = negatives && starts_with(rest(), "-") ? 1 : 0;
    if (integers == nullptr) length = number_length(rest().substr(sign));
    while (integers != nullptr && sign + length < rest().size() &&
           is_digit(rest()[sign + length])) {
      ++length;
    }
    return length == 0 ? 0 : sign + length;
  }

  Match match(StateId from) const {
    const PatternTrie::State& state = trie_[from];
    Match best;
    // A word matches only as a whole, unless spaces are letters or the dialect glues operators.
    const std::string_view ahead = rest().substr(0, state.longest_token + 4);
    const std::size_t word = notation_.table.spaces_matter ? 0 : word_length(ahead);
    for (std::size_t length = std::min(state.longest_token, ahead.size());
         length > 0 && !best.target; --length) {
      const bool is_glued = notation_.glued_letters && length == 1 && is_letter(ahead[0]);
      if (length < word && !is_glued) continue;
      const auto found = state.tokens.find(ahead.substr(0, length));
      if (found != state.tokens.end()) best = {length, found->second, {}};
    }
    // Of two values with the same text, the one within its range is meant.
    bool settled = best.target.has_value();
    for (const auto& [symbol, target] : state.values) {
      const Values& values = symbols_[symbol].values();
      const std::size_t length = value_length(values);
      const std::optional<Word> value = read_value(values, rest().substr(0, length));
      if (value && (length > best.length || (length == best.length && !settled))) {
        best = {length, target, value};
        settled = contains(values, *value);
      }
    }
    return best;
  }

  void take(const Match& edge) {
    offset_ += edge.length;
    frames_.back().state = *edge.target;
    if (edge.value) frames_.back().value = *edge.value;
  }

  std::optional<Lexeme> leaf_lexeme() const {
    if (!lexicon_ || rest().empty()) return std::nullopt;
    return lexicon_->leaf(text_, offset_);
  }

  bool operand_starts_here() const {
    return leaf_lexeme() || match(PatternTrie::before_operand).target;
  }

  Next start_operand() {
    const std::optional<Lexeme> lexeme = leaf_lexeme();
    const Match edge = match(PatternTrie::before_operand);
    if (lexeme && lexeme->length >= edge.length) {
      const std::size_t start = std::exchange(offset_, offset_ + lexeme->length);
      if (lexeme->closer) {
        frames_.push_back({PatternTrie::in_bracket, start, 0, 0, lexeme});
        return Next::operand;
      }
      add_node(symbols_.find(lexeme->symbol, start), lexeme->value, start);
    } else if (edge.target) {
      frames_.push_back({PatternTrie::before_operand, offset_});
      take(edge);
      return continue_frame();
    } else {
      if (notation_.empty_operand.empty()) fail("an operand");
      add_node(symbols_.find(notation_.empty_operand, offset_), 0, offset_);
    }
    return Next::operator_or_end;
  }

  // How hard the top frame holds the operand that was just read. A frame that waits for a sort
  // without brackets, such as a statement, does not hold a mere part of one.
  Power holding_power() const {
    if (frames_.empty()) return 0;
    if (const auto& opener = frames_.back().opener) return 2 * opener->precedence;
    const PatternTrie::State& state = trie_[frames_.back().state];
    const std::optional<Sort>& awaited = state.unbracketed_operand;
    return awaited && !has_sort(nodes_.back(), *awaited) ? 0 : state.right;
  }

  // Nothing if no operator here may take the operand that was just read.
  std::optional<Next> start_operator() {
    const Power held = holding_power();
    if (lexicon_ && !rest().empty()) {
      if (const std::optional<Lexeme> postfix = lexicon_->postfix(text_, offset_)) {
        if (power_of(postfix->precedence) <= held) return std::nullopt;
        if (!postfix->symbol.empty()) add_node(symbols_.find(postfix->symbol, offset_), 0, offset_);
        offset_ += postfix->length;
        return Next::operator_or_end;
      }
    }
    Match edge = match(PatternTrie::after_operand);
    if (!frames_.empty()) {
      const Match closer = match(frames_.back().state);
      if (closer.target && closer.length >= edge.length) return std::nullopt;
    }
    const std::optional<StateId> side_by_side = trie_[PatternTrie::after_operand].operand;
    const bool juxtaposed = !edge.target && side_by_side && operand_starts_here();
    if (juxtaposed) edge.target = side_by_side;
    if (!edge.target) return std::nullopt;

    const Power power = trie_[*edge.target].left;
    if (power == held) {
      const PatternTrie::State& open = trie_[frames_.back().state];
      if (open.left == power && open.non_associative) {
        throw ParseError("these operators do not associate; add brackets", text_, offset_);
      }
    }
    if (power <= held) return std::nullopt;
    frames_.push_back({PatternTrie::after_operand, offset_, 1});
    take(edge);
    return juxtaposed ? Next::operand : continue_frame();
  }

  bool takes_another_operand(const PatternTrie::State& state) const {
    if (state.chained.empty()) return false;
    const std::string& separator = state.chain_separator;
    return separator.empty() ? operand_starts_here() : starts_with(rest(), separator);
  }

  // Reads the top frame's own text, up to its next operand or its end.
  Next continue_frame() {
    while (true) {
      skip_spaces();
      Frame& frame = frames_.back();
      const PatternTrie::State& state = trie_[frame.state];
      if (const Match edge = match(frame.state); edge.target) {
        take(edge);
      } else if (state.operand && (state.accepted.empty() || operand_starts_here())) {
        frame.state = *state.operand;
        return Next::operand;
      } else if (!state.accepted.empty()) {
        accept(state.accepted, frame);
        frames_.pop_back();
        return Next::operator_or_end;
      } else if (takes_another_operand(state)) {
        offset_ += state.chain_separator.size();
        add_node(symbols_.find(state.chained, frame.offset), 0, frame.offset);
        frame.operands = 1;
        return Next::operand;
      } else {
        std::vector<std::string> expected;
        for (const auto& token : state.tokens) expected.push_back(quote(token.first));
        if (!state.values.empty()) expected.emplace_back("a value");
        fail(join(expected, " or "));
      }
    }
  }

  Next close_bracket() {
    const Frame& frame = frames_.back();
    const std::string& closer = *frame.opener->closer;
    if (!starts_with(rest(), closer)) fail(quote(closer));
    const bool runs_to_the_end = closer.empty() && frame.opener->precedence == 0;
    if (runs_to_the_end && !rest().empty()) fail("an operator or the end");
    offset_ += closer.size();
    add_node(symbols_.find(frame.opener->symbol, frame.offset), frame.opener->value, frame.offset);
    frames_.pop_back();
    return Next::operator_or_end;
  }

  bool has_sort(const ParsedNode& node, const Sort& allowed) const {
    const std::string& sort = symbols_[node.label.symbol].sort().names()[0];
    return std::count(allowed.names().begin(), allowed.names().end(), sort) != 0;
  }

  bool takes_the_last_operands(const Symbol& symbol) const {
    std::size_t end = nodes_.size();
    for (std::size_t which = symbol.arity(); which-- > 0; end -= nodes_[end - 1].size) {
      if (!has_sort(nodes_[end - 1], symbol.arguments()[which])) return false;
    }
    return true;
  }

  void accept(const std::vector<std::string>& names, const Frame& frame) {
    if (names[0].empty()) {
      ++nodes_.back().brackets;
      return;
    }
    const auto fitting = std::find_if(names.begin(), names.end() - 1, [&](const std::string& name) {
      return takes_the_last_operands(symbols_[symbols_.find(name, frame.offset)]);
    });
    const SymbolId symbol = symbols_.find(*fitting, frame.offset);
    if (symbols_[symbol].arity() != frame.operands) {
      throw ParseError(quote(*fitting) + " has another arity in this language", text_,
                       frame.offset);
    }
    add_node(symbol, frame.value, frame.offset);
  }

  void add_node(SymbolId symbol, Word value, std::size_t offset) {
    symbols_.admit(symbol, value, offset);
    check_limit(nodes_.size() + 1, limits::nodes, "nodes");
    NodeIndex size = 1;
    for (std::size_t left = symbols_[symbol].arity(); left > 0; --left) {
      size += nodes_[nodes_.size() - size].size;
    }
    nodes_.push_back({{symbol, value}, offset, size});
  }

  // From postorder to preorder: walking backwards, a subtree ends where its right sibling starts.
  Tree finish() {
    Labels labels(nodes_.size());
    SourceMap source{text_, std::vector<std::size_t>(nodes_.size()),
                     std::vector<std::uint32_t>(nodes_.size())};
    std::vector<std::pair<std::size_t, std::size_t>> free_ranges{{0, nodes_.size()}};
    for (auto node = nodes_.rbegin(); node != nodes_.rend(); ++node) {
      while (free_ranges.back().first == free_ranges.back().second) free_ranges.pop_back();
      const std::size_t index = free_ranges.back().second -= node->size;
      free_ranges.emplace_back(index + 1, index + node->size);
      labels[index] = node->label;
      source.offsets[index] = node->offset;
      source.brackets[index] = node->brackets;
    }
    if (lexicon_) lexicon_->revise(labels, source, symbols_);
    Tree tree = symbols_.finish(labels, source.offsets);
    if (!lexicon_) return tree;
    if (const auto objection = lexicon_->find_objection(tree, &source)) {
      throw ParseError(objection->reason, text_, source.offsets[objection->node]);
    }
    return tree;
  }

  const PatternTrie& trie_;
  const NotationData& notation_;
  std::shared_ptr<const Lexicon> lexicon_;
  std::string_view text_;
  SymbolTable symbols_;
  std::size_t offset_ = 0;
  std::vector<Frame> frames_;
  std::vector<ParsedNode> nodes_;  // in postorder
};

}  // namespace

Tree parse_by_trie(const PatternTrie& trie, const Signature& signature, std::string_view text,
                   const NotationData& notation, const SymbolMaker& make_missing) {
  return Parser(trie, signature, text, notation, make_missing).run();
}

}  // namespace rapidtree::detail
