// What stands behind a Sampler: it knows which sizes exist, and picks the algorithm.
#pragma once

#include <array>
#include <atomic>
#include <memory>
#include <mutex>
#include <optional>

#include <rapidtree/sampler.hpp>

#include "gens/samplers/cover/cover.hpp"
#include "gens/samplers/palette.hpp"
#include "gens/samplers/subsets.hpp"
#include "gens/samplers/table_sampler.hpp"
#include "gens/tree/cells.hpp"

namespace rapidtree::detail {

class SamplerData {
 public:
  SamplerData(Signature signature, const Options& options);

  const Signature& signature() const { return signature_; }
  const Options& options() const { return options_; }

  bool has_size(std::size_t nodes) const;
  /// The least size in the range that exists.
  std::optional<std::size_t> first_size(SizeRange range) const;
  /// Uniform among the sizes in the range that exist; throws if there is none.
  std::size_t draw_size(const Random& random, SizeRange range) const;
  /// Throws an Error that names the nearest sizes, unless the range has one.
  void require_size(SizeRange range) const;

  /// `owner` is signature() or an unshared() copy of it.
  Tree draw(const Random& random, SizeRange sizes, const Signature& owner) const;

  /// Under the law `cover`: a subtree for that place, of up to `max_nodes` or else the least size.
  /// Empty if the root cannot reach the place. The constraint has not seen it.
  Cells draw_part(const Random& random, PlaceId place, std::size_t max_nodes) const;

 private:
  using Tables = TableSampler<>;

  std::vector<Algorithm> fitting_algorithms() const;
  std::optional<std::size_t> binding_depth(std::size_t nodes) const;
  bool needs_tables(std::size_t nodes) const;
  bool covers() const { return options_.distribution() == Distribution::cover; }
  template <class Kind, class Make>
  std::shared_ptr<const Kind> grown(std::array<std::shared_ptr<const Kind>, 2>& kept,
                                    std::size_t nodes, Make make) const;
  std::shared_ptr<const Tables> tables_for(std::size_t nodes) const;
  std::shared_ptr<const CoverSampler> cover_for(std::size_t nodes) const;
  bool tables_have(std::size_t nodes) const;
  std::shared_ptr<TreeData> draw_freely(const Random& random, std::size_t nodes,
                                        const Signature& owner) const;
  std::shared_ptr<TreeData> draw_covering(const Random& random, SizeRange sizes,
                                          const Signature& owner) const;
  void draw_symbols(const Random& random, TreeData& tree) const;
  template <class Out>
  void draw_by_tables(const Random& random, Out& tree) const;
  template <class Out>
  bool draw_from_a_subset(const Random& random, Out& tree) const;
  std::string why_absent() const;

  Signature signature_;
  Options options_;
  Layout layout_;
  Tickets tickets_;
  std::optional<Palette> palette_;  // for a unary-binary signature
  std::optional<Aims> aims_;        // under the law `cover`
  std::size_t largest_;             // no larger tree exists, or is allowed

  // Tables grow on demand. An entry does not depend on their extent, so neither does a tree.
  mutable std::mutex mutex_;
  mutable std::array<std::shared_ptr<const Tables>, 2> tables_;  // without and with the depth limit
  mutable std::array<std::shared_ptr<const CoverSampler>, 2> covers_;
  mutable SubsetTables subsets_;
  // Small sizes that the tables are known to have, so that a draw need not lock for them.
  mutable std::array<std::atomic<bool>, 256> is_known_size_{};
};

}  // namespace rapidtree::detail
