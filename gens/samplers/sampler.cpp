#include <rapidtree/sampler.hpp>

#include <rapidtree/error.hpp>
#include <rapidtree/limits.hpp>

#include "gens/samplers/algorithms.hpp"
#include "gens/samplers/cover/cover.hpp"
#include "gens/samplers/uniform.hpp"
#include "gens/tree/constraint.hpp"

namespace rapidtree {
namespace detail {

namespace {

// The links of an optional, a pair or a variable do not spoil uniform trees.
bool has_lists(const SignatureData& signature) {
  return std::any_of(signature.places.begin(), signature.places.end(), [](const PlaceInfo& place) {
    return place.list && place.list->items.max > 1;
  });
}

std::unique_ptr<DistributionSampler> distribution_of(const SamplerData& sampler) {
  switch (sampler.options().distribution()) {
    case Distribution::bst:
      return bst_sampler(sampler);
    case Distribution::swarm:
      return swarm_sampler(sampler);
    case Distribution::cover:
      return std::make_unique<CoverSampler>(sampler);
    default:
      return std::make_unique<UniformSampler>(sampler);
  }
}

}  // namespace

SamplerData::SamplerData(Signature signature, const Options& options)
    : signature_(std::move(signature)), options_(options), spec_(data_of(signature_)) {
  const SignatureData& symbols = data_of(signature_);
  if (!options.has_distribution() && options.sampler() == Algorithm::automatic &&
      (symbols.is_grammar() || has_lists(symbols))) {
    options_ = options.distribution(Distribution::cover);
  }
  if (options.max_depth() && symbols.is_grammar()) {
    throw Error("a grammar takes no depth limit; its size counts tokens, and bounds the depth too");
  }
  distribution_ = distribution_of(*this);
  if (symbols.is_unary_binary()) palette_.emplace(symbols, symbols.weights);
  if (palette_ && !options.max_depth()) {
    largest_ = symbols.max_arity == 0 ? 1 : limits::nodes;
  } else {
    largest_ = spec_.largest_size(options.max_depth()).value_or(limits::nodes);
  }
  require_fit(options.sampler(), fitting_algorithms(),
              options_.distribution() == Distribution::uniform
                  ? "this signature and these options"
                  : "a distribution other than uniform");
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

const CoverSampler& SamplerData::cover() const {
  return dynamic_cast<const CoverSampler&>(*distribution_);
}

Tree SamplerData::draw(const Random& random, SizeRange sizes) const {
  const SignatureData& symbols = data_of(signature_);
  if (covers()) {
    require_size(sizes);
  } else {  // these keep their size when a tree is rejected, so that sizes stay even
    sizes.min = sizes.max = draw_size(random, sizes);
  }
  const std::size_t nodes = sizes.max;
  if (!symbols.constraint.ties || !symbols.constraint.ties->settles(symbols, nodes))
    return make_tree(distribution_->draw(random, sizes));
  std::optional<std::string> objection;
  for (std::size_t drawn = 0; drawn < limits::rejected_nodes;) {
    Labels labels = labels_of(make_tree(distribution_->draw(random, sizes)));
    objection = symbols.constraint.ties->settle(symbols, labels, random);
    if (!objection) return make_tree(signature_, labels);
    drawn += labels.size();
  }
  throw LimitError("almost no tree of " + std::to_string(nodes) + " nodes is valid: " +
                   objection.value() + "; ask for fewer nodes, or leave that out");
}

}  // namespace detail

Sampler::Sampler(const Signature& signature, const Options& options)
    : data_(std::make_shared<detail::SamplerData>(signature, options)) {}

Tree Sampler::operator()(Random random, std::size_t nodes) const {
  return data_->draw(random, {nodes, nodes});
}

Tree Sampler::operator()(Random random) const {
  if (!options().nodes()) throw Error("no size was given: pass one, or set Options::nodes");
  return data_->draw(random, *options().nodes());
}

Tree Sampler::up_to(Random random, std::size_t max_nodes) const {
  const std::size_t least = data_->first_size({1, limits::nodes}).value_or(1);
  return data_->draw(random, {least, std::max(least, max_nodes)});
}

bool Sampler::has_size(std::size_t nodes) const { return data_->has_size(nodes); }

const Signature& Sampler::signature() const { return data_->signature(); }

const Options& Sampler::options() const { return data_->options(); }

}  // namespace rapidtree
