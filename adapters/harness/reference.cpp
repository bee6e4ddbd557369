#include "adapters/harness/reference.hpp"

#include <rapidtree/error.hpp>

#include "adapters/harness/surrogates.hpp"
#include "gens/base/quoting.hpp"

namespace rapidtree::detail {

Tree Reference::read(const Language& language, const std::string& text,
                     const std::string& flags) const {
  if (!flags.empty()) throw Error("only a regex has flags");
  return language.parse(text);
}

Ruling Reference::on_rewrite(const Tree& /*original*/, const Tree& /*rewritten*/) const {
  throw Error("this language has no reference");
}

Ruling Reference::on_satisfiability(const Tree& /*formula*/, bool /*claim*/) const {
  throw Error("only a formula of ltl is satisfiable or not");
}

Ruling Reference::refuted_by(const Input& witness, const Tree& original,
                             const Tree& rewritten) const {
  const auto answer_of = [&](const Tree& tree) {
    return Json::parse(answers(tree, {witness})[0].value_or("null"));
  };
  return {Agreement::different, witness, answer_of(original), answer_of(rewritten)};
}

std::string text_of(const Input& input) {
  if (const auto* text = std::get_if<std::string>(&input)) return json_of_letters(*text);
  if (const auto* reals = std::get_if<Bindings>(&input)) return line_of(*reals);
  if (const auto* integers = std::get_if<IntegerBindings>(&input)) return line_of(*integers);
  const auto* lasso = std::get_if<Lasso>(&input);
  if (lasso == nullptr) return "null";
  Json word{{"prefix", lasso->prefix}};
  if (!lasso->cycle.empty()) word["cycle"] = lasso->cycle;
  return line_of(word);
}

}  // namespace rapidtree::detail
