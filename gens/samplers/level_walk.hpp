// Draws a tree from a table level by level, for a signature without links.
//
// In preorder each choice waits for the one before it, and whether a node has operands is a branch
// that the CPU cannot predict. But without links a subtree's size says where the next one starts,
// so the choices can be made in any order. Here they wait in a queue. Those that are near each
// other in it are independent, so the CPU overlaps them, and places and sequences take the same
// steps, so nothing branches on a choice.
#pragma once

#include <boost/container/small_vector.hpp>

#include "gens/samplers/table_lines.hpp"

namespace rapidtree::detail {

/// Writes the group of each node in preorder. False if a choice fell in the slack.
template <int Bits, class Choose>
bool draw_groups_by_levels(const TableLines<Bits>& lines, Choose choose, std::uint32_t size,
                           std::uint32_t* groups) {
  using Lines = TableLines<Bits>;
  struct Task {
    const typename Lines::Line* line;
    std::uint32_t nodes;
    std::uint32_t start;
  };
  // Each node has a place and heads at most one sequence. Two tasks are written past the end.
  boost::container::small_vector<Task, 256> queue(2 * size + 2, boost::container::default_init);
  Task* end = queue.data();
  *end++ = {&lines.root(), size, 0};
  for (const Task* task = queue.data(); task != end; ++task) {
    const auto [line, nodes, start] = *task;
    const std::size_t step = choose(*line, nodes);
    if (step == Lines::in_the_slack) return false;

    // A place gives all but its own node to its arguments, and has no tail.
    const std::uint32_t splits = line->first_share;  // 1 for a sequence, 0 for a place
    const std::uint32_t own_nodes = 1 - splits;
    const auto& branch = line->branches[step & (0 - own_nodes)];
    const auto term = static_cast<std::uint32_t>(Lines::Bound::term_at(step, nodes - 1));
    const std::uint32_t tail_nodes = (nodes - 1 - term) & (0 - splits);
    const std::uint32_t head_nodes = nodes - own_nodes - tail_nodes;
    groups[start] = branch.number;  // what a sequence writes here, its head overwrites
    end[0] = {branch.arguments, head_nodes, start + own_nodes};
    end[1] = {line->tail, tail_nodes, start + head_nodes};
    end += (nodes > 1 ? 1 : 0) + splits;
  }
  return true;
}

/// `choose(line, nodes)` draws as TableLines::weighted_step does.
template <int Bits, class Choose>
void sample_by_levels(const TableLines<Bits>& lines, const Random& random, const Tickets& tickets,
                      TreeData& tree, Choose choose) {
  const auto size = static_cast<std::uint32_t>(tree.size);
  boost::container::small_vector<std::uint32_t, 128> groups(size, boost::container::default_init);
  while (!draw_groups_by_levels(lines, choose, size, groups.data())) {
  }
  tickets.draw_each(random, groups.data(), tree);
}

}  // namespace rapidtree::detail
