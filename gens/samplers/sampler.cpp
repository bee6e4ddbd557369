#include <rapidtree/sampler.hpp>

#include <rapidtree/error.hpp>
#include <rapidtree/limits.hpp>

#include "gens/samplers/algorithms.hpp"
#include "gens/samplers/binomial.hpp"
#include "gens/samplers/bst.hpp"
#include "gens/samplers/sampler_data.hpp"
#include "gens/tree/constraint.hpp"
#include "gens/tree/values.hpp"

namespace rapidtree {
namespace detail {

namespace {

bool is_grammar(const SignatureData& signature) { return signature.is_grammar(); }

// The links of an optional, a pair or a variable do not spoil uniform trees.
bool has_lists(const SignatureData& signature) {
  return std::any_of(signature.places.begin(), signature.places.end(), [](const PlaceInfo& place) {
    return place.list && place.list->items.max > 1;
  });
}

// Takes the symbols of a tree whose number of links is not known before it is drawn.
struct LinkedTree {
  void set_id(std::size_t index, SymbolId symbol) {
    symbols.resize(index);  // a sampler that starts over starts at 0
    symbols.push_back(symbol);
  }

  std::size_t size;
  std::vector<SymbolId> symbols{};
};

// Where nearly every symbol is needed, all of them serve as the subset.
constexpr int subsets_tried = 64;

}  // namespace

SamplerData::SamplerData(Signature signature, const Options& options)
    : signature_(std::move(signature)), options_(options), layout_(data_of(signature_)) {
  const SignatureData& symbols = data_of(signature_);
  if (!options.has_distribution() && options.sampler() == Algorithm::automatic &&
      (is_grammar(symbols) || has_lists(symbols))) {
    options_ = options.distribution(Distribution::cover);
  }
  if (options.max_depth() && is_grammar(symbols)) {
    throw Error("a grammar takes no depth limit; its size counts tokens, and bounds the depth too");
  }
  if (covers()) {
    aims_.emplace(symbols, layout_);
  } else {
    tickets_.deal(layout_, symbols.weights);
  }
  if (symbols.is_unary_binary()) remember_modes(palette_.emplace(symbols, symbols.weights));
  if (palette_ && !options.max_depth()) {
    largest_ = symbols.max_arity == 0 ? 1 : limits::nodes;
  } else {
    largest_ = layout_.largest_size(options.max_depth()).value_or(limits::nodes);
  }
  require_fit(options.sampler(), fitting_algorithms(),
              options_.distribution() == Distribution::uniform ? "this signature and these options"
                                                               : "a law other than uniform");
  if (options.nodes()) require_size(*options.nodes());
}

std::vector<Algorithm> SamplerData::fitting_algorithms() const {
  if (options_.distribution() != Distribution::uniform) return {};
  if (!palette_ || options_.max_depth()) return {Algorithm::table};
  const Palette& colors = *palette_;
  // Colouring uniform shapes is exact only if every shape of a size has the same weight.
  ShapeFamily family = ShapeFamily::none;
  if (colors[2].weight != 0 && colors[1].weight == 0) family = ShapeFamily::binary;
  if (colors[2].weight != 0 &&
      colors[0].weight * colors[2].weight == colors[1].weight * colors[1].weight) {
    family = ShapeFamily::motzkin;
  }
  std::vector<Algorithm> fitting{Algorithm::binomial, Algorithm::table};
  for (const AlgorithmEntry& entry : algorithms()) {
    if (entry.draw != nullptr && entry.family == family) fitting.push_back(entry.algorithm);
  }
  return fitting;
}

std::optional<std::size_t> SamplerData::binding_depth(std::size_t nodes) const {
  return options_.max_depth().value_or(nodes) < nodes ? options_.max_depth() : std::nullopt;
}

bool SamplerData::needs_tables(std::size_t nodes) const {
  return !palette_ || covers() || binding_depth(nodes) || options_.sampler() == Algorithm::table;
}

template <class Kind, class Make>
std::shared_ptr<const Kind> SamplerData::grown(std::array<std::shared_ptr<const Kind>, 2>& kept,
                                               std::size_t nodes, Make make) const {
  const std::optional<std::size_t> depth = binding_depth(nodes);
  const std::lock_guard<std::mutex> lock(mutex_);
  std::shared_ptr<const Kind>& tables = kept[depth ? 1 : 0];
  if (tables && tables->max_nodes() >= nodes) return tables;
  const std::uint64_t cost = covers() ? 0 : 1;
  layout_.check_extent(nodes, depth, cost);
  // Growing by half keeps the work within a constant of one table as the sizes creep up.
  std::size_t extent = std::max(nodes, tables ? tables->max_nodes() * 3 / 2 : 0);
  try {
    layout_.check_extent(extent, depth, cost);
  } catch (const LimitError&) {
    extent = nodes;
  }
  tables = make(extent, depth);
  return tables;
}

std::shared_ptr<const SamplerData::Tables> SamplerData::tables_for(std::size_t nodes) const {
  return grown(tables_, nodes, [&](std::size_t extent, std::optional<std::size_t> depth) {
    return std::make_shared<Tables>(layout_, tickets_.totals(), extent, depth);
  });
}

std::shared_ptr<const CoverSampler> SamplerData::cover_for(std::size_t nodes) const {
  return grown(covers_, nodes, [&](std::size_t extent, std::optional<std::size_t> depth) {
    return std::make_shared<CoverSampler>(data_of(signature_), layout_, extent, depth);
  });
}

bool SamplerData::tables_have(std::size_t nodes) const {
  const bool is_small = nodes < is_known_size_.size();
  if (is_small && is_known_size_[nodes].load(std::memory_order_relaxed)) return true;
  const bool exists =
      covers() ? cover_for(nodes)->has_size(nodes) : tables_for(nodes)->has_size(nodes);
  if (is_small) is_known_size_[nodes].store(exists, std::memory_order_relaxed);
  return exists;
}

template <class Out>
bool SamplerData::draw_from_a_subset(const Random& random, Out& tree) const {
  thread_local Weights weights;
  thread_local Tickets tickets;
  for (int attempt = 0; attempt < subsets_tried; ++attempt) {
    draw_subset(random, data_of(signature_), weights);
    tickets.deal(layout_, weights);
    const auto tables =
        subsets_.get(layout_, tickets.totals(), tree.size, binding_depth(tree.size));
    if (!tables->has_size(tree.size)) continue;
    tables->sample_cold(random, tickets, tree);
    return true;
  }
  return false;
}

template <class Out>
void SamplerData::draw_by_tables(const Random& random, Out& tree) const {
  const Distribution law = options_.distribution();
  if (law == Distribution::swarm && draw_from_a_subset(random, tree)) return;
  const std::shared_ptr<const Tables> tables = tables_for(tree.size);
  law == Distribution::bst ? tables->sample_bst(random, tickets_, tree)
                           : tables->sample_uniform(random, tickets_, tree);
}

void SamplerData::draw_symbols(const Random& random, TreeData& tree) const {
  if (needs_tables(tree.size)) return draw_by_tables(random, tree);
  const Distribution law = options_.distribution();
  for (int attempt = 0; law == Distribution::swarm && attempt < subsets_tried; ++attempt) {
    Weights weights;
    draw_subset(random, data_of(signature_), weights);
    const Palette palette(data_of(signature_), weights);
    if (palette.has_size(tree.size)) return sample_binomial(random, palette, tree);
  }
  if (law == Distribution::bst) {
    sample_bst(random, *palette_, tree);
  } else if (const AlgorithmEntry& entry = entry_of(options_.sampler()); entry.draw != nullptr) {
    const std::size_t size = entry.family == ShapeFamily::binary ? tree.size / 2 : tree.size - 1;
    palette_->color(random, entry.draw(random, size), tree);
  } else {
    sample_binomial(random, *palette_, tree);
  }
}

std::shared_ptr<TreeData> SamplerData::draw_freely(const Random& random, std::size_t nodes,
                                                   const Signature& owner) const {
  std::shared_ptr<TreeData> tree;
  if (data_of(owner).has_links) {
    LinkedTree linked{nodes};
    linked.symbols.reserve(2 * nodes);
    draw_by_tables(random, linked);
    tree = data_with(owner, linked.symbols.data(), linked.symbols.size());
  } else {
    tree = std::make_shared<TreeData>(owner, nodes);
    draw_symbols(random, *tree);
  }
  draw_values(random, *tree);
  return tree;
}

Cells SamplerData::draw_part(const Random& random, PlaceId place, std::size_t max_nodes) const {
  const auto row = std::find_if(layout_.rows.begin() + Layout::root, layout_.rows.end(),
                                [&](const Layout::Row& each) {
                                  return !each.is_list() && each.place == place && each.has_trees();
                                });
  if (row == layout_.rows.end()) return {};
  const auto id = static_cast<RowId>(row - layout_.rows.begin());
  const std::size_t most = std::clamp(max_nodes, row->least, row->most);
  const std::shared_ptr<const CoverSampler> cover = cover_for(most);
  std::size_t nodes = row->least + random.below(most + 1 - row->least);
  while (nodes > row->least && !cover->has_size(nodes, id)) --nodes;
  if (!cover->has_size(nodes, id)) return {};
  return cells_of(make_tree(cover->draw(random, signature_, nodes, id, {})));
}

// The aim comes first, and the size is one of those that have room for it.
std::shared_ptr<TreeData> SamplerData::draw_covering(const Random& random, SizeRange sizes,
                                                     const Signature& owner) const {
  thread_local std::vector<AimedTurn> way;
  aims_->draw(random, sizes, way);
  if (!way.empty()) {
    const SizeRange fitting{std::max(sizes.min, way[0].sizes.min),
                            std::min(sizes.max, way[0].sizes.max)};
    if (first_size(fitting)) sizes = fitting;
  }
  const std::size_t nodes = draw_size(random, sizes);
  return cover_for(nodes)->draw(random, owner, nodes, Layout::root, way);
}

Tree SamplerData::draw(const Random& random, SizeRange sizes, const Signature& owner) const {
  const SignatureData& symbols = data_of(owner);
  // The other laws keep their size when a tree is rejected, so that sizes stay even.
  const std::size_t nodes = covers() ? sizes.max : draw_size(random, sizes);
  if (covers()) require_size(sizes);
  const auto draw_one = [&] {
    return covers() ? draw_covering(random, sizes, owner) : draw_freely(random, nodes, owner);
  };
  if (!symbols.constraint.ties || !symbols.constraint.ties->settles(symbols, nodes))
    return make_tree(draw_one());
  thread_local Cells cells;
  std::optional<std::string> objection;
  for (std::size_t drawn = 0; drawn < limits::rejected_nodes;) {
    std::shared_ptr<TreeData> tree = draw_one();
    copy_cells(*tree, cells);
    objection = symbols.constraint.ties->settle(symbols, cells, random);
    if (!objection) {
      copy_values(cells, *tree);
      return make_tree(std::move(tree));
    }
    drawn += cells.size();
  }
  throw LimitError("hardly any tree of " + std::to_string(nodes) + " nodes is valid: " +
                   objection.value() + "; ask for fewer nodes, or leave that out");
}

}  // namespace detail

Sampler::Sampler(const Signature& signature, const Options& options)
    : data_(std::make_shared<detail::SamplerData>(signature, options)) {}

Tree Sampler::operator()(Random random, std::size_t nodes) const {
  return data_->draw(random, {nodes, nodes}, signature());
}

Tree Sampler::operator()(Random random) const {
  if (!options().nodes()) throw Error("no size was given: pass one, or set Options::nodes");
  return data_->draw(random, *options().nodes(), signature());
}

Tree Sampler::up_to(Random random, std::size_t max_nodes) const {
  const std::size_t least = data_->first_size({1, limits::nodes}).value_or(1);
  return data_->draw(random, {least, std::max(least, max_nodes)}, signature());
}

bool Sampler::has_size(std::size_t nodes) const { return data_->has_size(nodes); }

const Signature& Sampler::signature() const { return data_->signature(); }

const Options& Sampler::options() const { return data_->options(); }

}  // namespace rapidtree
