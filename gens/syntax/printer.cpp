#include "gens/syntax/printer.hpp"

#include <algorithm>
#include <cstring>

#include <boost/container/small_vector.hpp>

#include <rapidtree/error.hpp>
#include <rapidtree/limits.hpp>

#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/tree/values.hpp"

namespace rapidtree::detail {
namespace {

constexpr std::uint32_t refused = std::numeric_limits<std::uint32_t>::max();
constexpr Power closed = std::numeric_limits<Power>::max();
// Short texts are copied as one block of this size; the pool is padded for it.
constexpr std::size_t block = 16;

bool may_be_negative(const Symbol& symbol) {
  if (const auto* range = std::get_if<Integers>(&symbol.values())) return range->min < 0;
  if (const auto* range = std::get_if<Reals>(&symbol.values())) return range->min < 0;
  return false;
}

std::string first_token(const Piece& piece, bool spaces_matter) {
  const std::vector<std::string> tokens = tokens_of(piece.text, spaces_matter);
  return tokens.empty() ? "" : tokens[0];
}

}  // namespace

Printer::Printer(const Signature& signature, Notation notation)
    : notation_(std::move(notation)),
      negative_(data_of(notation_).table.negative, 0, Associativity::left) {
  const NotationData& data = data_of(notation_);
  if (data.write) return;
  InfixPowers infixes;
  for (const Spelling& spelling : data.table.spellings) {
    const Pattern pattern(spelling.pattern, spelling.precedence, spelling.associativity);
    if (pattern.left == 0 || spelling.rewrite) continue;
    infixes.emplace(first_token(pattern.pieces[1], data.table.spaces_matter), pattern.left);
  }
  for (const Symbol& symbol : signature.symbols()) {
    has_negatives_ = has_negatives_ || may_be_negative(symbol);
    try {
      if (LinkAccess::role(symbol) == Role::list_item) {
        add_item_link(separator_of(data, symbol, signature));
        continue;
      }
      add_form(symbol, spelling_of(data, symbol, signature), infixes);
    } catch (const Error& error) {  // only a tree that holds the symbol is refused
      refusals_.resize(signature.symbols().size());
      refusals_[forms_.size()] = error.what();
      forms_.push_back({closed, closed, closed_precedence, refused, refused, false});
    }
  }
  pool_.append(block, '\0');
  tuned_ = tuned_twin();
}

void Printer::add_form(const Symbol& symbol, const Spelling& spelling, const InfixPowers& infixes) {
  const Pattern pattern(spelling.pattern, spelling.precedence, spelling.associativity);
  const NotationData& data = data_of(notation_);
  std::optional<int> own;
  if (data.lexicon) own = data.lexicon->own_precedence(symbol);
  if (is_unbracketed(data.table, symbol.sort()) || trim(spelling.pattern) == "{}")
    own = closed_precedence;
  const Piece& head = pattern.pieces[0];
  Form form{};
  form.left = !own && pattern.left != 0 ? pattern.left : closed;
  form.right = !own && pattern.right != 0 ? pattern.right : closed;
  form.precedence = own.value_or(pattern.precedence);
  form.bare = add_steps(spelling, false, infixes);
  form.bracketed = add_steps(spelling, true, infixes);
  form.starts_with_value =
      head.slot == Piece::Slot::value && head.text.empty() && symbol.arity() == 0;
  forms_.push_back(form);
  reorders_ = reorders_ || pattern.numbered;
}

void Printer::add_item_link(const std::string& separator) {
  const auto first = static_cast<std::uint32_t>(steps_.size());
  Step item;
  item.slot = Piece::Slot::operand;
  Step rest = item;
  rest.offset = static_cast<std::uint32_t>(pool_.size());
  rest.length = static_cast<std::uint32_t>(separator.size());
  rest.operand = 1;
  rest.is_last = true;
  pool_ += separator;
  Step last_item = item;
  last_item.is_last = true;
  steps_.insert(steps_.end(), {item, rest, last_item});
  forms_.push_back({closed, closed, closed_precedence, first, first + 2, false, true});
  reorders_ = true;  // the walk then knows where subtrees end
}

std::uint32_t Printer::add_steps(const Spelling& spelling, bool bracketed,
                                 const InfixPowers& infixes) {
  const NotationTable& table = data_of(notation_).table;
  const Pattern pattern(spelling.pattern, spelling.precedence, spelling.associativity);
  const Pattern brackets(table.brackets, 0, Associativity::left);
  const auto first = static_cast<std::uint32_t>(steps_.size());
  const std::size_t count = pattern.pieces.size();
  for (std::size_t i = 0; i < count; ++i) {
    const Piece& piece = pattern.pieces[i];
    std::string text = piece.text;
    if (bracketed && i == 0) text.insert(0, brackets.pieces[0].text);
    if (bracketed && i + 1 == count) text += brackets.pieces[1].text;
    const bool at_left_edge = i == 0 && pattern.left != 0;
    const bool at_right_edge = i + 2 == count && pattern.right != 0;

    Step step;
    step.offset = static_cast<std::uint32_t>(pool_.size());
    step.length = static_cast<std::uint32_t>(text.size());
    step.slot = piece.slot;
    step.operand = static_cast<std::uint32_t>(piece.operand);
    step.is_last = at_right_edge && !bracketed;
    step.inherited_before = at_left_edge && !bracketed ? ~0 : 0;
    step.inherited_after = at_right_edge && !bracketed ? ~0 : 0;
    step.inner.guard = spelling.brackets_up_to;
    const bool passes_through = at_left_edge && at_right_edge;
    if (at_left_edge && !passes_through) step.inner.after = pattern.left;
    if (at_right_edge && !passes_through) step.inner.before = pattern.right;
    if (at_left_edge || at_right_edge) {
      if (spelling.associativity == Associativity::none) {
        step.inner.guard = std::max(step.inner.guard, pattern.precedence);
      }
    } else if (piece.slot == Piece::Slot::operand) {
      // In `a BETWEEN b AND c`, the word that ends the operand is an operator too.
      const auto infix = infixes.find(first_token(pattern.pieces[i + 1], table.spaces_matter));
      if (infix != infixes.end() && !infix->first.empty()) {
        step.inner.before = step.inner.after = infix->second;
      }
    }
    steps_.push_back(step);
    pool_ += text;
  }
  return first;
}

// Rewrites that repeat an operand can double the text at every level, so its length is added up
// before any of it is written.
void Printer::check_length(const TreeData& tree) const {
  const std::vector<Symbol>& symbols = tree.signature.symbols();
  const std::uint64_t most = limits::repeated_bytes + 64 * tree.size;
  std::vector<std::uint64_t> lengths;  // of the subtrees that wait for their parent
  std::set<std::string> repeating;
  for (std::size_t node = tree.size; node-- > 0;) {
    const Form& form = forms_[tree.id(node)];
    if (form.bare == refused) throw Error(refusals_[tree.id(node)]);
    const Symbol& symbol = symbols[tree.id(node)];
    std::uint64_t length = 0;
    std::size_t operands = 0;
    for (std::uint32_t at = form.bare; at < form.bracketed; ++at) {
      length += steps_[at].length;
      if (steps_[at].slot != Piece::Slot::operand) continue;
      length += lengths[lengths.size() - 1 - steps_[at].operand];
      ++operands;
    }
    if (operands > symbol.arity()) repeating.insert(symbol.name());
    if (length > most && !repeating.empty()) {
      throw LimitError("the rewrites of the dialect " + notation_.name() +
                       " repeat operands, and make this expression longer than " +
                       std::to_string(limits::repeated_bytes) + " bytes; leave " +
                       join({repeating.begin(), repeating.end()}, " and ") +
                       " out of the operators, or ask for fewer nodes");
    }
    lengths.resize(lengths.size() - symbol.arity());
    lengths.push_back(length);
  }
}

std::optional<BranchlessPrinter> Printer::tuned_twin() const {
  if (reorders_ || !refusals_.empty() || forms_.size() > 256) return std::nullopt;
  BranchlessPrinter tuned;
  for (const Form& form : forms_) {
    BranchlessPrinter::Form& fast = tuned.forms.emplace_back();
    const std::size_t arity = form.bracketed - form.bare - 1;
    for (std::size_t bracketed = 0; bracketed < 2; ++bracketed) {
      std::vector<std::string_view> pieces;
      for (std::size_t i = 0; i <= arity; ++i) {
        const Step& step = steps_[(bracketed == 0 ? form.bare : form.bracketed) + i];
        if (step.slot == Piece::Slot::value) return std::nullopt;
        pieces.push_back(std::string_view(pool_).substr(step.offset, step.length));
      }
      if (!fast.texts[bracketed].set(pieces)) return std::nullopt;
    }
    for (std::size_t i = 0; i < arity; ++i) {
      const Step& step = steps_[form.bare + i];
      fast.own[i] = BranchlessPrinter::lanes(step.inner.before, step.inner.after, step.inner.guard);
      fast.kept[i] = BranchlessPrinter::lanes(step.inherited_before & closed,
                                              step.inherited_after & closed, 0);
    }
    fast.bracketed_from =
        BranchlessPrinter::lanes(form.left, std::int64_t{form.right} + 1, form.precedence);
    fast.leaf_mask = arity == 0 ? ~std::uint64_t{0} : 0;
    fast.arity_less_one = static_cast<std::ptrdiff_t>(arity) - 1;
  }
  return tuned;
}

class Printer::Walk {
 public:
  Walk(const Printer& printer, const TreeData& tree, std::string& text, const ValueText& value_text)
      : printer_(printer), tree_(tree), text_(text), value_text_(value_text) {
    if (printer.reorders_) ends_ = subtree_ends(tree);
  }

  // The state is kept in locals, which the bytes written cannot alias.
  void run() {
    const Step* const steps = printer_.steps_.data();
    const Form* const forms = printer_.forms_.data();
    const char* const pool = printer_.pool_.data();
    const bool reorders = printer_.reorders_;
    Frame* top = stack_.data();
    Frame* stack_end = top + stack_.size();
    *top++ = {nullptr, 0, 0};
    char* out = grow(text_.data() + text_.size(), 0);
    char* out_end = text_.data() + text_.size();

    Context context;
    NodeIndex node = 0;
    NodeIndex next = 0;
    const Step* step = nullptr;
    const auto enter = [&] {
      const Form& form = forms[tree_.id(node)];
      if (form.bare == refused) throw Error(printer_.refusals_[tree_.id(node)]);
      // Bitwise, since a branch on a random tree is often mispredicted.
      const int needed = static_cast<int>(form.left <= context.before) |
                         static_cast<int>(form.right < context.after) |
                         static_cast<int>(form.precedence <= context.guard);
      step = steps + (needed != 0 ? form.bracketed : form.bare);
      if (reorders && form.is_item_link && ends_[node + 1] + 1 == ends_[node])
        step = steps + form.bracketed;
    };
    for (enter(); step != nullptr;) {
      if (static_cast<std::size_t>(out_end - out) < step->length + block) {
        out = grow(out, step->length);
        out_end = text_.data() + text_.size();
      }
      std::memcpy(out, pool + step->offset, block);
      if (step->length > block) std::memcpy(out, pool + step->offset, step->length);
      out += step->length;

      if (step->slot == Piece::Slot::operand) {
        if (top == stack_end) {
          const std::size_t used = stack_.size();
          stack_.resize(2 * used);
          top = stack_.data() + used;
          stack_end = top + used;
        }
        // The frame is kept only if something follows the operand.
        *top = {step + 1, context.after, node};
        top += step->is_last ? 0 : 1;
        context = {step->inner.before | (context.before & step->inherited_before),
                   step->inner.after | (context.after & step->inherited_after), step->inner.guard};
        node = reorders ? child(node, step->operand) : ++next;
        enter();
      } else if (step->slot == Piece::Slot::none) {
        --top;
        step = top->step;
        context.after = top->after;
        node = top->node;
      } else {
        out = write_value(out, node, step);
        out_end = text_.data() + text_.size();
      }
    }
    text_.resize(static_cast<std::size_t>(out - text_.data()));
  }

 private:
  struct Frame {
    const Step* step;
    Power after;
    NodeIndex node;
  };

  char* grow(const char* out, std::size_t needed) {
    const auto used = static_cast<std::size_t>(out - text_.data());
    text_.resize(used + needed + block +
                 std::max((used - start_) / 4, std::min<std::size_t>(6 * tree_.size, 4096)));
    return text_.data() + used;
  }

  NodeIndex child(NodeIndex parent, std::uint32_t which) const {
    NodeIndex found = parent + 1;
    for (; which > 0; --which) found = ends_[found];
    return found;
  }

  // Writes the value that follows `step`, and moves `step` on.
  char* write_value(char* out, NodeIndex node, const Step*& step) {
    static const Step end;
    const Label label{tree_.id(node), tree_.word(node)};
    const Values& values = tree_.signature.symbols()[label.symbol].values();
    std::string value =
        value_text_ ? value_text_(label)
                    : detail::value_text(data_of(tree_.signature), label.symbol, label.value);
    ++step;
    if (std::holds_alternative<Strings>(values)) {
      if (data_of(printer_.notation_).read) value = json_string(value);
    } else if (!value_text_ && printer_.forms_[label.symbol].starts_with_value) {
      if (value[0] == '-') {
        value = printer_.negative_.pieces[0].text + value.substr(1) +
                printer_.pool_.substr(step->offset, step->length) +
                printer_.negative_.pieces[1].text;
        step = &end;
      } else if (printer_.has_negatives_ && out != text_.data() + start_ && out[-1] == '-') {
        value.insert(0, " ");  // keeps the negation of 3 apart from the number -3
      }
    }
    if (static_cast<std::size_t>(text_.data() + text_.size() - out) < value.size()) {
      out = grow(out, value.size());
    }
    return std::copy(value.begin(), value.end(), out);
  }

  const Printer& printer_;
  const TreeData& tree_;
  std::string& text_;
  const ValueText& value_text_;
  const std::size_t start_ = text_.size();
  std::vector<NodeIndex> ends_;
  boost::container::small_vector<Frame, 64> stack_{64, boost::container::default_init};
};

void Printer::append(const Tree& tree, std::string& text, const ValueText& value_text) const {
  const NotationData& notation = data_of(notation_);
  if (notation.write) {
    text += notation.write(tree);
    return;
  }
  if (notation.lexicon) {
    if (const auto objection = notation.lexicon->find_objection(tree, nullptr))
      throw Error(objection->reason);
  }
  if (tuned_ && tree.size() <= BranchlessPrinter::max_nodes) {
    tuned_->append(data_of(tree), text);
  } else {
    append_plainly(tree, text, value_text);
  }
}

void Printer::append_plainly(const Tree& tree, std::string& text,
                             const ValueText& value_text) const {
  if (reorders_) check_length(data_of(tree));
  Walk(*this, data_of(tree), text, value_text).run();
}

}  // namespace rapidtree::detail
