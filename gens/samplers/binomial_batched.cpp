// The main sampler for small trees. It colours before it shuffles, so that the draws of each stage
// have bounds known in advance and six of them can share one word.
#include "gens/base/compiler.hpp"
#include "gens/random/batch.hpp"
#include "gens/samplers/binomial.hpp"

namespace rapidtree::detail {
namespace {

// It writes whole batches; the spare draws fall on the next arity's place, or on the tree's slack.
template <class Words>
[[gnu::always_inline]] inline void draw_colors(Words& words, const WeightedChoice<SymbolId>& colors,
                                               std::uint8_t* out, std::size_t count) {
  constexpr std::size_t batch = 6;
  static_assert(batch <= TreeData::slack_bytes);
  static_assert(WeightedChoice<SymbolId>::most_listed <= 1U << (64 / batch));
  const std::uint64_t total = colors.total();
  if (total == 1) {
    std::fill_n(out, count, static_cast<std::uint8_t>(colors.at(0)));
  } else if (colors.listed().empty()) {
    for (std::size_t i = 0; i < count; ++i)
      out[i] = static_cast<std::uint8_t>(colors.at(draw_below(words, total)));
  } else {
    const SymbolId* const listed = colors.listed().data();
    for (std::size_t done = 0; done < count; done += batch) {
      const auto drawn = draw_batch<batch>(words, [&](std::size_t) { return total; });
#pragma GCC unroll 8
      for (std::size_t i = 0; i < batch; ++i)
        out[done + i] = static_cast<std::uint8_t>(listed[drawn[i]]);
    }
  }
}

}  // namespace

void sample_batched(const Random& random, const Palette& palette, TreeData& tree) {
  const std::size_t size = tree.size;
  const ArityCounts arities = draw_arity_counts(random, palette, size);
  std::uint8_t* const bytes = tree.bytes;
  LocalEngine::run(random, [&](auto& words) RAPIDTREE_INLINE_LAMBDA {
    std::uint8_t* out = bytes;
    for (std::size_t arity = 0; arity < arities.size(); ++arity) {
      draw_colors(words, palette[arity].symbols, out, arities[arity]);
      out += arities[arity];
    }
    shuffle_with(words, bytes, size);
  });
  LowestPoint lowest;
  lowest.walk_by_rises(bytes, size,
                       [rises = palette.rises.data()](std::uint8_t id) { return rises[id]; });
  rotate_bytes(bytes, lowest.position(), size - lowest.position());
}

}  // namespace rapidtree::detail
