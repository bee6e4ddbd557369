#include "gens/mutate/variants.hpp"

#include <algorithm>

#include <rapidtree/error.hpp>
#include <rapidtree/rng.hpp>

#include "gens/mutate/excerpts.hpp"
#include "gens/syntax/notation_data.hpp"
#include "gens/tree/constraint.hpp"

namespace rapidtree::detail {
namespace {

std::vector<const Host*> addresses_of(const std::deque<Host>& trees) {
  std::vector<const Host*> addresses;
  addresses.reserve(trees.size());
  for (const Host& tree : trees) addresses.push_back(&tree);
  return addresses;
}

}  // namespace

Variants::Variants(const Signature& drawn, Notation notation, const std::vector<Tree>& samples,
                   SizeRange sizes)
    : notation_(std::move(notation)),
      sizes_(sizes),
      mutations_(drawn),
      samples_(samples.begin(), samples.end()),
      parts_(addresses_of(samples_)) {
  for (const Host& sample : samples_) {
    if (sample.measure() <= sizes.max) {
      hosts_.push_back(&sample);
    } else {
      add_excerpts(sample);
    }
  }
  if (hosts_.empty()) {
    throw Error("no sample has a part of at most " + std::to_string(sizes.max) +
                " nodes or tokens that can stand alone; ask for a larger size");
  }
}

void Variants::add_excerpts(const Host& sample) {
  constexpr std::size_t most_excerpts = 64;
  const std::size_t wanted = std::min(4 * sample.measure() / sizes_.max, most_excerpts);
  Rng rng(0, hosts_.size());
  const Random random(rng);
  for (std::size_t made = 0, tried = 0; made < wanted && tried < 4 * wanted; ++tried) {
    const auto focus = static_cast<NodeIndex>(random.below(sample.size()));
    const std::size_t least = std::max(sizes_.min, sizes_.max / 4);
    Labels labels = excerpt(sample, focus, least + random.below(sizes_.max - least + 1));
    if (measure(sample.signature(), labels) > sizes_.max ||
        !repair_if_sorted(sample.signature(), labels))
      continue;
    hosts_.push_back(&excerpts_.emplace_back(make_tree(sample.owner(), labels)));
    ++made;
  }
}

std::optional<Tree> Variants::try_to_draw(const Random& random, const Host& start) const {
  constexpr int most_tries = 200;
  constexpr std::size_t most_edits = 8;
  std::size_t edits = 1;
  while (edits < most_edits && random.below(3) == 0) ++edits;
  const SignatureData& signature = start.signature();
  std::optional<Host> edited;
  for (int tried = 0; tried < most_tries; ++tried) {
    const Host& host = edited ? *edited : start;
    const bool is_small = host.measure() < sizes_.min;
    Labels labels = mutations_.edit(random, host, parts_,
                                    is_small ? Mutations::Edits::growing : Mutations::Edits::any);
    const std::size_t size = measure(signature, labels);
    if (labels.empty() || size > sizes_.max + sizes_.max / 4) continue;
    if (size >= sizes_.min - sizes_.min / 4 && --edits == 0)
      return Mutations::finish(std::move(labels), start);
    edited.emplace(make_tree(start.owner(), labels));
  }
  return std::nullopt;
}

Tree Variants::draw(const Random& random) const {
  constexpr int most_tries = 200;
  for (int tried = 0; tried < most_tries; ++tried) {
    const std::optional<Tree> tree = try_to_draw(random, *hosts_[random.below(hosts_.size())]);
    // A grammar's constraint has written it already.
    if (tree && (data_of(tree->signature()).is_grammar() || is_writable(*tree, notation_)))
      return *tree;
  }
  throw LimitError("no edit of these samples gives a valid text of " + std::to_string(sizes_.min) +
                   " to " + std::to_string(sizes_.max) +
                   " nodes or tokens; ask for sizes nearer to theirs");
}

}  // namespace rapidtree::detail
