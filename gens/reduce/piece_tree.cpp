#include "gens/reduce/piece_tree.hpp"

#include <algorithm>

#include "gens/reduce/tokens.hpp"

namespace rapidtree::detail::plain_text {
namespace {

Labels reversed(Labels labels) {
  std::reverse(labels.begin(), labels.end());
  return labels;
}

}  // namespace

PieceTree::PieceTree(const Signature& signature, Labels labels, std::vector<Piece> all_pieces)
    : tree(make_tree(signature, reversed(std::move(labels)))), pieces(std::move(all_pieces)) {}

std::string PieceTree::text_of(const Tree& candidate) const {
  const SignatureData& signature = data_of(candidate.signature());
  std::string text;
  std::string indentation;
  bool is_after_opener = true;
  for (const Label& label : reversed(labels_of(candidate))) {
    if (signature.has_value[label.symbol] == 0) continue;
    const Piece& piece = pieces[static_cast<std::size_t>(label.value)];
    if (piece.kind == Piece::Kind::indent) {
      indentation += piece.text;
    } else if (piece.kind == Piece::Kind::dedent) {
      indentation.resize(indentation.size() - piece.text.size());
    } else {
      if (piece.kind != Piece::Kind::comma || !is_after_opener) text += piece.text;
      if (piece.kind == Piece::Kind::line_break) text += indentation;
      is_after_opener = piece.kind == Piece::Kind::opener;
    }
  }
  return text;
}

const ListInfo& list_of(const Signature& signature, SymbolId owner, std::size_t operand) {
  const SignatureData& data = data_of(signature);
  return data.places[data.argument_sorts[owner][operand]].list.value();
}

PieceTree token_chain_of(std::string_view text) {
  enum : SymbolId { start, token };
  static const Signature signature({{"start", 0}, Symbol("token", 1).values(any_piece)});
  Labels labels{{start, 0}};
  std::vector<Piece> pieces;
  std::size_t taken = 0;
  for (const Token& each : flat_tokens(text)) {
    if (each.end - taken < grain_of(text) && each.end != text.size()) continue;
    labels.push_back({token, static_cast<Word>(pieces.size())});
    pieces.push_back({Piece::Kind::text, text.substr(taken, each.end - taken)});
    taken = each.end;
  }
  return {signature, std::move(labels), std::move(pieces)};
}

PieceTree byte_list_of(std::string_view bytes) {
  enum : SymbolId { file, byte };
  static const Signature signature(
      {{"file", "file", {Sort("byte").list()}}, Symbol("byte", "byte", {}).values(any_piece)},
      "file");
  const ListInfo& list = list_of(signature, file, 0);
  Labels labels{{list.end, 0}};
  std::vector<Piece> pieces;
  for (std::size_t start = 0; start < bytes.size(); start += grain_of(bytes)) {
    labels.insert(labels.end(), {{byte, static_cast<Word>(pieces.size())}, {list.item, 0}});
    pieces.push_back({Piece::Kind::text, bytes.substr(start, grain_of(bytes))});
  }
  labels.push_back({file, 0});
  return {signature, std::move(labels), std::move(pieces)};
}

}  // namespace rapidtree::detail::plain_text
