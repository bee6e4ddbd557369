// The part of gen::ast that does not depend on the client's types.
#include <iostream>

#include <rapidtree/detail/rapidcheck_internals.hpp>
#include <rapidtree/error.hpp>
#include <rapidtree/rapidcheck/ast.hpp>

#include "adapters/rapidcheck/ast_language.hpp"
#include "adapters/rapidcheck/tree_source.hpp"
#include "gens/base/compiler.hpp"

namespace rapidtree {
namespace detail {
namespace {

// Not the whole sample, which would keep the client's constructors alive.
thread_local PerThread<std::optional<Tree>> last_tree;
thread_local PerThread<std::shared_ptr<Payloads>> last_payloads;

std::string stored_text(const Sample& sample) {
  return sample.language->stored_text(sample.tree, sample.payloads.get());
}

std::string line_of(const Sample& sample) { return "generated: " + sample.shown(); }

struct AstPresenter : TreePresenter {
  Sample value(const Tree& tree) const {
    Sample sample{tree, language, payloads, random, size, is_candidate || draw.replay() != nullptr};
    last_tree.value = tree;
    last_payloads.value = payloads;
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
  if (const std::string* stored = draw.replay()) return language.read(*stored, payloads);
  Tree tree = draw_at_size(language.sampler, draw, size);
  if (language.related) return language.related->with_a_relative(Rng(draw.seed(), 1), tree);
  if (tree.signature().symbols().size() == language.steps.size()) return tree;
  return make_tree(language.signature(), labels_of(tree));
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

std::string Sample::shown() const { return language->readable_text(tree, payloads.get()); }

Tree Sample::plain_tree() const { return detail::plain_tree(tree, payloads.get()); }

void Sample::log() const {
  if (current_caller() == Caller::property) log_to_property(random, [&] { return line_of(*this); });
}

void Sample::log_unbuilt() const {
  if (current_caller() == Caller::arguments) std::cerr << line_of(*this) + "\n";
  log();
}

rc::Gen<Sample> ast_samples(const AstPointer& language) {
  return [=](const rc::Random& random, int size) {
    std::shared_ptr<Payloads> payloads = new_payloads(language, size);
    const Draw draw(random, "tree");
    Tree tree = drawn_or_stored(*language, draw, size, payloads.get());
    return rc::makeShrinkable<TreeShrinkable<AstPresenter>>(
        AstPresenter{{language->options, draw}, language, std::move(payloads), random, size},
        std::move(tree));
  };
}

}  // namespace detail

Tree gen::last_ast_tree() {
  if (!detail::last_tree.value) throw Error("gen::ast has built no value on this thread yet");
  return detail::plain_tree(*detail::last_tree.value, detail::last_payloads.value.get());
}

}  // namespace rapidtree
