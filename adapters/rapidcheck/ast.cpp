// The part of gen::ast that does not depend on the client's types.
#include <algorithm>
#include <limits>

#include <rapidtree/detail/rapidcheck_internals.hpp>
#include <rapidtree/error.hpp>
#include <rapidtree/rapidcheck/ast.hpp>

#include "adapters/rapidcheck/payloads.hpp"
#include "adapters/rapidcheck/tree_source.hpp"
#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/counting/review.hpp"
#include "gens/syntax/plain_notations.hpp"
#include "gens/syntax/printer.hpp"
#include "gens/tree/values.hpp"

namespace rapidtree {
namespace detail {
namespace {

thread_local std::optional<Tree> last_tree;
thread_local std::uint64_t trees_drawn = 0;

std::string stored_text(const Sample& sample) {
  std::string text;
  Printer(sample.tree.signature(), stored_notation())
      .append(sample.tree, text, [&](const Cell& cell) {
        const std::string value = sample.payloads->stored(cell.value);
        const bool is_plain_number =
            to_number<double>(value) && value.find('(') == std::string::npos;
        return is_plain_number ? value : json_string(value);
      });
  return text;
}

struct AstPresenter : TreePresenter {
  Sample value(const Tree& tree) const {
    Sample sample{tree, payloads};
    last_tree = tree;
    draw.use([sample] { return stored_text(sample); });
    if (log_printer) {
      log_to_property(serial, [&] {
        std::string line = "generated: ";
        log_printer->append(sample.tree, line,
                            [&](const Cell& cell) { return (*payloads)[cell.value].shown(); });
        return line;
      });
    }
    return sample;
  }

  std::shared_ptr<ValueRules> value_rules() const { return payloads; }
  AstPresenter for_candidate() const { return *this; }

  std::shared_ptr<Payloads> payloads;
  std::shared_ptr<const Printer> log_printer;
  std::uint64_t serial;  // counts the trees drawn on this thread
};

Signature signature_of(const std::vector<AstSymbol>& described,
                       std::vector<std::string> sort_names) {
  for (auto name = sort_names.begin(); name != sort_names.end(); ++name) {
    std::replace(name->begin(), name->end(), '|', '/');
    // Types of different scopes may show alike, and all do without RTTI.
    while (std::find(sort_names.begin(), name, *name) != name) *name += '\'';
  }
  std::vector<Symbol> symbols;
  for (const AstSymbol& each : described) {
    std::vector<Sort> operands;
    operands.reserve(each.operands.size());
    for (const std::size_t sort : each.operands) operands.emplace_back(sort_names[sort]);
    const Symbol symbol = Symbol(each.name, sort_names[each.sort], operands).weight(each.weight);
    symbols.push_back(each.payload ? symbol.values(Integers{0, std::numeric_limits<Word>::max()})
                                   : symbol);
  }
  return {std::move(symbols), sort_names[0]};
}

// The sampler's random values become the seeds of the payloads.
Tree with_payloads(const Tree& tree, const PayloadSources& sources, Payloads& payloads) {
  Cells cells = cells_of(tree);
  for (Cell& cell : cells) {
    if (sources[cell.symbol])
      cell.value = payloads.draw(cell.symbol, static_cast<std::uint64_t>(cell.value));
  }
  return make_tree(tree.signature(), cells);
}

}  // namespace

const Payload& Sample::payload(std::size_t node) const {
  return (*payloads)[data_of(tree).word(node)];
}

rc::Gen<Sample> ast_samples(const std::vector<AstSymbol>& symbols,
                            std::vector<std::string> sort_names, const Options& options,
                            bool logs_trees) {
  const Signature signature = signature_of(symbols, std::move(sort_names));
  warn_of_remarks(signature);
  const auto sources = std::make_shared<PayloadSources>();
  for (const AstSymbol& symbol : symbols) sources->push_back(symbol.payload);
  const auto printer =
      logs_trees ? std::make_shared<Printer>(signature, Notation::sexpr()) : nullptr;
  return [=, sampler = Sampler(signature, options)](const rc::Random& random, int size) {
    const auto payloads =
        data_of(signature).has_values ? std::make_shared<Payloads>(sources, size) : nullptr;
    const Draw draw(random, "tree");
    const std::string* stored = draw.replay();
    const auto restore = [&](SymbolId symbol, const std::string& text) {
      return payloads->restore(symbol, text);
    };
    Tree tree = stored ? read_plain(signature, *stored, true, {}, restore)
                       : draw_at_size(sampler, draw, size);
    if (payloads && !stored) tree = with_payloads(tree, *sources, *payloads);
    return rc::makeShrinkable<TreeShrinkable<AstPresenter>>(
        AstPresenter{{options, draw}, payloads, printer, ++trees_drawn}, std::move(tree));
  };
}

}  // namespace detail

Tree gen::last_ast_tree() {
  if (!detail::last_tree) throw Error("gen::ast has built no value on this thread yet");
  return *detail::last_tree;
}

}  // namespace rapidtree
