#include "gens/mutate/related.hpp"

#include "gens/base/text.hpp"
#include "gens/tree/constraint.hpp"

namespace rapidtree::detail {
namespace {

std::pair<Labels, Labels> halves(const SignatureData& joined, const Labels& labels) {
  const auto middle = labels.begin() + subtree_ends(joined, labels)[1];
  return {{labels.begin() + 1, middle}, {middle, labels.end()}};
}

Labels under_link(SymbolId link, const Labels& first, const Labels& second) {
  Labels labels{{link, 0}};
  labels.insert(labels.end(), first.begin(), first.end());
  labels.insert(labels.end(), second.begin(), second.end());
  return labels;
}

// Holds each half to the constraint of its own signature.
class EachHalf : public TreeRules {
 public:
  explicit EachHalf(Signature half) : half_(std::move(half)) {}

  bool ties_values(const SignatureData& /*joined*/) const override {
    return own().ties_values(data_of(half_));
  }

  bool repair(const SignatureData& joined, Labels& labels) const override {
    auto [first, second] = halves(joined, labels);
    if (!own().repair(data_of(half_), first) || !own().repair(data_of(half_), second)) return false;
    labels = under_link(labels[0].symbol, first, second);
    return true;
  }

 private:
  const TreeRules& own() const { return *data_of(half_).constraint.ties; }

  Signature half_;
};

Signature join(const Signature& half) {
  const Sort both("@related");
  std::vector<Symbol> symbols = half.symbols();
  symbols.push_back(LinkAccess::make({"@related", both, {half.root(), half.root()}}));
  Constraint constraint = data_of(half).constraint;
  constraint.contexts = nullptr;  // only halves are drawn
  if (constraint.ties) constraint.ties = std::make_shared<EachHalf>(half);
  return make_signature(std::move(symbols), both, constraint);
}

}  // namespace

RelatedTrees::RelatedTrees(const Signature& signature, std::optional<std::size_t> max_depth)
    : signature_(signature),
      joined_(join(signature)),
      mutations_(signature),
      max_depth_(max_depth) {}

Tree RelatedTrees::with_a_relative(const Random& random, const Tree& tree) const {
  constexpr int attempts = 30;
  Tree relative = tree;
  std::uint64_t edits = random.below(3) == 0 ? 0 : 1 + random.below(2) * random.below(3);
  for (int attempt = 0; attempt < attempts && edits > 0; ++attempt) {
    const std::optional<Tree> edited = mutations_.mutate(random, relative);
    if (!edited || edited->depth() > max_depth_.value_or(edited->size())) continue;
    relative = *edited;
    --edits;
  }
  const auto link = static_cast<SymbolId>(data_of(signature_).size());
  return make_tree(joined_, under_link(link, labels_of(tree), labels_of(relative)));
}

std::pair<Tree, Tree> RelatedTrees::split(const Tree& joined) const {
  const auto [first, second] = halves(data_of(joined_), labels_of(joined));
  return {make_tree(signature_, first), make_tree(signature_, second)};
}

}  // namespace rapidtree::detail
