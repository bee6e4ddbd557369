#include "adapters/rapidcheck/ast_language.hpp"

#include <algorithm>

#include <rapidtree/error.hpp>

#include "adapters/rapidcheck/ast_sorts.hpp"
#include "adapters/rapidcheck/tree_source.hpp"
#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/syntax/plain_notations.hpp"
#include "gens/syntax/printer.hpp"
#include "gens/tree/constraint.hpp"

namespace rapidtree::detail {
namespace {

void do_nothing(const void* /*role*/, AstStacks& /*stacks*/, Word /*value*/) {}

void push_mark(const void* role, AstStacks& stacks, Word /*value*/) {
  stacks.marks.push(static_cast<Word>(static_cast<const AstRole*>(role)->number));
}

template <ValueStack<Word> AstStacks::*Stack>
void push_variable(const void* role, AstStacks& stacks, Word name) {
  (stacks.*Stack).push(name * letters + static_cast<const AstRole*>(role)->letter);
}

AstLanguage::Step step_for(const AstRole& role, const AstDescription& description) {
  switch (role.kind) {
    case AstRole::Kind::constructor:
      return {description.symbols[role.number].constructor.get(),
              description.symbols[role.number].call};
    case AstRole::Kind::mark:
      return {&role, push_mark};
    case AstRole::Kind::variable:
      return {&role, push_variable<&AstStacks::marks>};
    case AstRole::Kind::declaration:
      return {&role, push_variable<&AstStacks::declared>};
    default:
      return {nullptr, do_nothing};
  }
}

std::string text_in(const Notation& notation, const Tree& tree, const Printer::ValueText& value) {
  std::string text;
  prepared_printer(tree.signature(), notation)->append(tree, text, value);
  return text;
}

bool needs_quotes(const std::string& value) {
  const auto is_special = [](char each) {
    return each <= ' ' || each > '~' || is_one_of(each, "()[]\"\\=");
  };
  return value.empty() || std::any_of(value.begin(), value.end(), is_special);
}

class FoldingPayloads : public Payloads, public std::enable_shared_from_this<FoldingPayloads> {
 public:
  FoldingPayloads(const AstPointer& language, int size)
      : Payloads(language->sources, size), language_(language), size_(size) {}

  Labels folded(const View& tree, NodeIndex node) override {
    const AstPointer language = language_.lock();
    const AstSymbol* top = language->constructor_of(tree[node].symbol);
    Labels leaves;
    if (top == nullptr || declared_by(*top)) return leaves;
    for (const SymbolId symbol : tree.signature().places[tree.place(node)].symbols) {
      const AstSymbol* leaf = language->constructor_of(symbol);
      if (leaf == nullptr || leaf->fold == nullptr) continue;
      const std::vector<TypeId>& types = language->description.types[leaf->folds].subtypes;
      if (std::count(types.begin(), types.end(), top->type) == 0) continue;
      const Sample subtree{make_tree(tree.owner(), tree.subtree(node)),
                           language,
                           shared_from_this(),
                           {},
                           size_,
                           false};
      try {
        leaves.push_back(
            {symbol, restore(symbol, leaf->fold(leaf->constructor.get(), subtree)).value()});
      } catch (const std::exception&) {  // the subtree has no value
      }
    }
    return leaves;
  }

 private:
  // `last_ast_tree` keeps the payloads, which must not keep the client's constructors alive.
  std::weak_ptr<const AstLanguage> language_;
  int size_;
};

}  // namespace

AstLanguage::AstLanguage(AstDescription given, const Options& given_options)
    : description(std::move(given)),
      options(given_options),
      shared(signature_of(description)),
      sampler(shared_sampler(shared->generated, options)) {
  if (description.makes_pairs) related = shared_relatives(shared->generated, options.max_depth());
  const std::size_t symbols = signature().symbols().size();
  steps.resize(symbols, {nullptr, do_nothing});
  sources->resize(symbols);
  // The last symbol of two related trees is the link above them.
  for (std::size_t index = 0; index < symbols - (related ? 1 : 0); ++index) {
    const auto symbol = static_cast<SymbolId>(index);
    steps[symbol] = step_for(shared->roles[symbol], description);
    const AstSymbol* constructor = constructor_of(symbol);
    if (constructor == nullptr || !constructor->payload) continue;
    (*sources)[symbol] = std::make_unique<GeneratorValues>(constructor->payload,
                                                           constructor->settings.takes_any_value);
  }
}

const AstSymbol* AstLanguage::constructor_of(SymbolId symbol) const {
  if (signature().symbols()[symbol].is_link()) return nullptr;
  const AstRole& role = shared->roles[symbol];
  return role.kind == AstRole::Kind::constructor ? &description.symbols[role.number] : nullptr;
}

std::string AstLanguage::readable_text(const Tree& tree, Payloads* payloads) const {
  return text_in(Notation::sexpr(), tree, [&](const Label& label) {
    const GeneratorValues* source = payloads->source(label.symbol);
    if (source == nullptr) return shared->roles[label.symbol].letter + std::to_string(label.value);
    std::string value = payloads->readable(label);
    if (source->kind() == PayloadKind::character) return value;
    const bool is_bare =
        source->kind() != PayloadKind::text && !needs_quotes(value) && !signature().find(value);
    return is_bare ? value : json_string(value);
  });
}

std::string AstLanguage::stored_text(const Tree& tree, Payloads* payloads) const {
  return text_in(stored_notation(), tree, [&](const Label& label) {
    const std::string value = payloads->stored(label);
    const bool is_plain_number = to_number<double>(value) && value.find('(') == std::string::npos;
    return is_plain_number ? value : json_string(value);
  });
}

Tree AstLanguage::read(std::string_view text, Payloads* payloads) const {
  const auto restore = [&](SymbolId symbol, const std::string& value) {
    return payloads->restore(symbol, value);
  };
  Labels labels = labels_of(read_plain(signature(), text, true, {}, restore));
  if (!repair(data_of(signature()), labels))
    throw Error("the tree has a variable that is not in scope");
  return make_tree(signature(), labels);
}

std::shared_ptr<Payloads> new_payloads(const AstPointer& language, int size) {
  if (!data_of(language->signature()).has_values) return nullptr;
  return std::make_shared<FoldingPayloads>(language, size);
}

AstPointer make_ast_language(AstDescription description, const Options& options) {
  return std::make_shared<const AstLanguage>(std::move(description), options);
}

}  // namespace rapidtree::detail
