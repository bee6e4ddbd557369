#include "gens/samplers/cover/cover.hpp"

#include <boost/container/small_vector.hpp>

#include "gens/base/compiler.hpp"

namespace rapidtree::detail {
namespace {

// Follows the way to a tree's aim, and leaves all that lies beside it to the filler.
class AimedWalk {
 public:
  AimedWalk(const CoverTables& tables, std::uint64_t seed, const std::vector<AimedTurn>& way)
      : tables_(tables),
        productions_(tables.productions),
        way_(way),
        style_(seed),
        filler_(tables, style_) {}

  std::shared_ptr<TreeData> run(const Signature& owner, TableEntry root) {
    for (Task task{root, 0};;) {
      const bool is_sequence = tables_.splits[task.entry.row()].head != Specification::empty_list;
      if (task.turn < way_.size() && (is_sequence ? split(task) : take_turn(task))) continue;
      filler_.fill(task.entry, task.items);
      if (later_.empty()) return filler_.finish(owner);
      task = later_.back();
      later_.pop_back();
    }
  }

 private:
  static constexpr std::uint32_t unaimed = ~std::uint32_t{0};

  struct Task {
    TableEntry entry;
    std::uint32_t turn;         // of the way, which it is to hold
    std::uint32_t operand = 0;  // the one that holds it
    std::uint32_t items = 0;    // as for Split::propose
  };

  Production production_of(const Turn& turn) const {
    return productions_.production_of(turn.symbol, turn.arguments);
  }

  // Writes the turn's symbol if it fits, and leaves its operands in `task`.
  bool take_turn(Task& task) {
    const AimedTurn& aim = way_[task.turn];
    const Production item = production_of(aim.turn);
    if (task.entry.row() == Specification::empty_list || !productions_.can_take(task.entry, item))
      return false;
    filler_.put(item.symbol);
    task = {productions_.under(task.entry, item), task.turn + 1, aim.turn.operand, aim.items};
    return true;
  }

  // If some share keeps the aim, leaves the head in `task` and the tail for later.
  bool split(Task& task) {
    const Split& split = tables_.splits[task.entry.row()];
    const ShareRange range = split.range(task.entry.nodes());
    const std::optional<std::uint32_t> share =
        range.least == range.most ? range.least : aimed_share(task, split, range);
    if (!share) return false;
    const std::size_t layer = task.entry.layer();
    const bool head_is_aimed = task.operand == 0;
    later_.push_back({{layer, split.tail, task.entry.nodes() - *share},
                      head_is_aimed ? unaimed : task.turn,
                      task.operand - 1,
                      task.items - std::min(task.items, 1U)});
    task = {{layer, split.head, *share}, head_is_aimed ? task.turn : unaimed};
    return true;
  }

  // The shares of the head that leave the aimed operand a size that suits it.
  SizeRange suitable_shares(const Task& task, const Split& split) const {
    SizeRange sizes = way_[task.turn].sizes;
    if (task.operand == 0) return sizes;
    const std::vector<Specification::Row>& rows = productions_.table().spec().rows;
    RowId rest = split.tail;
    for (std::uint32_t operand = 1; rest != Specification::empty_list; ++operand) {
      const Specification::Row& row = rows[rest];
      const Specification::Row& place = row.is_list() ? rows[row.head] : row;
      if (operand != task.operand) sizes = {sizes.min + place.least, sizes.max + place.most};
      rest = row.tail;
    }
    const std::size_t nodes = task.entry.nodes();
    if (sizes.min > nodes) return {1, 0};
    return {nodes - std::min(nodes, sizes.max), nodes - sizes.min};
  }

  bool keeps_aim(const Task& task, const Split& split, std::uint32_t share) const {
    const Production item = production_of(way_[task.turn].turn);
    const std::size_t layer = task.entry.layer();
    if (task.operand == 0) return productions_.can_take({layer, split.head, share}, item);
    const bool tail_is_the_aim = task.operand == 1 && split.operands == 2;
    return !tail_is_the_aim ||
           productions_.can_take({layer, split.tail, task.entry.nodes() - share}, item);
  }

  std::optional<std::uint32_t> aimed_share(const Task& task, const Split& split, ShareRange range) {
    const SizeRange suitable = suitable_shares(task, split);
    const std::size_t least = std::max<std::size_t>(range.least, suitable.min);
    const std::size_t most = std::min<std::size_t>(range.most, suitable.max);
    if (least > most) return std::nullopt;
    range = ShareRange::of({least, most});
    for (int left = style_.tries_to_be_ordinary;; --left) {
      const std::optional<std::uint32_t> share =
          share_within(task, split, split.weighted(style_, range, task.entry.nodes()));
      if (!share) return share_within(task, split, range);
      if (left == 0 || !tables_.oddness->is_needless(task.entry, split.head, split.tail, *share))
        return share;
    }
  }

  std::optional<std::uint32_t> share_within(const Task& task, const Split& split,
                                            ShareRange range) {
    std::uint32_t share = split.propose(style_, task.entry.nodes(), range, task.items);
    for (std::size_t left = range.most - range.least + 1; left > 0;
         --left, share = range.after(share)) {
      if (keeps_aim(task, split, share) &&
          productions_.divides(task.entry, split.head, split.tail, share))
        return share;
    }
    return std::nullopt;
  }

  const CoverTables& tables_;
  const Productions& productions_;
  const std::vector<AimedTurn>& way_;
  TreeStyle style_;
  Filler filler_;
  boost::container::small_vector<Task, 32> later_;
};

}  // namespace

// The aim comes first, and the size is one of those that have room for it.
std::shared_ptr<TreeData> CoverSampler::draw(const Random& random, SizeRange sizes) const {
  thread_local PerThread<std::vector<AimedTurn>> kept;
  std::vector<AimedTurn>& way = kept.value;
  aims_.draw(random, sizes, way);
  if (!way.empty()) {
    const SizeRange fitting{std::max(sizes.min, way[0].sizes.min),
                            std::min(sizes.max, way[0].sizes.max)};
    if (sampler_.first_size(fitting)) sizes = fitting;
  }
  const std::size_t nodes = sampler_.draw_size(random, sizes);
  const auto tables = tables_for(nodes);
  return AimedWalk(*tables, random.word(), way)
      .run(sampler_.signature(), tables->entry(Specification::root, nodes));
}

Labels CoverSampler::draw_part(const Random& random, PlaceId place, std::size_t max_nodes) const {
  const std::vector<Specification::Row>& rows = sampler_.spec().rows;
  const auto row = std::find_if(rows.begin() + Specification::root, rows.end(),
                                [&](const Specification::Row& each) {
                                  return !each.is_list() && each.place == place && each.has_trees();
                                });
  if (row == rows.end()) return {};
  const auto id = static_cast<RowId>(row - rows.begin());
  const std::size_t most = std::clamp(max_nodes, row->least, row->most);
  const auto tables = tables_for(most);
  std::size_t nodes = row->least + random.below(most + 1 - row->least);
  while (nodes > row->least && !tables->productions.has(tables->entry(id, nodes))) --nodes;
  const TableEntry entry = tables->entry(id, nodes);
  if (!tables->productions.has(entry)) return {};
  return labels_of(
      make_tree(AimedWalk(*tables, random.word(), {}).run(sampler_.signature(), entry)));
}

std::optional<CoverSampler::Part> CoverSampler::draw_part(const Random& random,
                                                          const Target& target,
                                                          const std::vector<bool>& is_offered,
                                                          std::size_t spare_nodes) const {
  constexpr std::size_t largest_part = 200;
  const std::vector<Specification::Row>& rows = sampler_.spec().rows;
  std::vector<AimedTurn> way;
  aims_.find_way(random, target, way);
  const auto parent = std::find_if(way.rbegin(), way.rend(), [&](const AimedTurn& each) {
    return each.turn.row == target.parent.row && each.turn.symbol == target.parent.symbol;
  });
  const auto top = std::find_if(parent, way.rend(), [&](const AimedTurn& each) {
    return is_offered[rows[each.turn.row].place];
  });
  if (top == way.rend() || top->sizes.min > largest_part) return std::nullopt;
  way.erase(way.begin(), top.base() - 1);
  const AimedTurn& first = way[0];
  const auto tables = tables_for(first.sizes.min + spare_nodes);
  const Production item =
      tables->productions.production_of(first.turn.symbol, first.turn.arguments);
  std::size_t nodes =
      std::min<std::size_t>(first.sizes.min + random.below(spare_nodes + 1), first.sizes.max);
  const auto fits = [&] {
    return tables->productions.can_take(tables->entry(first.turn.row, nodes), item);
  };
  while (nodes > first.sizes.min && !fits()) --nodes;
  if (!fits()) return std::nullopt;
  return Part{
      rows[first.turn.row].place,
      labels_of(make_tree(AimedWalk(*tables, random.word(), way)
                              .run(sampler_.signature(), tables->entry(first.turn.row, nodes))))};
}

}  // namespace rapidtree::detail
