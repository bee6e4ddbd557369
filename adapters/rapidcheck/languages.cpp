// Generators of the built-in languages, and of their inputs.
#include <rapidtree/rapidcheck.hpp>

#include "adapters/rapidcheck/list_shrinkable.hpp"
#include "adapters/rapidcheck/tree_source.hpp"
#include "gens/base/memo.hpp"
#include "gens/base/quoting.hpp"
#include "gens/languages/inputs.hpp"
#include "gens/mutate/variants.hpp"

namespace rapidtree {
namespace detail {

struct ExpressionAccess {
  template <class Self>
  static const auto& round(const Expression<Self>& expression) {
    return expression.round_;
  }

  template <class Self>
  static Self make(const Tree& tree, const std::shared_ptr<const InputRound>& round) {
    Self expression(tree);
    expression.round_ = round;
    return expression;
  }
};

namespace {

// RapidCheck draws a property's later picks anew, from the same bits, for each candidate of an
// earlier one. So the candidates are offered again, in a round for each of the retried inputs.
template <class Value>
struct ExpressionPresenter : TreePresenter {
  Value value(const Tree& tree) const {
    use(tree);
    return ExpressionAccess::make<Value>(tree, round);
  }

  ExpressionPresenter for_candidate() const {
    auto next = std::make_shared<InputRound>();
    next->number = round->number + rounds_offered;
    if (rounds_offered == 0) {
      next->plain = round->plain;
    } else if (rounds_offered <= plain_inputs) {
      next->plain = rounds_offered - 1;
    }
    return {{limits, draw}, std::move(next)};
  }

  bool next_round() { return round->asked && ++rounds_offered <= retried_inputs; }

  std::shared_ptr<const InputRound> round = std::make_shared<InputRound>();
  unsigned rounds_offered = 0;
};

template <class Value>
rc::Gen<Value> expressions(const Language& language, const Options& options) {
  return [language, sampler = shared_sampler(language.signature(), options)](
             const rc::Random& random, int size) {
    const Draw draw(random, "tree");
    return rc::makeShrinkable<TreeShrinkable<ExpressionPresenter<Value>>>(
        ExpressionPresenter<Value>{{sampler.options(), draw}},
        draw.replay() != nullptr ? language.parse(*draw.replay(), "sexpr")
                                 : draw_at_size(sampler, draw, size));
  };
}

// A regression file keeps the text itself, which outlives changes to the grammar.
struct TextPresenter : TreePresenter {
  std::string value(const Tree& tree) const {
    std::string text = language.str(tree);
    draw.use(text, json_string);
    return text;
  }

  TextPresenter for_candidate() const { return *this; }

  Language language;
};

template <class Value, class Input>
rc::Gen<Input> inputs(const Value& expression, const InputKind<Value, Input>& kind) {
  const std::shared_ptr<const InputRound>& round = ExpressionAccess::round(expression);
  if (round) round->asked = true;
  const unsigned which = round ? round->plain.value_or(plain_inputs) : plain_inputs;
  const unsigned number = round ? round->number : 0;
  const auto edit = [=](const Input& input, std::size_t step) {
    return kind.edited(expression, input, step);
  };
  return [=](const rc::Random& random, int size) {
    return drawn_or_replayed(random, edit, [&](std::uint64_t seed) {
      return kind.retried(expression, which, Rng(seed, number), size_from(size));
    });
  };
}

}  // namespace
}  // namespace detail

namespace {

// `draw_tree` takes the draw and RapidCheck's size.
template <class DrawTree>
rc::Gen<std::string> texts_by(const Language& language, const Options& options,
                              DrawTree draw_tree) {
  return [=](const rc::Random& random, int size) {
    const detail::Draw draw(random, "tree");
    if (const std::string* stored = draw.replay()) {
      std::size_t offset = 0;
      draw.use(*stored, [](const std::string& line) { return line; });
      return rc::shrinkable::just(detail::read_json_string(*stored, offset));
    }
    return rc::makeShrinkable<detail::TreeShrinkable<detail::TextPresenter>>(
        detail::TextPresenter{{options, draw}, language}, draw_tree(draw, size));
  };
}

}  // namespace

namespace gen {

rc::Gen<std::string> text(const Language& language, const Options& options) {
  const Sampler sampler = detail::shared_sampler(language.signature(), options);
  return texts_by(language, sampler.options(), [sampler](const detail::Draw& draw, int size) {
    return detail::draw_at_size(sampler, draw, size);
  });
}

rc::Gen<std::string> text(const Samples& samples, const Options& options) {
  using detail::Variants;
  const SizeRange sizes = options.nodes().value_or(Variants::usual_sizes);
  // A property makes its generator anew for each case. The first tree stands for all, and is kept.
  using Entry = std::pair<Tree, std::shared_ptr<const Variants>>;
  static detail::Memo<Entry> memo;
  const Tree& first = samples.trees()[0];
  const auto variants =
      memo.get(detail::MemoKey().add(&detail::data_of(first)).add(sizes.min).add(sizes.max),
               [&] {
                 return Entry(first, std::make_shared<const Variants>(
                                         samples.language().signature(),
                                         samples.language().dialect(), samples.trees(), sizes));
               })
          .second;
  return texts_by(samples.language(), options, [variants](const detail::Draw& draw, int /*size*/) {
    return variants->draw(Rng(draw.seed()));
  });
}

rc::Gen<Regex> regex(const RegexOptions& language, const Options& options) {
  return detail::expressions<Regex>(language.language(), options);
}

rc::Gen<Regex> regex(const Options& options) {
  return detail::expressions<Regex>(RegexOptions().language(), options);
}

rc::Gen<Ltl> ltl(const LtlOptions& language, const Options& options) {
  return detail::expressions<Ltl>(language.language(), options);
}

rc::Gen<Ltl> ltl(const Options& options) {
  return detail::expressions<Ltl>(LtlOptions().language(), options);
}

rc::Gen<Arith> arith(const ArithOptions& language, const Options& options) {
  return detail::expressions<Arith>(language.language(), options);
}

rc::Gen<Arith> arith(const Options& options) {
  return detail::expressions<Arith>(ArithOptions().language(), options);
}

rc::Gen<std::string> input_for(const Regex& regex) {
  return detail::inputs(regex, detail::regex_texts);
}

rc::Gen<Lasso> input_for(const Ltl& formula) { return detail::inputs(formula, detail::lassos); }

rc::Gen<Lasso> finite_input_for(const Ltl& formula) {
  return detail::inputs(formula, detail::finite_traces);
}

rc::Gen<Bindings> input_for(const Arith& expression) {
  return detail::inputs(expression, detail::real_bindings);
}

rc::Gen<IntegerBindings> integer_input_for(const Arith& expression) {
  return detail::inputs(expression, detail::integer_bindings);
}

}  // namespace gen
}  // namespace rapidtree
