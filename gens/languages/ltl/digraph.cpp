#include "gens/languages/ltl/digraph.hpp"

#include <algorithm>
#include <numeric>
#include <optional>

namespace rapidtree::detail {

Digraph::Adjacency::Adjacency(std::size_t nodes, const std::vector<Edge>& all, NodeId Edge::*own,
                              NodeId Edge::*other)
    : starts(nodes + 1), edges(all.size()), neighbours(all.size()) {
  for (const Edge& edge : all) ++starts[edge.*own];
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  for (auto id = static_cast<EdgeId>(all.size()); id-- > 0;) {
    const std::uint32_t index = --starts[all[id].*own];
    edges[index] = id;
    neighbours[index] = all[id].*other;
  }
}

Digraph::Digraph(std::size_t nodes, const std::vector<Edge>& edges)
    : nodes_(nodes),
      edges_(edges),
      out_(nodes, edges, &Edge::from, &Edge::to),
      in_(nodes, edges, &Edge::to, &Edge::from) {}

Digraph::NodeSet Digraph::closure(NodeSet nodes, const Adjacency& adjacency) {
  std::vector<NodeId> pending;
  for (NodeId node = 0; node < nodes.size(); ++node) {
    if (nodes[node]) pending.push_back(node);
  }
  while (!pending.empty()) {
    const NodeId node = pending.back();
    pending.pop_back();
    for (std::uint32_t i = adjacency.starts[node]; i < adjacency.starts[node + 1]; ++i) {
      const NodeId neighbour = adjacency.neighbours[i];
      if (!nodes[neighbour]) pending.push_back(neighbour);
      nodes[neighbour] = true;
    }
  }
  return nodes;
}

std::vector<Digraph::NodeId> Digraph::in_postorder() const {
  std::vector<NodeId> order;
  std::vector<std::uint32_t> next_edge = out_.starts;
  NodeSet seen(nodes_);
  std::vector<NodeId> path;
  const auto visit = [&](NodeId node) {
    if (!seen[node]) path.push_back(node);
    seen[node] = true;
  };
  for (NodeId root = 0; root < nodes_; ++root) {
    for (visit(root); !path.empty();) {
      const NodeId node = path.back();
      if (next_edge[node] < out_.starts[node + 1]) {
        visit(out_.neighbours[next_edge[node]++]);
      } else {
        order.push_back(node);
        path.pop_back();
      }
    }
  }
  return order;
}

// Kosaraju's algorithm.
std::vector<Digraph::NodeId> Digraph::components() const {
  constexpr NodeId none = ~NodeId{0};
  std::vector<NodeId> component(nodes_, none);
  const std::vector<NodeId> order = in_postorder();
  std::vector<NodeId> pending;
  for (auto root = order.rbegin(); root != order.rend(); ++root) {
    const auto claim = [&](NodeId node) {
      if (component[node] != none) return;
      component[node] = *root;
      pending.push_back(node);
    };
    for (claim(*root); !pending.empty();) {
      const NodeId node = pending.back();
      pending.pop_back();
      for (std::uint32_t i = in_.starts[node]; i < in_.starts[node + 1]; ++i)
        claim(in_.neighbours[i]);
    }
  }
  return component;
}

std::vector<Digraph::EdgeId> Digraph::shortest_path(
    NodeId start, const std::function<bool(EdgeId)>& is_goal) const {
  std::vector<std::optional<EdgeId>> reached_by(nodes_);
  std::vector<NodeId> queue{start};
  for (std::size_t next = 0;; ++next) {
    const NodeId node = queue.at(next);
    for (std::uint32_t i = out_.starts[node]; i < out_.starts[node + 1]; ++i) {
      const NodeId neighbour = out_.neighbours[i];
      if (is_goal(out_.edges[i])) {
        std::vector<EdgeId> path{out_.edges[i]};
        while (const std::optional<EdgeId> earlier = reached_by[edges_[path.back()].from])
          path.push_back(*earlier);
        std::reverse(path.begin(), path.end());
        return path;
      }
      if (neighbour == start || reached_by[neighbour]) continue;
      reached_by[neighbour] = out_.edges[i];
      queue.push_back(neighbour);
    }
  }
}

}  // namespace rapidtree::detail
