// The part of gen::ast that does not depend on the client's types.
#include <iostream>

#include <rapidtree/detail/rapidcheck_internals.hpp>
#include <rapidtree/error.hpp>
#include <rapidtree/rapidcheck/ast.hpp>

#include "adapters/rapidcheck/ast_signature.hpp"
#include "adapters/rapidcheck/payloads.hpp"
#include "adapters/rapidcheck/tree_source.hpp"
#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/syntax/plain_notations.hpp"
#include "gens/syntax/printer.hpp"
#include "gens/tree/constraint.hpp"

namespace rapidtree {
namespace detail {

namespace {

void do_nothing(const void* /*constructor*/, AstStacks& /*stacks*/, Word /*value*/) {}

void push_mark(const void* role, AstStacks& stacks, Word /*value*/) {
  stacks.marks.push(static_cast<Word>(static_cast<const AstRole*>(role)->number));
}

template <ValueStack<Word> AstStacks::*Stack>
void push_variable(const void* role, AstStacks& stacks, Word name) {
  (stacks.*Stack).push(name * letters + static_cast<const AstRole*>(role)->letter);
}

}  // namespace

struct AstLanguage {
  // What building does at a node of one symbol.
  struct Step {
    const void* constructor = nullptr;
    decltype(AstSymbol::call) call = do_nothing;
  };

  AstLanguage(AstDescription given, const Options& options)
      : description(std::move(given)),
        shared(signature_of(description)),
        sampler(shared_sampler(shared->signature, options)) {
    if (description.makes_pairs) related = shared_relatives(shared->signature, options.max_depth());
    for (const AstRole& role : shared->roles) {
      const bool is_constructor = role.kind == AstRole::Kind::constructor;
      steps.push_back(step_for(role));
      sources->push_back(is_constructor ? description.symbols[role.number].payload : nullptr);
    }
    steps.resize(signature().symbols().size());  // for the link above two related trees
    sources->resize(steps.size());
  }

  Step step_for(const AstRole& role) const {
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
        return {};
    }
  }

  const Signature& signature() const {
    return related ? related->joined_signature() : shared->signature;
  }

  AstDescription description;
  std::shared_ptr<const AstSignature> shared;
  Sampler sampler;
  std::shared_ptr<const RelatedTrees> related;
  std::vector<Step> steps;
  std::shared_ptr<PayloadSources> sources = std::make_shared<PayloadSources>();
};

namespace {

// Not the whole sample, which would keep the client's constructors alive.
thread_local std::optional<Tree> last_tree;
thread_local std::shared_ptr<Payloads> last_payloads;

std::string text_of(const Sample& sample, const Notation& notation,
                    const Printer::ValueText& value_text) {
  std::string text;
  prepared_printer(sample.tree.signature(), notation)->append(sample.tree, text, value_text);
  return text;
}

std::string stored_text(const Sample& sample) {
  return text_of(sample, stored_notation(), [&](const Label& label) {
    const std::string value = sample.payloads->stored(label);
    const bool is_plain_number = to_number<double>(value) && value.find('(') == std::string::npos;
    return is_plain_number ? value : json_string(value);
  });
}

std::string line_of(const Sample& sample) { return "generated: " + sample.shown(); }

struct AstPresenter : TreePresenter {
  Sample value(const Tree& tree) const {
    Sample sample{tree, language, payloads, random, size, is_candidate || draw.replay() != nullptr};
    last_tree = tree;
    last_payloads = payloads;
    draw.use(sample, stored_text);
    if (language->description.logs_trees) log(sample);
    return sample;
  }

  void log(const Sample& sample) const {
    was_an_argument = was_an_argument || current_caller() == Caller::arguments;
    if (!was_an_argument) return sample.log();
    log_to_property(random, [&] { return line_of(sample); });
  }

  std::shared_ptr<ValueRules> value_rules() const { return payloads; }

  AstPresenter for_candidate() const {
    AstPresenter next = *this;
    next.is_candidate = true;
    next.was_an_argument = false;
    return next;
  }

  std::shared_ptr<const AstLanguage> language;
  std::shared_ptr<Payloads> payloads;
  rc::Random random;
  int size;
  bool is_candidate = false;
  mutable bool was_an_argument = false;
};

Tree drawn_or_stored(const AstLanguage& language, const Draw& draw, int size, Payloads* payloads) {
  if (const std::string* stored = draw.replay()) {
    const auto restore = [&](SymbolId symbol, const std::string& text) {
      return payloads->restore(symbol, text);
    };
    Tree tree = read_plain(language.signature(), *stored, true, {}, restore);
    Labels labels = labels_of(tree);
    if (!repair(data_of(tree.signature()), labels))
      throw Error("the stored tree has a variable that is not in scope");
    return make_tree(tree.signature(), labels);
  }
  const Tree tree = draw_at_size(language.sampler, draw, size);
  return language.related ? language.related->with_a_relative(Rng(draw.seed(), 1), tree) : tree;
}

}  // namespace

const Payload& Sample::payload(Word value) const { return payloads->at({0, value}); }

void Sample::build(AstStacks& stacks) const {
  const TreeData& data = data_of(tree);
  const AstLanguage::Step* const steps = language->steps.data();
  for (std::size_t node = data.size; node-- > 0;) {
    const AstLanguage::Step& step = steps[data.id(node)];
    step.call(step.constructor, stacks, data.word(node));
  }
}

std::string Sample::shown() const {
  return text_of(*this, Notation::sexpr(), [&](const Label& label) {
    const char letter = language->shared->roles[label.symbol].letter;
    return letter != 0 ? letter + std::to_string(label.value) : payloads->at(label).shown();
  });
}

Tree Sample::plain_tree() const { return detail::plain_tree(tree, payloads.get()); }

void Sample::log() const {
  if (current_caller() == Caller::property) log_to_property(random, [&] { return line_of(*this); });
}

void Sample::log_unbuilt() const {
  if (current_caller() == Caller::arguments) std::cerr << line_of(*this) + "\n";
  log();
}

rc::Gen<Sample> ast_samples(AstDescription description, const Options& options) {
  const auto language = std::make_shared<const AstLanguage>(std::move(description), options);
  return [=](const rc::Random& random, int size) {
    std::shared_ptr<Payloads> payloads;
    if (data_of(language->signature()).has_values) {
      payloads = std::make_shared<Payloads>(language->sources, size);
    }
    const Draw draw(random, "tree");
    Tree tree = drawn_or_stored(*language, draw, size, payloads.get());
    return rc::makeShrinkable<TreeShrinkable<AstPresenter>>(
        AstPresenter{{options, draw}, language, std::move(payloads), random, size},
        std::move(tree));
  };
}

}  // namespace detail

Tree gen::last_ast_tree() {
  if (!detail::last_tree) throw Error("gen::ast has built no value on this thread yet");
  return detail::plain_tree(*detail::last_tree, detail::last_payloads.get());
}

}  // namespace rapidtree
