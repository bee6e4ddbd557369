// A run with no text twice: draw as usual and drop repeats. Once repeats prevail, the rest come
// from a walk through all items if those are few, or else from draws without weights. A shard
// replays the run up to its own end, since it must know what came before.
#include <unordered_set>

#include <rapidtree/error.hpp>
#include <rapidtree/limits.hpp>

#include "gens/base/check_limit.hpp"
#include "gens/base/text.hpp"
#include "gens/check/cases/run.hpp"

namespace rapidtree::detail {
namespace {

// 128 bits of hash, so that no two texts of a run collide.
using Key = std::pair<std::uint64_t, std::uint64_t>;

struct KeyHash {
  std::size_t operator()(const Key& key) const noexcept { return key.first; }
};

Key key_of(const std::string& text) { return {hash_text(text, 1), hash_text(text, 2)}; }

// How many items there are; nothing if there are plenty, or if that cannot be told quickly.
std::optional<std::uint64_t> scarce_total(const CaseSource& source, std::uint64_t wanted) {
  if (source.draws_unlisted()) return std::nullopt;
  const std::uint64_t plenty = 8 * std::min(wanted, limits::unique_items) + 1;
  try {
    const std::uint64_t total = source.count_up_to(plenty);
    return total < plenty ? std::optional(total) : std::nullopt;
  } catch (const LimitError&) {
    return std::nullopt;
  }
}

class UniqueRun {
 public:
  UniqueRun(const CaseSource& source, const RunOptions& run, const CaseConsumer& consume)
      : source_(source), run_(run), consume_(consume) {}

  void go() {
    const std::optional<std::uint64_t> total = scarce_total(source_, run_.count);
    if (total && *total < run_.count) {
      throw Error(std::to_string(run_.count) + " unique texts were asked for, and only " +
                  std::to_string(*total) + " exist; raise the size or lower the count");
    }
    check_limit(run_.count, limits::unique_items, "unique expressions");
    const std::uint64_t patience = 4 * run_.count + 64;
    draw(source_, 0, patience);
    if (total && source_.sizes().max <= limits::enumerated_size) {
      while (!is_done() && pick_from_all()) {
      }
    } else {
      const std::unique_ptr<CaseSource> levelled = source_.levelled();
      draw(levelled ? *levelled : source_, patience, 8 * patience + 100'000);
    }
    if (!is_done()) {
      throw Error("found only " + std::to_string(seen_.size()) + " different texts of the " +
                  std::to_string(run_.count) + " asked for; raise the size or lower the count");
    }
  }

 private:
  bool is_done() const { return stopped_ || seen_.size() >= run_.end; }

  void offer(const PrintedCase& entry) {
    const std::uint64_t index = seen_.size();
    if (seen_.insert(key_of(entry.text)).second && index >= run_.first)
      stopped_ = !consume_(entry, index);
  }

  void draw(const CaseSource& source, std::uint64_t first, std::uint64_t end) {
    if (is_done()) return;
    for_each_draw(source, run_, first, end, [&](const PrintedCase& entry, std::uint64_t /*index*/) {
      offer(entry);
      return !is_done();
    });
  }

  void for_each_unseen(const std::function<void(const PrintedCase&)>& visit) const {
    for (std::size_t size = source_.sizes().min; size <= source_.sizes().max; ++size) {
      source_.enumerate(size, [&](const Case& item) {
        PrintedCase entry{item, {}};
        source_.print(item, entry.text);
        if (seen_.count(key_of(entry.text)) == 0) visit(entry);
      });
    }
  }

  // A uniform choice among the unseen; false if there are none. It may fall short where a
  // dialect writes two trees alike.
  bool pick_from_all() {
    std::uint64_t unseen = 0;
    for_each_unseen([&](const PrintedCase& /*entry*/) { ++unseen; });
    if (unseen == 0) return false;
    for_each_unseen([&](const PrintedCase& entry) {
      if (!is_done() && Random(rng_).below(unseen--) < run_.count - seen_.size()) offer(entry);
    });
    return true;
  }

  const CaseSource& source_;
  const RunOptions& run_;
  const CaseConsumer& consume_;
  Rng rng_{run_.seed};
  std::unordered_set<Key, KeyHash> seen_;
  bool stopped_ = false;
};

}  // namespace

void for_each_unique_item(const CaseSource& source, const RunOptions& run,
                          const CaseConsumer& consume) {
  UniqueRun(source, run, consume).go();
}

}  // namespace rapidtree::detail
