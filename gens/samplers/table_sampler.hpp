// Exact sampling for any signature and any depth limit.
//
// The counts run to thousands of bits, so the table holds each one rounded UP to its leading bits,
// as mantissa · 2^exponent. An entry is then at least the sum of its terms. A choice takes a term
// with the chance term / entry, exactly, and in the slack that is left the whole tree starts over.
// Along a tree the entries cancel: its chance is weight / (the root's entry), the same for all.
#pragma once

#include <numeric>

#include <boost/container/small_vector.hpp>

#include <rapidtree/random.hpp>

#include "gens/counting/table.hpp"
#include "gens/tree/cells.hpp"

namespace rapidtree::detail {

/// `Bits` is 31 but in tests, where a few bits make the slack large enough to see.
template <int Bits>
struct UpperBound {
  static constexpr std::int32_t zero_exponent = -(1 << 28);
  // The bits dropped from the largest term, so that 2^16 terms add up within a word.
  static constexpr int headroom = Bits < 18 ? Bits - 1 : 17;

  /// Exact below 2^Bits.
  static UpperBound of(std::uint64_t integer) {
    if (integer == 0) return {};
    const int shift = Bits - bit_length(integer);
    return {static_cast<std::uint32_t>(integer << shift), -shift, 0};
  }

  template <class Term>
  static UpperBound sum(std::size_t count, Term term) {
    std::int32_t largest = zero_exponent;
    for (std::size_t i = 0; i < count; ++i) {
      largest = std::max(largest, term(i).first.exponent + term(i).second.exponent);
    }
    const std::int32_t unit = largest + headroom;
    std::uint64_t total = 0;
    for (std::size_t i = 0; i < count; ++i) total += units(term(i).first, term(i).second, unit);
    if (total == 0) return {};
    const int shift = bit_length(total) - Bits;
    return {static_cast<std::uint32_t>(((total - 1) >> shift) + 1), unit + shift, unit};
  }

  /// The product in units of 2^unit, rounded up.
  static std::uint64_t units(const UpperBound& a, const UpperBound& b, std::int32_t unit) {
    const std::uint64_t product = std::uint64_t{a.mantissa} * b.mantissa;
    const int shift = std::min(unit - a.exponent - b.exponent, 63);
    return product == 0 ? 0 : ((product - 1) >> shift) + 1;
  }

  /// The term chosen among those that this is the sum of; nothing in the slack.
  template <class Term>
  std::optional<std::size_t> choose(const Random& random, std::size_t count, Term term) const {
    std::uint64_t drawn = random.below(std::uint64_t{mantissa} << (exponent - unit));
    for (std::size_t step = 0; step < count; ++step) {
      // From both ends, where the weight lies (Flajolet, Zimmermann and Van Cutsem, 1994).
      const std::size_t i = step % 2 == 0 ? step / 2 : count - 1 - step / 2;
      const auto [a, b] = term(i);
      const std::uint64_t share = units(a, b, unit);
      if (drawn < share) {
        if (drawn + 1 < share || fills_last_unit(random, a, b)) return i;
        break;
      }
      drawn -= share;
    }
    return std::nullopt;
  }

  std::uint32_t mantissa = 0;
  std::int32_t exponent = zero_exponent;
  std::int32_t unit = 0;  // in which its terms were added

 private:
  static int bit_length(std::uint64_t word) { return 64 - __builtin_clzll(word); }

  // True with the part of the product's last unit that was not rounding.
  bool fills_last_unit(const Random& random, const UpperBound& a, const UpperBound& b) const {
    int shift = unit - a.exponent - b.exponent;
    for (; shift > 63; --shift) {
      if (random.below(2) == 1) return false;
    }
    const std::uint64_t whole = std::uint64_t{1} << shift;
    return random.below(whole) <= (std::uint64_t{a.mantissa} * b.mantissa - 1) % whole;
  }
};

template <int Bits = 31>
class TableSampler {
 public:
  using Bound = UpperBound<Bits>;

  TableSampler(const Layout& layout, Weights weights, std::size_t max_nodes,
               std::optional<std::size_t> max_depth)
      : weights_(std::move(weights)),
        table_(layout, max_nodes, max_depth,
               [&](const Layout::Group& group) { return Bound::of(weight_of(group)); }) {}

  std::size_t max_nodes() const { return table_.max_nodes(); }
  bool has_size(std::size_t nodes) const {
    return table_.at(table_.top(), Layout::root)[nodes].mantissa != 0;
  }

  /// `Out` is a TreeData, or anything else with its `size` and `set_id`.
  template <class Out>
  void sample_uniform(const Random& random, Out& tree) const {
    const auto choose = [&](const Task& task, std::size_t count, auto term) {
      return table_.at(task.layer, task.row)[task.nodes].choose(random, count, term);
    };
    while (!attempt(random, tree, choose)) {
    }
  }

  /// Symbols by weight and splits uniformly, among those that can be completed.
  template <class Out>
  void sample_bst(const Random& random, Out& tree) const {
    attempt(random, tree, [&](const Task& task, std::size_t count, auto term) {
      const Layout::Row& row = table_.layout().rows[task.row];
      return std::optional(pick(random, count, [&](std::size_t i) -> std::uint64_t {
        if (term(i).first.mantissa == 0 || term(i).second.mantissa == 0) return 0;
        return row.is_list() ? 1 : weight_of(row.groups[i]);
      }));
    });
  }

 private:
  struct Task {
    std::size_t layer;
    RowId row;
    std::size_t nodes;
  };

  std::uint64_t weight_of(const Layout::Group& group) const {
    std::uint64_t weight = 0;
    for (const SymbolId symbol : group.symbols) weight += weights_[symbol];
    return weight;
  }

  template <class Weight>
  static std::size_t pick(const Random& random, std::size_t count, Weight weight) {
    std::uint64_t total = 0;
    for (std::size_t i = 0; i < count; ++i) total += weight(i);
    std::size_t chosen = 0;
    for (std::uint64_t drawn = random.below(total); drawn >= weight(chosen);)
      drawn -= weight(chosen++);
    return chosen;
  }

  template <class Out, class Choose>
  bool attempt(const Random& random, Out& tree, Choose choose) const {
    boost::container::small_vector<Task, 64> tasks{{table_.top(), Layout::root, tree.size}};
    for (std::size_t next = 0; !tasks.empty();) {
      const Task task = tasks.back();
      tasks.pop_back();
      const std::optional<std::size_t> chosen = table_.with_terms(
          task.layer, task.row, task.nodes,
          [&](std::size_t count, auto term) { return choose(task, count, term); });
      if (!chosen) return false;
      const Layout::Row& row = table_.layout().rows[task.row];
      if (row.is_list()) {
        const std::size_t share = table_.first_share(row) + *chosen;
        tasks.push_back({task.layer, row.tail, task.nodes - share});
        tasks.push_back({task.layer, row.head, share});
        continue;
      }
      const Layout::Group& group = row.groups[*chosen];
      const auto weight = [&](std::size_t i) { return weights_[group.symbols[i]]; };
      tree.set_id(next++, group.symbols[pick(random, group.symbols.size(), weight)]);
      if (group.arguments == Layout::empty_list) continue;
      tasks.push_back(
          {table_.below(task.layer, group.cost), group.arguments, task.nodes - group.cost});
    }
    return true;
  }

  Weights weights_;
  Table<Bound> table_;
};

}  // namespace rapidtree::detail
