// A generalised Büchi automaton, and whether it accepts a lasso, or any word.
#pragma once

#include <algorithm>
#include <map>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include <rapidtree/ltl.hpp>

struct Buchi {
  struct Edge {
    std::string from;
    std::string to;
    rapidtree::Ltl guard;  // a formula of the current letter alone
  };

  bool accepts(const rapidtree::Lasso& word) const { return has_a_run(product_with(word)); }

  /// `letters` are all that there are.
  bool accepts_any_word(const std::vector<rapidtree::Lasso::Letter>& letters) const {
    Steps steps;
    for (const Edge& edge : edges) {
      const auto passes = [&](const auto& letter) { return edge.guard.holds({{}, {letter}}); };
      if (std::any_of(letters.begin(), letters.end(), passes))
        steps.emplace(Point{edge.to, 0}, Point{edge.from, 0});
    }
    return has_a_run(steps);
  }

  std::string initial;
  std::vector<Edge> edges;
  std::vector<std::set<std::string>> accepting;  // a run must meet each set for ever

 private:
  using Point = std::pair<std::string, std::size_t>;  // a state, and a place in the word
  using Steps = std::multimap<Point, Point>;          // from a point to those before it

  bool has_a_run(const Steps& steps) const {
    std::set<Point> live;
    for (const auto& step : steps) live.insert({step.first, step.second});
    // Emerson and Lei: keep the points from which each set can be reached again, until all can.
    for (std::size_t before = 0; before != live.size();) {
      before = live.size();
      live = leading_to(live, steps);
      for (const std::set<std::string>& states : accepting) {
        std::set<Point> goals;
        std::copy_if(live.begin(), live.end(), std::inserter(goals, goals.end()),
                     [&](const Point& point) { return states.count(point.first) != 0; });
        live = leading_to(goals, steps);
      }
    }
    return live.count({initial, 0}) != 0;
  }

  Steps product_with(const rapidtree::Lasso& word) const {
    std::vector<rapidtree::Lasso::Letter> letters = word.prefix;
    letters.insert(letters.end(), word.cycle.begin(), word.cycle.end());
    Steps steps;
    for (std::size_t at = 0; at < letters.size(); ++at) {
      const std::size_t next = at + 1 < letters.size() ? at + 1 : word.prefix.size();
      for (const Edge& edge : edges) {
        if (edge.guard.holds({{}, {letters[at]}}))
          steps.emplace(Point{edge.to, next}, Point{edge.from, at});
      }
    }
    return steps;
  }

  // The points from which one or more steps reach a goal.
  static std::set<Point> leading_to(const std::set<Point>& goals, const Steps& steps) {
    std::set<Point> found;
    for (std::vector<Point> pending(goals.begin(), goals.end()); !pending.empty();) {
      auto [step, end] = steps.equal_range(pending.back());
      pending.pop_back();
      for (; step != end; ++step) {
        if (found.insert(step->second).second) pending.push_back(step->second);
      }
    }
    return found;
  }
};
