// The printer's tuned twin, for small trees of short prefix, infix and postfix spellings. On random
// trees the general walk spends most of its time on mispredicted branches. Here every node does the
// same work: it writes its opening text, and pushes what it still owes on a stack of bytes, which
// the next leaf pays out in one copy.
#include "gens/syntax/printer_branchless.hpp"

#include <algorithm>
#include <cstring>

namespace rapidtree::detail {
namespace {

constexpr std::uint64_t lane_tops = 0x8000'8000'8000;

}  // namespace

BranchlessPrinter::Lanes BranchlessPrinter::lanes(std::int64_t before, std::int64_t after,
                                                  std::int64_t guard) {
  const auto lane = [](std::int64_t power) {
    return static_cast<Lanes>(std::min<std::int64_t>(power, 0x7fff));
  };
  return lane(before) | lane(after) << 16 | lane(guard) << 32;
}

bool BranchlessPrinter::Texts::set(const std::vector<std::string_view>& pieces) {
  const auto is_long = [](std::string_view piece) { return piece.size() > piece_bytes; };
  if (pieces.size() > 3 || std::any_of(pieces.begin(), pieces.end(), is_long)) return false;
  const auto right_align = [](std::string_view piece, Block& block) {
    return static_cast<std::uint8_t>(
        piece.copy(block.data() + piece_bytes - piece.size(), piece.size()));
  };
  opening_bytes = static_cast<std::uint8_t>(pieces[0].copy(opening.data(), piece_bytes));
  if (pieces.size() == 3) middle_bytes = right_align(pieces[1], middle);
  if (pieces.size() > 1) closing_bytes = right_align(pieces.back(), closing);
  return true;
}

void BranchlessPrinter::append(const TreeData& tree, std::string& text) const {
  struct SecondOperand {
    const char* owed_after;  // the top of the stack, once the text before this operand is paid
    Lanes context;
  };
  constexpr std::size_t usual_pending = piece_bytes;
  std::array<char, 3 * piece_bytes * max_nodes + usual_pending> line;
  std::array<char, 2 * piece_bytes * max_nodes + usual_pending> pending;  // it grows downwards
  std::array<SecondOperand, max_nodes + 2> waiting;

  char* out = line.data();
  char* owed = pending.data() + pending.size() - usual_pending;
  SecondOperand* next = &waiting[1];
  *next = {owed, 0};
  Lanes context = 0;
  const Form* const all = forms.data();
  for (const std::uint8_t *id = tree.bytes, *end = id + tree.size; id != end; ++id) {
    const Form& form = all[*id];
    // A lane's top bit is set where the context reaches the form's limit.
    const std::uint64_t bracketed =
        ((context + lane_tops - form.bracketed_from) & lane_tops) != 0 ? 1 : 0;
    const Texts& texts = form.texts[bracketed];
    const Lanes inherited = context & (bracketed - 1);

    std::memcpy(out, texts.opening.data(), piece_bytes);
    out += texts.opening_bytes;
    std::memcpy(owed - piece_bytes, texts.closing.data(), piece_bytes);
    owed -= texts.closing_bytes;
    next[1] = {owed, form.own[1] | (inherited & form.kept[1])};
    std::memcpy(owed - piece_bytes, texts.middle.data(), piece_bytes);
    owed -= texts.middle_bytes;

    const std::size_t paid = static_cast<std::size_t>(next->owed_after - owed) & form.leaf_mask;
    std::memcpy(out, owed, usual_pending);
    if (paid > usual_pending) std::memcpy(out, owed, paid);
    out += paid;
    owed += paid;
    context = form.own[0] | (inherited & form.kept[0]) | (next->context & form.leaf_mask);
    next += form.arity_less_one;
  }
  text.append(line.data(), static_cast<std::size_t>(out - line.data()));
}

}  // namespace rapidtree::detail
