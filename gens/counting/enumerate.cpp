#include <rapidtree/enumerate.hpp>

#include <rapidtree/limits.hpp>

#include "gens/base/check_limit.hpp"
#include "gens/counting/skeletons.hpp"
#include "gens/tree/values.hpp"

namespace rapidtree {
namespace detail {

struct Skeletons::Shared {
  Shared(Signature owner, std::size_t nodes, std::optional<std::size_t> max_depth,
         std::vector<bool> marks)
      : signature(std::move(owner)),
        allowed(std::move(marks)),
        spec(data_of(signature)),
        table((spec.check_extent(nodes, max_depth), spec), nodes, max_depth,
              [&](const Specification::Group& group) {
                return Some{std::any_of(group.symbols.begin(), group.symbols.end(),
                                        [&](SymbolId symbol) { return allows(symbol); })};
              }) {}

  bool allows(SymbolId symbol) const { return allowed.empty() || allowed[symbol]; }

  Signature signature;
  std::vector<bool> allowed;
  Specification spec;
  Table<Some> table;
};

Skeletons::Skeletons(const Signature& signature, std::size_t nodes,
                     std::optional<std::size_t> max_depth, std::vector<bool> allowed)
    : shared_(std::make_shared<Shared>(signature, nodes, max_depth, std::move(allowed))),
      completions_(data_of(signature), shared_->table, nodes),
      nodes_(nodes) {}

bool Skeletons::extend_from(std::size_t first_symbol) {
  for (std::size_t id = first_symbol; id < data_of(shared_->signature).size(); ++id) {
    const auto symbol = static_cast<SymbolId>(id);
    if (!shared_->allows(symbol) || !completions_.after(symbol).any) continue;
    completions_.push(symbol);
    labels_.push_back({symbol, 0});
    return true;
  }
  return false;
}

bool Skeletons::next() {
  bool found = !std::exchange(started_, true) && nodes_ > 0 && extend_from(0);
  while (!found && !labels_.empty()) {
    const std::size_t last = labels_.back().symbol;
    labels_.pop_back();
    completions_.pop();
    found = extend_from(last + 1);
  }
  while (found && !completions_.is_whole()) extend_from(0);
  return found;
}

namespace {

// Counts up through the values like an odometer, the last node fastest.
bool next_values(const Signature& signature, Labels& labels) {
  for (auto label = labels.rbegin(); label != labels.rend(); ++label) {
    const Values& values = signature.symbols()[label->symbol].values();
    const Uint128 next = Uint128{value_rank(values, label->value)} + 1;
    const bool carries = next == listed_values(data_of(signature), label->symbol);
    label->value = value_at(values, carries ? 0 : static_cast<std::uint64_t>(next));
    if (!carries) return true;
  }
  return false;
}

}  // namespace
}  // namespace detail

Enumeration<Tree> enumerate(const Signature& signature, std::size_t nodes, const Options& options) {
  detail::check_limit(nodes, limits::enumerated_size, "nodes to enumerate");
  detail::require_countable(signature);
  return Enumeration<Tree>([signature, current = std::optional<Tree>(),
                            skeletons = detail::Skeletons(
                                signature, nodes, options.max_depth())]() mutable -> const Tree* {
    if (!current || !detail::next_values(signature, skeletons.labels())) {
      if (!skeletons.next()) return nullptr;
      for (detail::Label& label : skeletons.labels()) {
        label.value = detail::value_at(signature.symbols()[label.symbol].values(), 0);
      }
    }
    return &current.emplace(detail::make_tree(signature, skeletons.labels()));
  });
}

}  // namespace rapidtree
