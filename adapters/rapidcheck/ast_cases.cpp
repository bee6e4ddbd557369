// The cases of an `Ast` that do not come from RapidCheck: one that is given, and all the small
// ones.
#include <algorithm>

#include <rapidtree/error.hpp>
#include <rapidtree/limits.hpp>

#include "adapters/rapidcheck/ast_language.hpp"
#include "gens/base/check_limit.hpp"
#include "gens/base/quoting.hpp"
#include "gens/counting/skeletons.hpp"
#include "gens/shrink/shrinker.hpp"
#include "gens/tree/constraint.hpp"

namespace rapidtree::detail {
namespace {

// Counts up through the values of a skeleton like an odometer, the last node fastest.
class ValueCounter {
 public:
  ValueCounter(const SignatureData& signature, Labels& labels, Payloads* payloads,
               std::size_t values_each)
      : labels_(labels) {
    // A binder takes the next name at most, and a variable one of those before it.
    Word names = 0;
    for (std::size_t node = 0; node < labels.size(); ++node) {
      const SymbolId symbol = labels[node].symbol;
      if (signature.has_value[symbol] == 0) continue;
      Digit& digit = digits_.emplace_back(Digit{node});
      if (payloads->source(symbol) == nullptr) {
        names += signature.arity[symbol];
        for (Word name = 0; name < names; ++name) digit.values.push_back(name);
      } else {
        for (std::size_t rank = 0; rank < values_each && payloads->listed(symbol, rank); ++rank)
          digit.values.push_back(*payloads->listed(symbol, rank));
      }
      labels[node].value = digit.values.at(0);
    }
  }

  bool next() {
    for (auto digit = digits_.rbegin(); digit != digits_.rend(); ++digit) {
      digit->rank = (digit->rank + 1) % digit->values.size();
      labels_[digit->node].value = digit->values[digit->rank];
      if (digit->rank != 0) return true;
    }
    return false;
  }

 private:
  struct Digit {
    std::size_t node;
    std::vector<Word> values{};
    std::size_t rank = 0;
  };

  Labels& labels_;
  std::vector<Digit> digits_;
};

}  // namespace

Sample read_sample(const AstPointer& language, std::string_view text) {
  const std::shared_ptr<Payloads> payloads = new_payloads(language);
  return sample_of(language->read(text, payloads.get()), language, payloads);
}

Sample shrink_sample(const Sample& first, const SampleTest& fails) {
  if (!fails(first)) throw Error(quote(first.shown()) + " does not fail, so it cannot be shrunk");
  const auto sample = [&](const Shrinker& each) {
    return sample_of(each.tree(), first.language, first.payloads);
  };
  Shrinker best(first.tree, first.language->options, first.payloads);
  while (std::optional<Shrinker> candidate = best.next()) {
    if (fails(sample(*candidate))) best = std::move(*candidate);
  }
  return sample(best);
}

bool visit_samples(const AstPointer& language, std::size_t nodes, std::size_t values_each,
                   const SampleTest& visit) {
  check_limit(nodes, limits::enumerated_size, "nodes to enumerate");
  check_limit(values_each, ValueRules::ranked_numbers, "values of each payload");
  if (values_each == 0) throw Error("each payload needs at least one value");
  const Signature& signature = language->shared->generated;
  const std::shared_ptr<Payloads> payloads = new_payloads(language);
  for (Skeletons skeletons(signature, nodes, language->options.max_depth()); skeletons.next();) {
    Labels labels = skeletons.labels();
    ValueCounter values(data_of(signature), labels, payloads.get(), values_each);
    do {
      Labels repaired = labels;
      if (!repair(data_of(signature), repaired) || repaired != labels) continue;
      if (!visit(sample_of(make_tree(signature, labels), language, payloads))) return false;
    } while (values.next());
  }
  return true;
}

}  // namespace rapidtree::detail
