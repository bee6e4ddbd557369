// How many ways there are to finish the start of a tree in preorder. Enumerating asks whether
// there is one; ranking asks how many.
#pragma once

#include <memory>
#include <vector>

#include "gens/counting/table.hpp"

namespace rapidtree::detail {

template <class Number>
class Completions {
 public:
  /// Starts with no symbol chosen, for trees of `nodes` nodes.
  Completions(const SignatureData& signature, const Table<Number>& table, std::size_t nodes)
      : signature_(&signature), table_(&table) {
    Series nothing(nodes + 1);
    nothing[0] = Number::of(1);
    places_.push_back(
        {Specification::root, table.top(), none, std::make_shared<Series>(std::move(nothing))});
    steps_.push_back({0, 1, nodes});
  }

  bool is_whole() const { return steps_.back().next_place == none; }

  /// The ways to finish if `symbol` comes next.
  Number after(SymbolId symbol) const {
    const Place& place = places_[steps_.back().next_place];
    const std::optional<RowId> arguments = table_->spec().rows[place.row].arguments_of(symbol);
    const std::size_t cost = signature_->cost[symbol];
    const bool is_too_deep = table_->top() != 0 && place.layer < cost;
    if (!arguments || is_too_deep || steps_.back().nodes_left < cost) return {};
    return product(table_->at(table_->below(place.layer, cost), *arguments), *place.later,
                   steps_.back().nodes_left - cost);
  }

  void push(SymbolId symbol) {
    const Place place = places_[steps_.back().next_place];
    const std::size_t layer = table_->below(place.layer, signature_->cost[symbol]);
    const std::size_t nodes_left = steps_.back().nodes_left - signature_->cost[symbol];
    const std::size_t first = places_.size();
    const RowId arguments = table_->spec().rows[place.row].arguments_of(symbol).value();
    for (RowId list = arguments; list != Specification::empty_list;) {
      const Specification::Row& row = table_->spec().rows[list];
      if (!row.is_list()) {
        places_.push_back({list, layer, place.following, place.later});
        break;
      }
      auto later = std::make_shared<Series>(nodes_left + 1);
      for (std::size_t nodes = 0; nodes < later->size(); ++nodes) {
        (*later)[nodes] = product(table_->at(layer, row.tail), *place.later, nodes);
      }
      places_.push_back({row.head, layer, places_.size() + 1, std::move(later)});
      list = row.tail;
    }
    steps_.push_back(
        {places_.size() > first ? first : place.following, places_.size(), nodes_left});
  }

  void pop() {
    steps_.pop_back();
    places_.resize(steps_.back().places);
  }

 private:
  using Series = std::vector<Number>;  // indexed by nodes

  // A place that waits for its subtree.
  struct Place {
    RowId row;
    std::size_t layer;
    std::size_t following;
    std::shared_ptr<const Series> later;  // counts the ways to fill all the places after it
  };

  struct Step {
    std::size_t next_place;
    std::size_t places;
    std::size_t nodes_left;
  };

  static Number product(const Number* first, const Series& second, std::size_t nodes) {
    return Number::sum(nodes + 1, [&](std::size_t i) {
      return std::pair<const Number&, const Number&>(first[i], second[nodes - i]);
    });
  }

  static constexpr std::size_t none = ~std::size_t{0};

  const SignatureData* signature_;
  const Table<Number>* table_;
  std::vector<Place> places_;
  std::vector<Step> steps_;
};

}  // namespace rapidtree::detail
