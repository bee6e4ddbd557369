// The one parser: operator precedence after Pratt (1973), with an explicit stack and no separate
// lexer. At each place it takes the longest text that the grammar or the lexicon allows there.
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
};

struct ParsedNode {
  Cell cell;
  std::size_t offset;
  NodeIndex size;
  bool bracketed = false;
};

class Parser {
 public:
  Parser(const PatternTrie& trie, const Signature& signature, std::string_view text,
         const NotationData& notation, const SymbolMaker& make_missing)
      : trie_(trie), notation_(notation), text_(text), symbols_(signature, make_missing, text) {}

  Tree run() {
    bool needs_operand = true;
    while (true) {
      skip_spaces();
      if (needs_operand) {
        needs_operand = start_operand();
      } else if (const std::optional<bool> needs = start_operator()) {
        needs_operand = *needs;
      } else if (!frames_.empty()) {
        ++frames_.back().operands;
        needs_operand = continue_frame();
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
    // A word matches only as a whole.
    const bool any_cut = notation_.table.spaces_matter ||
                         (notation_.glued_prefixes && from == PatternTrie::before_operand);
    const std::size_t word = any_cut ? 0 : word_length(rest().substr(0, state.longest_token + 4));
    for (std::size_t length = std::min(state.longest_token, rest().size());
         length > 0 && length >= word && !best.target; --length) {
      const auto found = state.tokens.find(rest().substr(0, length));
      if (found != state.tokens.end()) best = {length, found->second, {}};
    }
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
    if (!notation_.lexicon || rest().empty()) return std::nullopt;
    return notation_.lexicon->leaf(text_, offset_);
  }

  bool operand_starts_here() const {
    return leaf_lexeme() || match(PatternTrie::before_operand).target;
  }

  // Like the two functions after it, returns whether an operand must come next.
  bool start_operand() {
    const std::optional<Lexeme> leaf = leaf_lexeme();
    const Match edge = match(PatternTrie::before_operand);
    if (leaf && leaf->length >= edge.length) {
      add_node(symbols_.find(leaf->symbol, offset_), leaf->value, offset_);
      offset_ += leaf->length;
      return false;
    }
    if (edge.target) {
      frames_.push_back({PatternTrie::before_operand, offset_});
      take(edge);
      return continue_frame();
    }
    if (notation_.empty_operand.empty()) fail("an operand");
    add_node(symbols_.find(notation_.empty_operand, offset_), 0, offset_);
    return false;
  }

  // Nothing if no operator here may take the operand that was just read.
  std::optional<bool> start_operator() {
    const PatternTrie::State* open = frames_.empty() ? nullptr : &trie_[frames_.back().state];
    const Power held = open == nullptr ? 0 : open->right;
    if (notation_.lexicon && !rest().empty()) {
      if (const std::optional<Lexeme> postfix = notation_.lexicon->postfix(text_, offset_)) {
        if (power_of(postfix->precedence) <= held) return std::nullopt;
        add_node(symbols_.find(postfix->symbol, offset_), 0, offset_);
        offset_ += postfix->length;
        return false;
      }
    }
    Match edge = match(PatternTrie::after_operand);
    if (open != nullptr) {
      const Match closer = match(frames_.back().state);
      if (closer.target && closer.length >= edge.length) return std::nullopt;
    }
    const std::optional<StateId> side_by_side = trie_[PatternTrie::after_operand].operand;
    const bool juxtaposed = !edge.target && side_by_side && operand_starts_here();
    if (juxtaposed) edge.target = side_by_side;
    if (!edge.target) return std::nullopt;

    const Power power = trie_[*edge.target].left;
    if (power == held && open->left == power && open->non_associative) {
      throw ParseError("these operators do not associate; add brackets", text_, offset_);
    }
    if (power <= held) return std::nullopt;
    frames_.push_back({PatternTrie::after_operand, offset_, 1});
    take(edge);
    return juxtaposed || continue_frame();
  }

  bool continue_frame() {
    while (true) {
      skip_spaces();
      Frame& frame = frames_.back();
      const PatternTrie::State& state = trie_[frame.state];
      if (const Match edge = match(frame.state); edge.target) {
        take(edge);
      } else if (state.operand && (state.accepted.empty() || operand_starts_here())) {
        frame.state = *state.operand;
        return true;
      } else if (!state.accepted.empty()) {
        accept(state.accepted, frame);
        frames_.pop_back();
        return false;
      } else if (!state.chained.empty() && operand_starts_here()) {
        add_node(symbols_.find(state.chained, frame.offset), 0, frame.offset);
        frame.operands = 1;
        return true;
      } else {
        std::vector<std::string> expected;
        for (const auto& token : state.tokens) expected.push_back(quote(token.first));
        if (!state.values.empty()) expected.emplace_back("a value");
        fail(join(expected, " or "));
      }
    }
  }

  bool takes_the_last_operands(const Symbol& symbol) const {
    std::size_t end = nodes_.size();
    for (std::size_t which = symbol.arity(); which-- > 0; end -= nodes_[end - 1].size) {
      const auto& allowed = symbol.arguments()[which].names();
      const std::string& sort = symbols_[nodes_[end - 1].cell.symbol].sort().names()[0];
      if (std::find(allowed.begin(), allowed.end(), sort) == allowed.end()) return false;
    }
    return true;
  }

  void accept(const std::vector<std::string>& names, const Frame& frame) {
    if (names[0].empty()) {
      nodes_.back().bracketed = true;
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
  Tree finish() const {
    Cells cells(nodes_.size());
    SourceMap source{text_, std::vector<std::size_t>(nodes_.size()),
                     std::vector<bool>(nodes_.size())};
    std::vector<std::pair<std::size_t, std::size_t>> free_ranges{{0, nodes_.size()}};
    for (auto node = nodes_.rbegin(); node != nodes_.rend(); ++node) {
      while (free_ranges.back().first == free_ranges.back().second) free_ranges.pop_back();
      const std::size_t index = free_ranges.back().second -= node->size;
      free_ranges.emplace_back(index + 1, index + node->size);
      cells[index] = node->cell;
      source.offsets[index] = node->offset;
      source.bracketed[index] = node->bracketed;
    }
    Tree tree = symbols_.finish(cells, source.offsets);
    if (notation_.lexicon) {
      if (const auto objection = notation_.lexicon->find_objection(tree, &source)) {
        throw ParseError(objection->reason, text_, source.offsets[objection->node]);
      }
    }
    return tree;
  }

  const PatternTrie& trie_;
  const NotationData& notation_;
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
