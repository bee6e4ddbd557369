// A fuzz target: a small regex parser and optimiser, with a bug planted where only a valid pattern
// of one shape gets to. The shape is a capture of (x+|y?)*, followed by something.
#include <cstdint>
#include <cstdlib>
#include <memory>
#include <string_view>

namespace {

// NOLINTBEGIN(misc-no-recursion): the code under test is an ordinary recursive parser.
struct Node;
using Pointer = std::unique_ptr<Node>;

struct Node {
  char kind;  // a letter, a quantifier, '|', '&' for concatenation, '(' for a capture, or 'e'
  Pointer left;
  Pointer right;
};

Pointer make(char kind, Pointer left = nullptr, Pointer right = nullptr) {
  return std::make_unique<Node>(Node{kind, std::move(left), std::move(right)});
}

class Parser {
 public:
  explicit Parser(std::string_view text) : text_(text) {}

  Pointer parse() {
    Pointer tree = alternation();
    return valid_ && text_.empty() ? std::move(tree) : nullptr;
  }

 private:
  bool skip(char sign) {
    if (text_.empty() || text_[0] != sign) return false;
    text_.remove_prefix(1);
    return true;
  }

  Pointer alternation() {
    Pointer tree = sequence();
    while (valid_ && skip('|')) tree = make('|', std::move(tree), sequence());
    return tree;
  }

  Pointer sequence() {
    Pointer tree;
    while (valid_ && !text_.empty() && text_[0] != '|' && text_[0] != ')') {
      tree = tree ? make('&', std::move(tree), repetition()) : repetition();
    }
    return tree ? std::move(tree) : make('e');
  }

  Pointer repetition() {
    Pointer tree = atom();
    for (const char sign : {'*', '+', '?'}) {
      if (skip(sign)) return make(sign, std::move(tree));
    }
    return tree;
  }

  Pointer atom() {
    for (const char letter : {'a', 'b', '.'}) {
      if (skip(letter)) return make(letter);
    }
    valid_ = skip('(');
    if (!valid_) return make('e');
    const bool captures = !skip('?');
    if (!captures && !skip(':')) valid_ = false;
    Pointer inner = alternation();
    if (!skip(')')) valid_ = false;
    return captures ? make('(', std::move(inner)) : std::move(inner);
  }

  std::string_view text_;
  bool valid_ = true;
};

void optimise(const Node& node) {
  if (node.left) optimise(*node.left);
  if (node.right) optimise(*node.right);
  if (node.kind != '&' || node.left->kind != '(') return;
  const Node& loop = *node.left->left;
  if (loop.kind != '*' || loop.left->kind != '|') return;
  if (loop.left->left->kind == '+' && loop.left->right->kind == '?') std::abort();
}
// NOLINTEND(misc-no-recursion)

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  if (const Pointer tree = Parser({reinterpret_cast<const char*>(data), size}).parse())
    optimise(*tree);
  return 0;
}
