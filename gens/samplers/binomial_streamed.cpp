// The main sampler for large trees, with no shuffle and no second array.
//
// Independent symbols are exchangeable, and stay so when the surplus of an arity is redrawn at
// uniformly chosen places. Once the counts are right, the arrangement is therefore uniform. Within
// an arity every draw follows the weights exactly. Between arities any distribution would be exact;
// a close one leaves only about √n places to repair.
#include <cstring>

#include "gens/samplers/binomial.hpp"
#include "gens/samplers/kernels.hpp"

namespace rapidtree::detail {
namespace {

constexpr std::size_t chunk_bytes = 16384;  // stays in the first-level cache
constexpr std::size_t chunk_blocks = chunk_bytes / block_bytes;
constexpr std::size_t max_levels = 3;

// The relative chances of the three arities.
using Shares = std::array<std::uint64_t, 3>;

std::uint64_t total_of(const Shares& shares) { return shares[0] + shares[1] + shares[2]; }

// While it works, a byte holds a code: the symbols renumbered by arity, so that two comparisons
// give a node's arity.
class Streamer {
 public:
  Streamer(const Random& random, const Palette& palette, TreeData& tree)
      : random_(random),
        palette_(palette),
        bytes_(tree.bytes),
        size_(tree.size),
        wanted_(draw_arity_counts(random, palette, tree.size)),
        rest_{wanted_[0], wanted_[1], wanted_[2]} {
    std::uint8_t code = 0;
    for (std::size_t arity = 0; arity < 3; ++arity) {
      first_code_[arity] = code;
      for (const SymbolId symbol : palette[arity].symbols.items()) {
        renumbered_ = renumbered_ || symbol != code;
        arity_of_[code] = static_cast<std::uint8_t>(arity);
        symbol_of_[code] = static_cast<std::uint8_t>(symbol);
        code_of_[symbol] = code++;
      }
    }
    const std::size_t useful = size_ < deep_streaming_from ? 1 : max_levels;
    while (levels_ < useful && total_of(rest_) != 0) add_level(tables_[levels_++]);
  }

  void run() {
    ArityCounts have{};
    for (std::size_t done = 0; done < size_; done += chunk_bytes) {
      const std::size_t count = std::min(chunk_bytes, size_ - done);
      draw_chunk(bytes_ + done, count);
      add_census(bytes_ + done, count, have);
    }
    repair(have);
    const std::size_t start = find_start();
    rotate_bytes(bytes_, start, size_ - start);
    if (renumbered_) translate(bytes_, size_, symbol_of_);
  }

 private:
  std::uint8_t draw_code(std::size_t arity) const {
    return code_of_[palette_[arity].symbols.draw(random_)];
  }

  // Gives each arity as many whole sets of its symbols, by weight, as its share pays for. The
  // entries left over are blank, and rest_ becomes the distribution that makes up for them.
  void add_level(ByteTable& table) {
    const std::uint64_t total = total_of(rest_);
    auto* entry = table.data();
    for (std::size_t arity = 0; arity < 3; ++arity) {
      const WeightedChoice<SymbolId>& colors = palette_[arity].symbols;
      rest_[arity] *= table.size();
      if (rest_[arity] == 0) continue;
      const std::uint64_t sets = rest_[arity] / total / colors.total();
      rest_[arity] -= sets * colors.total() * total;
      for (std::size_t i = 0; i < colors.items().size(); ++i)
        entry = std::fill_n(entry, sets * colors.weight(i), code_of_[colors.items()[i]]);
    }
    std::fill(entry, table.data() + table.size(), blank);
  }

  // Gives the number of blanks.
  std::size_t translate(std::uint8_t* bytes, std::size_t count, const ByteTable& table) const {
    std::size_t blanks = kernels_.translate(bytes, count / block_bytes, table);
    for (std::size_t i = count - count % block_bytes; i < count; ++i) {
      bytes[i] = table[bytes[i]];
      blanks += bytes[i] == blank ? 1U : 0U;
    }
    return blanks;
  }

  // Each level draws one byte for each blank of the level before. Then they are filled in, from
  // the last level back.
  void draw_chunk(std::uint8_t* chunk, std::size_t count) {
    std::array<std::uint8_t*, max_levels + 1> bytes{chunk};
    std::array<std::size_t, max_levels + 1> counts{count};
    std::size_t level = 0;
    for (; level < levels_ && counts[level] != 0; ++level) {
      random_.fill(bytes[level], counts[level]);
      counts[level + 1] = translate(bytes[level], counts[level], tables_[level]);
      bytes[level + 1] = pools_.get() + level * pool_bytes_;
    }
    std::generate_n(bytes[level], counts[level], [&] {
      const std::uint64_t drawn = random_.below(total_of(rest_));
      return draw_code((drawn >= rest_[0] ? 1U : 0U) + (drawn >= rest_[0] + rest_[1] ? 1U : 0U));
    });
    for (; level > 0; --level) {
      std::uint8_t* const target = bytes[level - 1];
      const std::size_t blocks = counts[level - 1] / block_bytes;
      const std::uint8_t* last = bytes[level] + counts[level];
      for (std::size_t i = counts[level - 1]; i-- > blocks * block_bytes;) {
        if (target[i] == blank) target[i] = *--last;
      }
      kernels_.fill_blanks(target, blocks, bytes[level]);
    }
  }

  // Of at most chunk_bytes bytes.
  void add_census(const std::uint8_t* bytes, std::size_t count, ArityCounts& arities) {
    kernels_.survey(bytes, count / block_bytes, first_code_[1], first_code_[2], counts_.data());
    std::size_t leaves = 0;
    std::size_t not_binary = 0;
    for (std::size_t block = 0; block < count / block_bytes; ++block) {
      leaves += counts_[block].below_first;
      not_binary += counts_[block].below_second;
    }
    for (std::size_t i = count - count % block_bytes; i < count; ++i) {
      leaves += bytes[i] < first_code_[1] ? 1U : 0U;
      not_binary += bytes[i] < first_code_[2] ? 1U : 0U;
    }
    arities[0] += leaves;
    arities[1] += not_binary - leaves;
    arities[2] += count - not_binary;
  }

  void repair(ArityCounts have) {
    for (std::size_t lacking = 0; lacking < 3; ++lacking) {
      while (have[lacking] < wanted_[lacking]) {
        std::uint8_t& code = bytes_[random_.below(size_)];
        const std::size_t arity = arity_of_[code];
        if (have[arity] <= wanted_[arity]) continue;
        code = draw_code(lacking);
        --have[arity];
        ++have[lacking];
      }
    }
  }

  // tree_start, reading only the few blocks that have enough leaves to reach a new lowest point.
  std::size_t find_start() {
    constexpr auto block_nodes = static_cast<std::int64_t>(block_bytes);
    const auto arity = [this](std::uint8_t code) { return arity_of_[code]; };
    LowestPoint lowest;
    std::size_t done = 0;
    while (const std::size_t blocks = std::min(chunk_blocks, (size_ - done) / block_bytes)) {
      kernels_.survey(bytes_ + done, blocks, first_code_[1], first_code_[2], counts_.data());
      for (std::size_t block = 0; block < blocks; ++block, done += block_bytes) {
        const auto [leaves, not_binary] = counts_[block];
        if (lowest.is_within_reach(leaves)) {
          lowest.walk(bytes_ + done, block_bytes, arity);
        } else {
          lowest.skip(block_nodes, block_nodes - not_binary - leaves);
        }
      }
    }
    lowest.walk(bytes_ + done, size_ - done, arity);
    return lowest.position();
  }

  const Kernels& kernels_ = kernels_for(vector_level());
  const Random& random_;
  const Palette& palette_;
  std::uint8_t* const bytes_;
  const std::size_t size_;
  const ArityCounts wanted_;

  std::array<std::uint8_t, 3> first_code_{};
  ByteTable arity_of_{};
  ByteTable code_of_{};
  ByteTable symbol_of_{};
  bool renumbered_ = false;

  Shares rest_;  // the distribution of what is blank after the last level
  std::size_t levels_ = 0;
  std::array<ByteTable, max_levels> tables_;
  const std::size_t pool_bytes_ = std::min(size_, chunk_bytes) + block_bytes;
  const std::unique_ptr<std::uint8_t[]> pools_{new std::uint8_t[max_levels * pool_bytes_]};
  std::array<BlockCounts, chunk_blocks> counts_;
};

}  // namespace

void sample_streamed(const Random& random, const Palette& palette, TreeData& tree) {
  Streamer(random, palette, tree).run();
}

}  // namespace rapidtree::detail
