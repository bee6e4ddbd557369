// Searches in a directed graph whose nodes and edges are numbered.
#pragma once

#include <cstdint>
#include <functional>
#include <vector>

namespace rapidtree::detail {

class Digraph {
 public:
  using NodeId = std::uint32_t;
  using EdgeId = std::uint32_t;
  using NodeSet = std::vector<bool>;

  struct Edge {
    NodeId from;
    NodeId to;
  };

  /// The edges must outlive it.
  Digraph(std::size_t nodes, const std::vector<Edge>& edges);

  /// The nodes that these lead to, and those that lead to these. Both include the set itself.
  NodeSet after(NodeSet nodes) const { return closure(std::move(nodes), out_); }
  NodeSet before(NodeSet nodes) const { return closure(std::move(nodes), in_); }

  /// For each node, one node of its strongly connected component.
  std::vector<NodeId> components() const;

  /// A shortest path that ends in an edge that is a goal. There must be one.
  std::vector<EdgeId> shortest_path(NodeId start, const std::function<bool(EdgeId)>& is_goal) const;

 private:
  // The edges of node n are those from starts[n] up to starts[n + 1].
  struct Adjacency {
    Adjacency(std::size_t nodes, const std::vector<Edge>& all, NodeId Edge::*own,
              NodeId Edge::*other);

    std::vector<std::uint32_t> starts;
    std::vector<EdgeId> edges;
    std::vector<NodeId> neighbours;
  };

  static NodeSet closure(NodeSet nodes, const Adjacency& adjacency);
  std::vector<NodeId> in_postorder() const;

  std::size_t nodes_;
  const std::vector<Edge>& edges_;
  Adjacency out_;
  Adjacency in_;
};

}  // namespace rapidtree::detail
