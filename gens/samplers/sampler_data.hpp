// What stands behind a Sampler: it knows which sizes exist, and picks the distribution.
#pragma once

#include <memory>
#include <optional>

#include <rapidtree/sampler.hpp>

#include "gens/counting/specification.hpp"
#include "gens/samplers/palette.hpp"
#include "gens/tree/labels.hpp"

namespace rapidtree::detail {

class CoverSampler;
class DistributionSampler;

class SamplerData {
 public:
  SamplerData(Signature signature, const Options& options);

  const Signature& signature() const { return signature_; }
  const SignatureData& symbols() const { return data_of(signature_); }
  const Options& options() const { return options_; }

  bool has_size(std::size_t nodes) const;
  /// The least size in the range that exists.
  std::optional<std::size_t> first_size(SizeRange range) const;
  /// Uniform among the sizes in the range that exist; throws if there is none.
  std::size_t draw_size(const Random& random, SizeRange range) const;
  /// Throws an Error that names the nearest sizes, unless the range has one.
  void require_size(SizeRange range) const;

  Tree draw(const Random& random, SizeRange sizes) const;

  /// Only under that distribution.
  const CoverSampler& cover() const;

  const Specification& spec() const { return spec_; }
  /// The depth limit, if a tree of that size could pass it.
  std::optional<std::size_t> binding_depth(std::size_t nodes) const;
  /// If not, the signature is unary-binary and has a palette.
  bool needs_tables(std::size_t nodes) const;
  const Palette& palette() const { return *palette_; }

 private:
  bool covers() const { return options_.distribution() == Distribution::cover; }
  std::vector<Algorithm> fitting_algorithms() const;
  std::string why_absent() const;

  Signature signature_;
  Options options_;
  Specification spec_;
  std::optional<Palette> palette_;
  std::size_t largest_;  // no larger tree exists, or is allowed
  std::shared_ptr<const DistributionSampler> distribution_;
};

}  // namespace rapidtree::detail
