// An incremental tableau, after Kesten, Manna, McGuire and Pnueli, "A decision algorithm for full
// propositional temporal logic" (1993).
//
// An edge is one letter of a word, with the truth there of each subformula so far. A state is what
// one letter must know of the next and of the last: one bit for each temporal subformula. So such a
// subformula splits each state in two, and each edge gives two that agree with `unfold`.
//
// Unfolding alone would let `F a` hold for ever without `a`. So each operator that is a fixed point
// has a fairness condition, which an infinite path must meet again and again. Every word then has
// just one fair path, and that tells the truth. After each split, what lies on no fair path is
// dropped. This keeps the graph small, and two formulas that mean the same hardly add to each
// other.
#include "gens/languages/ltl/tableau.hpp"

#include <bitset>

#include <rapidtree/limits.hpp>

#include "gens/languages/ltl/digraph.hpp"
#include "gens/languages/ltl/truth.hpp"

namespace rapidtree::detail {
namespace {

class Tableau {
 public:
  using Id = Subformulas::Id;

  Tableau(const Subformulas& subformulas, Words words)
      : subformulas_(subformulas.all()), words_(words) {}

  /// Its operands must have been added. False if the graph would grow past the limit.
  bool add(Id id) {
    const Subformulas::Entry& entry = subformulas_[id];
    const bool is_atom = entry.meaning == LtlOperator::atom;
    const Tense tense =
        tense_of(entry.meaning, entry.meaning <= LtlOperator::falsity || is_atom ? 0 : 1);
    if (!is_atom && tense == Tense::none) {
      for (EdgeLabel& label : labels_) label.holds[id] = unfolded(entry, label, false);
      return true;
    }
    if (2 * edges_.size() > limits::tableau_edges) return false;
    if (is_atom) {
      add_atom(id);
    } else {
      split(id, tense);
      prune();
    }
    return true;
  }

  std::optional<Lasso> word_that_satisfies(Id goal) const {
    // After pruning, each edge lies on a fair path.
    for (EdgeId edge = 0; edge < edges_.size(); ++edge) {
      if (is_initial_[edges_[edge].from] && labels_[edge].holds[goal]) return word_from(edge);
    }
    return std::nullopt;
  }

 private:
  using Bits = std::bitset<limits::tableau_subformulas>;
  using StateId = Digraph::NodeId;
  using EdgeId = Digraph::EdgeId;
  using StateSet = Digraph::NodeSet;
  using Path = std::vector<EdgeId>;

  // Both are by subformula.
  struct EdgeLabel {
    Bits holds;
    Bits is_fair;
  };

  static bool unfolded(const Subformulas::Entry& entry, const EdgeLabel& label, bool beside) {
    return unfold(entry.meaning, label.holds[entry.first], label.holds[entry.second], beside);
  }

  static bool is_a_step(LtlOperator meaning) {
    return meaning == LtlOperator::next ||
           (meaning >= LtlOperator::strong_next && meaning <= LtlOperator::weak_yesterday);
  }

  void add_atom(Id id) {
    const std::size_t count = edges_.size();
    for (std::size_t edge = 0; edge < count; ++edge) {
      edges_.push_back(edges_[edge]);
      labels_.push_back(labels_[edge]);
      labels_.back().holds[id] = true;
    }
  }

  // An edge gets the new bit from one side, the later for a future operator, and gives it to the
  // other. For a step the bit is the truth of its operand, and else that of the subformula itself.
  void split(Id id, Tense tense) {
    const Subformulas::Entry& entry = subformulas_[id];
    const bool undecided = holds_if_undecided(entry.meaning);
    const bool steps = is_a_step(entry.meaning);
    const bool is_future = tense == Tense::future;
    std::vector<Digraph::Edge> edges;
    std::vector<EdgeLabel> labels;
    edges.reserve(2 * edges_.size());
    labels.reserve(2 * edges_.size());
    for (std::size_t edge = 0; edge < edges_.size(); ++edge) {
      for (const bool got : {false, true}) {
        EdgeLabel& label = labels.emplace_back(labels_[edge]);
        const bool given = steps ? label.holds[entry.first] : unfolded(entry, label, got);
        label.holds[id] = steps ? got : given;
        label.is_fair[id] = is_future && !steps && given == unfolded(entry, label, undecided);
        edges.push_back({2 * edges_[edge].from + (is_future ? given : got),
                         2 * edges_[edge].to + (is_future ? got : given)});
      }
    }
    edges_ = std::move(edges);
    labels_ = std::move(labels);
    conditions_[id] = is_future && !steps;
    is_initial_ = doubled(is_initial_, is_future ? std::nullopt : std::optional(undecided));
    is_final_ = doubled(is_final_, is_future ? std::optional(undecided) : std::nullopt);
  }

  // Of the two halves of each state, both or only the one with that bit.
  static StateSet doubled(const StateSet& states, std::optional<bool> only) {
    StateSet halves;
    for (const bool is_member : states) {
      for (const bool bit : {false, true}) halves.push_back(is_member && only.value_or(bit) == bit);
    }
    return halves;
  }

  // The states from which a path can come back, and meet each fairness condition on its way.
  StateSet in_fair_components(const std::vector<StateId>& component) const {
    std::vector<std::optional<Bits>> met(component.size());
    for (std::size_t edge = 0; edge < edges_.size(); ++edge) {
      const StateId own = component[edges_[edge].from];
      if (own == component[edges_[edge].to])
        met[own] = met[own].value_or(Bits()) | labels_[edge].is_fair;
    }
    StateSet states;
    for (const StateId own : component) states.push_back(met[own] == conditions_);
    return states;
  }

  void prune() {
    const Digraph graph(is_initial_.size(), edges_);
    const StateSet is_reached = graph.after(is_initial_);
    const StateSet is_live =
        graph.before(words_ == Words::finite ? is_final_ : in_fair_components(graph.components()));
    std::vector<std::optional<StateId>> new_id(is_initial_.size());
    StateId states = 0;
    for (StateId state = 0; state < new_id.size(); ++state) {
      if (!is_reached[state] || !is_live[state]) continue;
      is_initial_[states] = is_initial_[state];
      is_final_[states] = is_final_[state];
      new_id[state] = states++;
    }
    is_initial_.resize(states);
    is_final_.resize(states);
    std::size_t kept = 0;
    for (std::size_t edge = 0; edge < edges_.size(); ++edge) {
      const std::optional<StateId> from = new_id[edges_[edge].from];
      const std::optional<StateId> to = new_id[edges_[edge].to];
      if (!from || !to) continue;
      edges_[kept] = {*from, *to};
      labels_[kept++] = labels_[edge];
    }
    edges_.resize(kept);
    labels_.resize(kept);
  }

  Lasso word_from(EdgeId first) const {
    const Digraph graph(is_initial_.size(), edges_);
    Path path{first};
    const auto extend = [&](const std::function<bool(EdgeId)>& is_goal) {
      const Path more = graph.shortest_path(edges_[path.back()].to, is_goal);
      path.insert(path.end(), more.begin(), more.end());
    };
    const auto reach = [&](const auto& is_goal) {
      if (!is_goal(edges_[path.back()].to))
        extend([&](EdgeId edge) { return is_goal(edges_[edge].to); });
    };
    if (words_ == Words::finite) {
      reach([&](StateId state) { return is_final_[state]; });
      return {letters_of(path.begin(), path.end()), {}};
    }
    const std::vector<StateId> component = graph.components();
    const StateSet is_fair = in_fair_components(component);
    reach([&](StateId state) { return is_fair[state]; });
    const auto prefix = static_cast<std::ptrdiff_t>(path.size());
    const StateId start = edges_[path.back()].to;
    Bits unmet = conditions_;
    do {
      extend([&](EdgeId edge) {
        return component[edges_[edge].to] == component[start] &&
               (unmet.none() || (unmet & labels_[edge].is_fair).any());
      });
      unmet &= ~labels_[path.back()].is_fair;
    } while (unmet.any());
    reach([&](StateId state) { return state == start; });
    return {letters_of(path.begin(), path.begin() + prefix),
            letters_of(path.begin() + prefix, path.end())};
  }

  std::vector<Lasso::Letter> letters_of(Path::const_iterator edge, Path::const_iterator end) const {
    std::vector<Lasso::Letter> letters;
    for (; edge != end; ++edge) {
      Lasso::Letter& letter = letters.emplace_back();
      for (Id id = 0; id < subformulas_.size(); ++id) {
        if (subformulas_[id].meaning == LtlOperator::atom && labels_[*edge].holds[id])
          letter.insert(subformulas_[id].atom);
      }
    }
    return letters;
  }

  const std::vector<Subformulas::Entry>& subformulas_;
  Words words_;
  std::vector<Digraph::Edge> edges_{{0, 0}};
  std::vector<EdgeLabel> labels_{1};
  StateSet is_initial_{true};
  StateSet is_final_{true};  // where a finite trace may end
  Bits conditions_;
};

}  // namespace

Decision<Lasso> decide_by_tableau(const Subformulas& subformulas, Subformulas::Id goal,
                                  Words words) {
  if (subformulas.all().size() > limits::tableau_subformulas) return {};
  Tableau tableau(subformulas, words);
  for (Subformulas::Id id = 0; id <= goal; ++id) {
    if (!tableau.add(id)) return {};
  }
  return {tableau.word_that_satisfies(goal), true};
}

}  // namespace rapidtree::detail
