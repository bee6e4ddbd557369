// What the references of the built-in languages share.
#pragma once

#include "adapters/harness/reference.hpp"

namespace rapidtree::detail {

inline constexpr std::size_t input_size = 40;  // as RapidCheck's size

/// What follows from the kind of input.
template <class Expression, class OwnInput>
class ReferenceOf : public Reference {
 public:
  explicit ReferenceOf(InputKind<Expression, OwnInput> kind) : kind_(kind) {}

  bool has_reference() const override { return true; }

  Inputs draw_inputs(const Tree& tree, const Random& random, std::size_t count) const override {
    Inputs inputs;
    while (inputs.size() < count)
      inputs.emplace_back(kind_.draw(Expression(tree), random, input_size));
    return inputs;
  }

  Input simplest_input(const Tree& tree) const override { return kind_.plain(Expression(tree), 0); }

  Inputs inputs_to_retry(const Tree& tree) const override {
    Rng rng(0);
    Inputs inputs;
    for (unsigned which = 0; which < retried_inputs; ++which)
      inputs.emplace_back(kind_.retried(Expression(tree), which, rng, input_size));
    return inputs;
  }

  Inputs simpler_inputs(const Tree& tree, const Input& input) const override {
    const auto edit = [&](const OwnInput& own, std::size_t which) {
      return kind_.edited(Expression(tree), own, which);
    };
    Inputs inputs;
    for (std::size_t which = 0;
         auto simpler = next_smaller(std::get<OwnInput>(input), which, edit);)
      inputs.emplace_back(std::move(*simpler));
    return inputs;
  }

 protected:
  InputKind<Expression, OwnInput> kind_;
};

}  // namespace rapidtree::detail
