#include <rapidtree/sampler.hpp>

#include <rapidtree/error.hpp>
#include <rapidtree/limits.hpp>

#include "gens/samplers/algorithms.hpp"
#include "gens/samplers/binomial.hpp"
#include "gens/samplers/bst.hpp"
#include "gens/samplers/sampler_data.hpp"
#include "gens/tree/values.hpp"
#include "gens/tree/constraint.hpp"

namespace rapidtree {
namespace detail {

SamplerData::SamplerData(Signature signature, const Options& options)
    : signature_(std::move(signature)), options_(options), layout_(data_of(signature_)) {
  const SignatureData& symbols = data_of(signature_);
  if (symbols.is_unary_binary()) palette_.emplace(symbols, symbols.weights);
  if (palette_ && !options.max_depth()) {
    largest_ = symbols.max_arity == 0 ? 1 : limits::nodes;
  } else {
    largest_ = layout_.largest_size(options.max_depth()).value_or(limits::nodes);
  }
  require_fit(options.sampler(), fitting_algorithms(),
              options.distribution() == Distribution::uniform ? "this signature and these options"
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
  return !palette_ || binding_depth(nodes) || options_.sampler() == Algorithm::table;
}

std::shared_ptr<const SamplerData::Tables> SamplerData::tables_for(std::size_t nodes) const {
  const std::optional<std::size_t> depth = binding_depth(nodes);
  const std::lock_guard<std::mutex> lock(mutex_);
  std::shared_ptr<const Tables>& tables = tables_[depth ? 1 : 0];
  if (tables && tables->max_nodes() >= nodes) return tables;
  layout_.check_extent(nodes, depth);
  // Growing by half keeps the work within a constant of one table as the sizes creep up.
  std::size_t extent = std::max(nodes, tables ? tables->max_nodes() * 3 / 2 : 0);
  try {
    layout_.check_extent(extent, depth);
  } catch (const LimitError&) {
    extent = nodes;
  }
  tables = std::make_shared<Tables>(layout_, data_of(signature_).weights, extent, depth);
  return tables;
}

// Keeps each symbol on a fair coin; false if those kept have no tree of the size.
bool SamplerData::draw_from_subset(const Random& random, TreeData& tree) const {
  Weights weights = data_of(signature_).weights;
  for (std::uint32_t& weight : weights) weight *= static_cast<std::uint32_t>(random.below(2));
  if (needs_tables(tree.size)) {
    const Tables tables(layout_, std::move(weights), tree.size, binding_depth(tree.size));
    if (!tables.has_size(tree.size)) return false;
    tables.sample_uniform(random, tree);
  } else {
    const Palette palette(data_of(signature_), weights);
    if (!palette.has_size(tree.size)) return false;
    sample_binomial(random, palette, tree);
  }
  return true;
}

void SamplerData::draw_symbols(const Random& random, TreeData& tree) const {
  if (options_.distribution() == Distribution::swarm) {
    // Where nearly every symbol is needed, all of them serve as the subset.
    constexpr int subsets_tried = 64;
    for (int attempt = 0; attempt < subsets_tried; ++attempt) {
      if (draw_from_subset(random, tree)) return;
    }
  }
  const bool bst = options_.distribution() == Distribution::bst;
  if (needs_tables(tree.size)) {
    const std::shared_ptr<const Tables> tables = tables_for(tree.size);
    bst ? tables->sample_bst(random, tree) : tables->sample_uniform(random, tree);
  } else if (bst) {
    sample_bst(random, *palette_, tree);
  } else if (const AlgorithmEntry& entry = entry_of(options_.sampler()); entry.draw != nullptr) {
    const std::size_t size = entry.family == ShapeFamily::binary ? tree.size / 2 : tree.size - 1;
    palette_->color(random, entry.draw(random, size), tree);
  } else {
    sample_binomial(random, *palette_, tree);
  }
}

Tree SamplerData::draw_freely(const Random& random, std::size_t nodes, const Signature& owner) const {
  auto tree = std::make_shared<TreeData>(owner, nodes);
  draw_symbols(random, *tree);
  const std::vector<Symbol>& symbols = data_of(owner).symbols;
  for (std::size_t i = 0; i < tree->words.size(); ++i) {
    const Symbol& symbol = symbols[tree->id(i)];
    if (carries_values(symbol)) tree->words[i] = draw_value(random, symbol.values());
  }
  return make_tree(std::move(tree));
}

Tree SamplerData::draw(const Random& random, std::size_t nodes, const Signature& owner) const {
  const SignatureData& symbols = data_of(owner);
  if (!symbols.constraint || !symbols.constraint->settles(symbols, nodes)) {
    return draw_freely(random, nodes, owner);
  }
  std::optional<std::string> objection;
  for (std::size_t drawn = 0; drawn < limits::rejected_nodes; drawn += nodes) {
    Cells cells = cells_of(draw_freely(random, nodes, owner));
    objection = symbols.constraint->settle(symbols, cells, random);
    if (!objection) return make_tree(owner, cells);
  }
  throw LimitError("hardly any tree of " + std::to_string(nodes) + " nodes is valid: " +
                   objection.value() + "; ask for fewer nodes, or leave that out");
}

}  // namespace detail

Sampler::Sampler(const Signature& signature, const Options& options)
    : data_(std::make_shared<detail::SamplerData>(signature, options)) {}

Tree Sampler::operator()(Random random, std::size_t nodes) const {
  if (!has_size(nodes)) data_->require_size({nodes, nodes});
  return data_->draw(random, nodes, signature());
}

Tree Sampler::operator()(Random random) const {
  if (!options().nodes()) throw Error("no size was given: pass one, or set Options::nodes");
  return data_->draw(random, data_->draw_size(random, *options().nodes()), signature());
}

Tree Sampler::up_to(Random random, std::size_t max_nodes) const {
  const std::size_t least = data_->first_size({1, limits::nodes}).value_or(1);
  const std::size_t nodes = data_->draw_size(random, {least, std::max(least, max_nodes)});
  return data_->draw(random, nodes, signature());
}

bool Sampler::has_size(std::size_t nodes) const { return data_->has_size(nodes); }

const Signature& Sampler::signature() const { return data_->signature(); }

const Options& Sampler::options() const { return data_->options(); }

}  // namespace rapidtree
