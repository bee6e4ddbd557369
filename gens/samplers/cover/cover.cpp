#include "gens/samplers/cover/cover.hpp"

#include <array>
#include <utility>

#include <boost/container/small_vector.hpp>

#include "gens/base/text.hpp"
#include "gens/tree/values.hpp"

namespace rapidtree::detail {

namespace {

// A list of mere tokens, as in `NOT*`, can take any size too, but should not be given much.
bool has_room_for_variety(const SignatureData& signature, const Layout& layout,
                          const Layout::Row& row) {
  if (row.most != Layout::endless || !signature.places[row.place].list)
    return row.most == Layout::endless;
  return std::any_of(row.groups.begin(), row.groups.end(), [&](const Layout::Group& group) {
    return layout.rows[layout.rows[group.arguments].head].most == Layout::endless;
  });
}

}  // namespace

CoverSampler::CoverSampler(const SignatureData& signature, const Layout& layout,
                           std::size_t max_nodes, std::optional<std::size_t> max_depth)
    : signature_(signature),
      table_(layout, max_nodes, max_depth, [](const Layout::Group&) { return Some{true}; }),
      menus_(1) {
  for (const Layout::Row& row : layout.rows) {  // a sequence comes after its head and its tail
    RowFacts facts{row.head,
                   row.tail,
                   static_cast<std::uint32_t>(row.least),
                   static_cast<std::uint32_t>(row.most),
                   has_room_for_variety(signature, layout, row) ? 1U : 0U,
                   1};
    if (row.is_list()) {
      facts.endless_operands =
          facts_[row.head].endless_operands + facts_[row.tail].endless_operands;
      facts.operands += facts_[row.tail].operands;
    }
    facts_.push_back(facts);
  }
  for (const Layout::Row& row : layout.rows) {
    for (const Layout::Group& group : row.groups) {
      facts_[group.arguments].is_item_and_rest |=
          signature.role[group.symbols[0]] == Role::list_item;
    }
  }
  mark_ways_back();
  menu_at_.resize(index_of(table_.top() + 1, 0));
  for (std::size_t layer = 0; layer <= table_.top(); ++layer) {
    for (RowId row = Layout::root; row < facts_.size(); ++row) {
      if (!layout.rows[row].is_list()) add_menus(layer, row);
    }
  }
}

void CoverSampler::mark_ways_back() {
  const std::vector<Layout::Row>& rows = table_.layout().rows;
  const auto leads_back = [&](const Layout::Group& group) {
    return facts_[group.arguments].leads_to_root;
  };
  for (bool has_grown = true; std::exchange(has_grown, false);) {
    for (RowId id = Layout::root; id < rows.size(); ++id) {
      const Layout::Row& row = rows[id];
      if (facts_[id].leads_to_root) continue;
      facts_[id].leads_to_root =
          row.is_list() ? facts_[row.head].leads_to_root || facts_[row.tail].leads_to_root
                        : row.place == signature_.root_sorts ||
                              std::any_of(row.groups.begin(), row.groups.end(), leads_back);
      has_grown = has_grown || facts_[id].leads_to_root;
    }
  }
}

CoverSampler::Choice CoverSampler::choice_of(SymbolId symbol, RowId arguments) const {
  return {symbol, signature_.cost[symbol], carries_values(signature_.symbols[symbol]), arguments,
          0};
}

void CoverSampler::add_menus(std::size_t layer, RowId id) {
  const Layout::Row& row = table_.layout().rows[id];
  std::vector<char> fitting(row.groups.size());
  std::vector<char> fitted;
  for (std::size_t nodes = row.least; nodes <= std::min(row.most, max_nodes()); ++nodes) {
    if (!table_.at(layer, id)[nodes].any) continue;
    for (std::size_t i = 0; i < fitting.size(); ++i) {
      fitting[i] = static_cast<char>(table_.under(layer, row.groups[i], nodes).any);
    }
    if (fitting != fitted) {
      Menu menu{static_cast<std::uint32_t>(choices_.size())};
      for (std::size_t i = 0; i < fitting.size(); ++i) {
        if (fitting[i] == 0) continue;
        for (const SymbolId symbol : row.groups[i].symbols) {
          menu.weight += signature_.weights[symbol];
          ++menu.count;
          choices_.emplace_back(choice_of(symbol, row.groups[i].arguments)).weight_so_far =
              menu.weight;
        }
      }
      menus_.push_back(menu);
      fitted = fitting;
    }
    menu_at_[index_of(layer, id) + nodes] = static_cast<std::uint32_t>(menus_.size() - 1);
  }
}

// The drawing of one tree.
class CoverSampler::Walk {
 public:
  Walk(const CoverSampler& sampler, const Random& random, Cells& cells)
      : sampler_(sampler), facts_(sampler.facts_.data()), rng_(random.word()), cells_(cells) {}

  void run(std::size_t nodes, RowId row, const std::vector<AimedTurn>& way) {
    way_ = way.data();
    way_length_ = static_cast<std::uint32_t>(way.size());
    repeats_ = below(2) == 0;
    has_long_lists_ = below(2) == 0;
    nests_ = below(2) == 0;

    Task task{row, static_cast<std::uint32_t>(nodes),
              static_cast<std::uint32_t>(sampler_.table_.top()), way.empty() ? unaimed : 0, 0};
    while (true) {
      if (facts_[task.row].head != Layout::empty_list) split(task);
      place_symbol(task);
      if (task.row != Layout::empty_list) continue;
      if (later_.empty()) return;
      task = later_.back();
      later_.pop_back();
    }
  }

 private:
  static constexpr std::uint32_t unaimed = ~std::uint32_t{0};
  static constexpr std::uint32_t small = 3;

  // A row to fill with that many nodes.
  struct Task {
    RowId row;
    std::uint32_t nodes;
    std::uint32_t layer;
    std::uint32_t aim;      // the turn of the way that it is to hold
    std::uint32_t operand;  // which of its operands holds it
    std::uint32_t items =
        0;  // that are still meant to come in its list; 0 if that is left to chance
  };

  // The last subtree of some row and size.
  struct Earlier {
    RowId row = Layout::empty_list;
    std::uint32_t nodes = 0;
    std::uint32_t layer = 0;
    std::uint32_t start = 0;
  };

  // This law is not uniform, so a bias of bound / 2^32 does no harm.
  std::uint32_t below(std::uint32_t bound) {
    return static_cast<std::uint32_t>((rng_() >> 32) * bound >> 32);
  }

  bool has(const Task& task, RowId row, std::uint32_t nodes) const {
    return sampler_.table_.at(task.layer, row)[nodes].any;
  }

  bool can_take(const Task& task, const Turn& turn, std::uint32_t nodes) const {
    const Layout::Group group{turn.arguments, sampler_.signature_.cost[turn.symbol], {}};
    return sampler_.table_.under(task.layer, group, nodes).any;
  }

  // Leaves the head of a sequence in `task`, and its tail for later.
  void split(Task& task) {
    const RowFacts& list = facts_[task.row];
    const RowFacts& head = facts_[list.head];
    const RowFacts& tail = facts_[list.tail];
    const std::uint32_t least = std::max(head.least, task.nodes - std::min(task.nodes, tail.most));
    const std::uint32_t most = std::min(head.most, task.nodes - tail.least);
    if (list.is_item_and_rest && task.items == 0 && task.aim == unaimed && has_long_lists_) {
      task.items = any_length(task.nodes / std::max(2 * head.least, 1U));
    }
    std::optional<std::uint32_t> share;
    if (least == most) share = least;
    if (!share && task.aim != unaimed) share = aimed_share(task, least, most);
    if (!share) {
      task.aim = unaimed;
      share = free_share(task, least, most);
    }
    const bool head_is_aimed = task.operand == 0;
    later_.push_back({list.tail, task.nodes - *share, task.layer,
                      head_is_aimed ? unaimed : task.aim, task.operand - 1,
                      task.items - std::min(task.items, 1U)});
    task = {list.head, *share, task.layer, head_is_aimed ? task.aim : unaimed, 0};
  }

  // Up to `most`, with the bands 1, 2-3, 4-7 and so on equally likely.
  std::uint32_t any_length(std::uint32_t most) {
    if (most <= 1) return 1;
    const std::uint32_t low = 1U << below(32 - static_cast<std::uint32_t>(__builtin_clz(most)));
    return low + below(std::min(low, most + 1 - low));
  }

  bool divides(const Task& task, std::uint32_t share) const {
    const RowFacts& list = facts_[task.row];
    return has(task, list.head, share) && has(task, list.tail, task.nodes - share);
  }

  std::uint32_t proposed_share(const Task& task, std::uint32_t least, std::uint32_t most) {
    const RowFacts& list = facts_[task.row];
    const RowFacts& tail = facts_[list.tail];
    const std::uint64_t coins = rng_();
    const RowFacts& head = facts_[list.head];
    if (task.items == 1) return most;
    if (task.items > 1) {
      const std::uint32_t even = (most - least) / task.items;
      return least + (repeats_ ? even : std::min(below(2 * even + 2), most - least));
    }
    // What may be absent is so half of the time.
    if (least == 0 && (coins & 1) == 0) return 0;
    if (most == task.nodes && (coins >> 1 & ((1U << std::min(tail.operands, 20U)) - 1)) == 0)
      return most;
    const bool is_lopsided = nests_ && head.leads_to_root != tail.leads_to_root;
    const bool competes = is_lopsided ? head.leads_to_root : head.endless_operands != 0;
    if (is_lopsided || competes != (tail.endless_operands != 0)) {
      const std::uint32_t spare =
          below(std::min(most - least + 1, is_lopsided ? small : 2 * small));
      return competes ? most - spare : least + spare;
    }
    if (repeats_ && (coins >> 30 & 3) == 0)
      return std::clamp(task.nodes / list.operands, least, most);
    // Of k cuts at random places, the first is that of an even split into k + 1 parts.
    auto cut = static_cast<std::uint32_t>((coins >> 32) * (most - least + 1) >> 32);
    for (std::uint32_t more = tail.endless_operands; more > 1; --more)
      cut = std::min(cut, below(most - least + 1));
    return least + cut;
  }

  std::uint32_t free_share(const Task& task, std::uint32_t least, std::uint32_t most) {
    std::uint32_t share = proposed_share(task, least, most);
    while (!divides(task, share)) share = share == most ? least : share + 1;
    return share;
  }

  std::optional<std::uint32_t> aimed_share(const Task& task, std::size_t least, std::size_t most) {
    const AimedTurn& aim = way_[task.aim];
    const RowFacts& list = facts_[task.row];
    if (task.operand == 0) {
      least = std::max(least, aim.sizes.min);
      most = std::min(most, aim.sizes.max);
    } else {
      SizeRange tail = aim.sizes;
      RowId rest = list.tail;
      for (std::uint32_t operand = 1; rest != Layout::empty_list; ++operand) {
        const RowFacts& row = facts_[rest];
        const RowFacts& place = row.head != Layout::empty_list ? facts_[row.head] : row;
        if (operand != task.operand) tail = {tail.min + place.least, tail.max + place.most};
        rest = row.tail;
      }
      if (tail.min > task.nodes) return std::nullopt;
      least = std::max(least, task.nodes - std::min<std::size_t>(task.nodes, tail.max));
      most = std::min(most, task.nodes - tail.min);
    }
    if (least > most) return std::nullopt;
    std::size_t share =
        proposed_share(task, static_cast<std::uint32_t>(least), static_cast<std::uint32_t>(most));
    for (std::size_t left = most - least + 1; left > 0; --left) {
      const auto nodes = static_cast<std::uint32_t>(share);
      const bool tail_is_the_aim = task.operand == 1 && list.operands == 2;
      const bool keeps_aim = task.operand == 0
                                 ? can_take(task, aim.turn, nodes)
                                 : !tail_is_the_aim || can_take(task, aim.turn, task.nodes - nodes);
      if (keeps_aim && divides(task, nodes)) return nodes;
      share = share == most ? least : share + 1;
    }
    return std::nullopt;
  }

  // Writes a symbol or a whole subtree, and leaves in `task` what is still to come below it.
  void place_symbol(Task& task) {
    if (task.aim != unaimed && can_take(task, way_[task.aim].turn, task.nodes)) {
      const Turn& turn = way_[task.aim].turn;
      const std::uint32_t items = way_[task.aim].items;
      const std::uint32_t next = task.aim + 1 < way_length_ ? task.aim + 1 : unaimed;
      take(sampler_.choice_of(turn.symbol, turn.arguments), task);
      task.aim = next;
      task.operand = turn.operand;
      task.items = items;
      return;
    }
    task.aim = unaimed;
    const Menu& menu =
        sampler_.menus_[sampler_.menu_at_[sampler_.index_of(task.layer, task.row) + task.nodes]];
    const Choice* const choices = &sampler_.choices_[menu.first];
    if (menu.count == 1) return take(choices[0], task);
    const std::uint64_t coins = rng_();
    if (repeats_ && repeat(task, coins)) return;
    const auto chosen_by = [&](std::uint64_t word) {
      const auto ticket = static_cast<std::uint32_t>((word >> 32) * menu.weight >> 32);
      if (menu.weight == menu.count) return choices + ticket;
      return std::partition_point(choices, choices + menu.count,
                                  [&](const Choice& each) { return each.weight_so_far <= ticket; });
    };
    const Choice* choice = chosen_by(coins);
    const bool should_nest = nests_ && task.nodes > 2 * small && facts_[task.row].leads_to_root;
    for (int left = should_nest ? 4 : 0; left > 0 && !facts_[choice->arguments].leads_to_root;
         --left)
      choice = chosen_by(rng_());
    take(*choice, task);
  }

  void take(const Choice& choice, Task& task) {
    Word value = 0;
    if (choice.has_value) value = draw_value(rng_, sampler_.signature_, choice.symbol);
    cells_.push_back({choice.symbol, value});
    task.row = choice.arguments;
    task.nodes -= choice.cost;
    task.layer = static_cast<std::uint32_t>(sampler_.table_.below(task.layer, choice.cost));
  }

  // Whether the place took an earlier subtree, or an earlier symbol.
  bool repeat(Task& task, std::uint64_t coins) {
    const Earlier here{task.row, task.nodes, task.layer, static_cast<std::uint32_t>(cells_.size())};
    // The slot of size 0 holds the row's last subtree of any size.
    const auto slot = [&](std::uint32_t nodes) -> Earlier& {
      return earlier_[(task.row * 7 + nodes) % earlier_.size()];
    };
    const Earlier alike = std::exchange(slot(task.nodes), here);
    const Earlier last = std::exchange(slot(0), here);
    if (task.nodes == 0) return false;
    if ((coins & 1) == 0 && alike.row == task.row && alike.nodes == task.nodes &&
        alike.layer <= task.layer && copy_subtree(alike.start)) {
      task.row = Layout::empty_list;
      return true;
    }
    if ((coins & 6) != 0 || last.row != task.row || last.start == here.start) return false;
    const SymbolId symbol = cells_[last.start].symbol;
    const Turn turn{task.row, sampler_.table_.layout().rows[task.row].arguments_of(symbol).value(),
                    symbol};
    if (!can_take(task, turn, task.nodes)) return false;
    take(sampler_.choice_of(symbol, turn.arguments), task);
    return true;
  }

  // False if it is not whole yet.
  bool copy_subtree(std::size_t start) {
    std::size_t end = start;
    for (std::size_t open = 1; open > 0; --open) {
      if (end == cells_.size()) return false;
      open += sampler_.signature_.arity[cells_[end++].symbol];
    }
    for (std::size_t i = start; i < end; ++i) cells_.push_back(cells_[i]);
    return true;
  }

  const CoverSampler& sampler_;
  const RowFacts* facts_;
  Rng rng_;
  Cells& cells_;
  const AimedTurn* way_ = nullptr;
  std::uint32_t way_length_ = 0;
  bool repeats_ = false;
  bool has_long_lists_ = false;
  bool nests_ = false;
  std::array<Earlier, 61> earlier_{};
  boost::container::small_vector<Task, 64> later_;
};

void CoverSampler::draw(const Random& random, std::size_t nodes, RowId row,
                        const std::vector<AimedTurn>& way, Cells& cells) const {
  cells.clear();
  Walk(*this, random, cells).run(nodes, row, way);
}

}  // namespace rapidtree::detail
