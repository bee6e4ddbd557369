// Guesses the structure of a text from its brackets, separators and indentation.
//
// A group is a list of statements, and a statement is a list of tokens and groups. A group stands
// between brackets, or is an indented block, or is the whole text. A statement ends with its line
// or with a semicolon, or before a comma within brackets that hold no semicolon. So
//
//     if f(a, b):          becomes   [if f ([a] [, b]) : block([g ()])]
//         g()
//
// Labels are written in postorder, which is the preorder of the mirrored tree.
#include <optional>
#include <utility>

#include "gens/base/text.hpp"
#include "gens/reduce/piece_tree.hpp"
#include "gens/reduce/tokens.hpp"

namespace rapidtree::detail::plain_text {
namespace {

class StructureBuilder {
 public:
  explicit StructureBuilder(std::string_view text) : text_(text), tokens_(nested_tokens(text)) {}

  PieceTree build() && {
    start_group(block, {Piece::Kind::indent, ""});
    groups_.back().width = 0;
    for (std::size_t index = 0; index < tokens_.size(); ++index) index = add_token(index);
    close_blocks();
    finish_group({Piece::Kind::dedent, ""});
    return {signature(), std::move(labels_), std::move(pieces_)};
  }

 private:
  enum : SymbolId { statement, token, mark, brackets, block };

  static const Signature& signature() {
    static const Signature shared(
        {{"statement", "statement", {(Sort("part") | "statement").list()}},
         Symbol("token", "part", {}).values(any_piece),
         Symbol("mark", "mark", {}).values(any_piece),
         {"brackets", "part", {"mark", Sort("statement").list(), "mark"}},
         {"block", "statement", {"mark", Sort("statement").list(), "mark"}}},
        "statement");
    return shared;
  }

  struct Group {
    SymbolId symbol;
    std::string_view start_mark;
    std::optional<std::size_t> width{};  // of the indentation of its lines
    bool splits_at_commas = false;
    std::optional<std::size_t> statement_start{};  // while one is open
    bool has_content = false;  // that statement, besides white space and a comma
  };

  // Gives the index of the last token that it has used.
  std::size_t add_token(std::size_t index) {
    const Token& each = tokens_[index];
    if (each.kind == Token::Kind::line_break) {
      add_line_break(index);
    } else if (each.kind == Token::Kind::closer) {
      close_blocks();
      close_group({Piece::Kind::text, take(each.end)});
    } else if (each.kind != Token::Kind::opener) {
      add_plain(each);
    } else if (tokens_[each.closer].end - each.start < grain_) {
      add_text(tokens_[each.closer].end);
      return each.closer;
    } else {
      open_statement();
      start_group(brackets, {Piece::Kind::opener, take(each.end)});
      groups_.back().splits_at_commas = !each.has_semicolon;
    }
    return index;
  }

  void add_plain(const Token& each) {
    const std::string_view sign = text_of(each, text_);
    if (sign == "," && groups_.back().splits_at_commas && may_end_statement()) {
      close_statement();
      return add_piece({Piece::Kind::comma, take(each.end)});
    }
    add_text(each.end);
    if (sign == ";" && may_end_statement()) close_statement();
  }

  void add_line_break(std::size_t index) {
    const bool is_last = index + 1 == tokens_.size();
    if (!is_last && tokens_[index + 1].kind == Token::Kind::closer) return;  // which takes it
    const std::string_view indentation = is_last ? "" : space_before(tokens_[index + 1], text_);
    const bool follows_block = close_blocks(indentation.size());
    Group& group = groups_.back();
    if (!group.width) group.width = indentation.size();
    const bool is_within_blocks = starts_with(indentation, indentation_);
    if (indentation.size() > *group.width && group.has_content) {
      if (is_within_blocks && grain_ == 1) open_block(indentation);
    } else if (may_end_statement() && (is_last || !continues_statement(index + 1, follows_block))) {
      close_statement();
    }
    if (grain_ > 1 && !is_last) return;  // the next token takes it
    add_piece(
        {is_within_blocks ? Piece::Kind::line_break : Piece::Kind::text, take(tokens_[index].end)});
    if (is_within_blocks) taken_ += indentation_.size();
  }

  // A brace may stand below its header, and a word alone after a block mostly ends that block.
  bool continues_statement(std::size_t index, bool follows_block) const {
    const bool is_alone =
        index + 1 == tokens_.size() || tokens_[index + 1].kind == Token::Kind::line_break;
    return text_of(tokens_[index], text_) == "{" || (follows_block && is_alone);
  }

  // The text up to `end` that no piece holds yet.
  std::string_view take(std::size_t end) {
    const std::size_t start = std::exchange(taken_, end);
    return text_.substr(start, end - start);
  }

  void add_text(std::size_t end) {
    const std::string_view more = take(end);
    const bool follows_token =
        groups_.back().has_content && labels_[labels_.size() - 2].symbol == token;
    if (std::string_view& last = pieces_.back().text;
        follows_token && last.size() < 4 * (grain_ - 1)) {
      last = {last.data(), last.size() + more.size()};
      return;
    }
    add_piece({Piece::Kind::text, more});
    groups_.back().has_content = true;
  }

  void add_piece(const Piece& piece) {
    open_statement();
    push(token, piece);
    push(parts_.item);
  }

  void open_statement() {
    if (groups_.back().statement_start) return;
    groups_.back().statement_start = taken_;
    push(parts_.end);
  }

  bool may_end_statement() const {
    const Group& group = groups_.back();
    return group.has_content && taken_ - *group.statement_start + 1 >= grain_;
  }

  void close_statement() {
    Group& group = groups_.back();
    if (!std::exchange(group.statement_start, std::nullopt)) return;
    group.has_content = false;
    push(statement);
    push(list_of(signature(), group.symbol, 1).item);
  }

  void start_group(SymbolId symbol, const Piece& start) {
    push(mark, start);
    push(list_of(signature(), symbol, 1).end);
    groups_.push_back({symbol, start.text});
  }

  void finish_group(const Piece& end) {
    close_statement();
    push(mark, end);
    push(groups_.back().symbol);
    groups_.pop_back();
  }

  void close_group(const Piece& end) {
    finish_group(end);
    push(parts_.item);
    groups_.back().has_content = true;
  }

  void open_block(std::string_view indentation) {
    start_group(block, {Piece::Kind::indent, indentation.substr(indentation_.size())});
    groups_.back().width = indentation.size();
    indentation_ = indentation;
  }

  // Those within the innermost brackets that are indented by more than `width`. False if none is.
  bool close_blocks(std::size_t width = 0) {
    const std::size_t before = groups_.size();
    while (groups_.back().symbol == block && groups_.back().width > width) {
      const std::string_view step = groups_.back().start_mark;
      indentation_.remove_suffix(step.size());
      close_group({Piece::Kind::dedent, step});
    }
    return groups_.size() != before;
  }

  void push(SymbolId symbol) { labels_.push_back({symbol, 0}); }
  void push(SymbolId symbol, const Piece& piece) {
    labels_.push_back({symbol, static_cast<Word>(pieces_.size())});
    pieces_.push_back(piece);
  }

  std::string_view text_;
  std::vector<Token> tokens_;
  std::size_t grain_ = grain_of(text_);
  const ListInfo& parts_ = list_of(signature(), statement, 0);
  std::size_t taken_ = 0;
  std::string_view indentation_;  // that of the open blocks
  std::vector<Group> groups_;
  Labels labels_;
  std::vector<Piece> pieces_;
};

}  // namespace

PieceTree structure_of(std::string_view text) { return StructureBuilder(text).build(); }

}  // namespace rapidtree::detail::plain_text
