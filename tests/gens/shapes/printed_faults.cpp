#include "tests/gens/shapes/printed_faults.hpp"

#include <rapidtree/count.hpp>

#include "gens/random/batch.hpp"
#include "gens/samplers/binomial.hpp"
#include "gens/shapes/code_words.hpp"
#include "gens/shapes/links.hpp"

namespace printed {
namespace {

using namespace rapidtree::detail;

std::uint64_t motzkin(std::size_t edges) {
  return rapidtree::count(rapidtree::motzkin_trees(), edges + 1).convert_to<std::uint64_t>();
}

}  // namespace

Tree figure_4(Random random, std::size_t nodes) {
  const std::uint64_t n = nodes - 1;
  std::uint64_t u = 0;
  while (2 * u + 2 <= n && (n - 2 * u) * (n - 2 * u - 1) >= (u + 1) * (u + 2)) ++u;
  while (true) {
    const std::uint64_t k = random.binomial(n - u, {n - 2 * u + 2, n - u + 3});
    bool stop = k <= n / 2;
    for (std::uint64_t i = 0; stop && k + i < u; ++i) {
      stop = random.coin({u + 1 - i, u + 1}) && random.coin({n - 2 * u + 2, n - 2 * k - i});
    }
    for (std::uint64_t i = 1; stop && k > u && i <= k - u + 1; ++i)
      stop = random.coin({u + 1, u + 1 + i});
    for (std::uint64_t i = 0; stop && u + i < k; ++i)
      stop = random.coin({n - u - k - i, n - 2 * u + 2});
    if (!stop) continue;
    const auto binary = static_cast<std::size_t>(k);
    const auto unary = static_cast<std::size_t>(n - 2 * k);
    return tree_of(arrange(random, {binary + 1, unary, binary}), rapidtree::motzkin_trees());
  }
}

Tree remy(Random random, std::size_t nodes) {
  Links links(nodes);
  for (Link fresh = 1; fresh < nodes; fresh += 2) {
    const std::uint64_t drawn = random.below(2 * fresh - 1);
    links[fresh + drawn % 2] = std::exchange(links[drawn / 2], fresh);
  }
  Shape shape;
  visit_preorder(links, [&](Link node) { shape.push_back(node == 0 ? 0 : 2); });
  return tree_of(shape, rapidtree::binary_trees());
}

Tree dulucq_penaud(Random random, std::size_t nodes) {
  std::vector<Link> sizes{static_cast<Link>(nodes - 1)};
  while (sizes.back() >= 2) {
    const Link m = sizes.back();
    const bool heads = random.coin(
        {rapidtree::Uint128{2 * m + 1} * motzkin(m - 1), rapidtree::Uint128{m + 2} * motzkin(m)});
    sizes.push_back(m - (heads ? 2 : 1));
  }
  Links links(2 * nodes + 1);
  links[0] = 1;
  links[1] = 3 * sizes.back();
  for (std::size_t i = sizes.size() - 1; i-- > 0;) {
    const Link fresh = 2 * sizes[i] + 1;
    if (sizes[i] == sizes[i + 1] + 1) {
      std::size_t slot = random.below(fresh);
      if (slot % 2 == 0 && links[slot] == 0 && links[slot - 1] == 0) --slot;
      links[fresh] = std::exchange(links[slot], fresh);
    } else {
      const std::size_t node = 2 * random.below(sizes[i] - 1) + 1;
      const Link heir = random.coin({2, 3}) ? fresh : fresh - 2;
      links[heir] = std::exchange(links[node], fresh - 2);
      links[heir + 1] = std::exchange(links[node + 1], fresh);
    }
  }
  Shape shape;
  visit_preorder(links, [&](Link node) {
    if (node != 0)
      shape.push_back(
          static_cast<std::uint16_t>(std::min(links[node], 1U) + std::min(links[node + 1], 1U)));
  });
  return tree_of(shape, rapidtree::motzkin_trees());
}

namespace {

Tree retrying_foata_zeilberger(Random random, std::size_t leaves, bool colours_travel) {
  Links links(2 * leaves);
  std::vector<bool> white(2 * leaves);
  links[0] = leaves > 1 ? 1 : 0;
  for (Link fresh = 3; fresh < 2 * leaves - 1;) {
    const std::size_t slot = random.below(fresh);
    const std::uint64_t kind = random.below(3);
    if (kind != 1 || links[slot] != 0) {
      links[kind == 2 ? fresh : fresh + 1] = std::exchange(links[slot], fresh);
      white[fresh + 1] = kind == 1;
      if (colours_travel && white[slot]) {
        white[slot] = false;
        white[fresh + 1] = kind != 2;
      }
    } else if (slot % 2 == 1 && white[slot + 1]) {
      continue;
    } else {
      const std::size_t right = slot + slot % 2;
      links[slot] = links[right];
      links[right] = fresh;
      white[right] = true;
    }
    fresh += 2;
  }
  Shape shape;
  for (std::vector<Link> pending{links[0]}; !pending.empty();) {
    std::vector<Link> children;
    Link node = pending.back();
    pending.pop_back();
    for (; node != 0; node = white[node + 1] ? links[node + 1] : 0) {
      children.push_back(links[node]);
      if (!white[node + 1]) children.push_back(links[node + 1]);
    }
    shape.push_back(static_cast<std::uint16_t>(children.size()));
    pending.insert(pending.end(), children.rbegin(), children.rend());
  }
  static const rapidtree::Signature signature = degree_signature({2, 3, 4, 5, 6, 7, 8});
  return tree_of(shape, signature);
}

}  // namespace

Tree foata_zeilberger(Random random, std::size_t leaves) {
  return retrying_foata_zeilberger(random, leaves, true);
}

Tree foata_zeilberger_retry(Random random, std::size_t leaves) {
  return retrying_foata_zeilberger(random, leaves, false);
}

std::string atkinson_sack(Random random, std::size_t nodes) {
  std::string word = std::string(nodes / 2, '(') + std::string(nodes / 2, ')');
  shuffle(random, word.data(), word.size());
  std::string front;
  std::string back;
  int height = 0;
  for (std::size_t start = 0, end = 0; end < word.size();) {
    height += word[end++] == '(' ? 1 : -1;
    if (height != 0) continue;
    front += word[start] == '(' ? word.substr(start, end - start) : "(";
    if (word[start] == ')') back.insert(0, word.substr(start, end - start - 1));
    start = end;
  }
  std::string names;
  for (const char each : front + back + ")") names += each == '(' ? "node2 " : "leaf ";
  return names;
}

Tree martin_orr(Random random, std::size_t nodes) {
  CodeWord distances(nodes / 2);
  for (std::size_t j = 1; j < distances.size(); ++j) {
    const rapidtree::Uint128 m = distances.size() - j;
    std::uint32_t k = distances[j - 1] + 1;
    while (k > 0 && !random.coin({(k + 2) * m, (k + 1) * (2 * m + k + 2)})) --k;
    distances[j] = k;
  }
  return tree_of(decode_distances(distances), rapidtree::binary_trees());
}

}  // namespace printed
