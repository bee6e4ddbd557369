#include <rapidtree/tree.hpp>

#include <algorithm>
#include <cstdlib>

#include <rapidtree/error.hpp>
#include <rapidtree/limits.hpp>

#include "gens/base/check_limit.hpp"
#include "gens/base/large_memory.hpp"
#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/tree/labels.hpp"
#include "gens/tree/values.hpp"

namespace rapidtree {
namespace detail {
namespace {

template <class Item>
int three_way(const Item& left, const Item& right) {
  return left < right ? -1 : right < left ? 1 : 0;
}

}  // namespace

TreeData::TreeData(Signature owner, std::size_t nodes)
    : signature(std::move(owner)), size(nodes), wide(data_of(signature).size() > 256) {
  check_limit(nodes, limits::nodes, "nodes");
  if (data_of(signature).has_values) {
    reserve_large(words, nodes);
    words.resize(nodes);
  }
  const std::size_t needed = (wide ? 2 * nodes : nodes) + slack_bytes;
  bytes =
      needed <= small_.size() ? small_.data() : static_cast<std::uint8_t*>(allocate_large(needed));
}

TreeData::~TreeData() {
  if (bytes != small_.data()) std::free(bytes);
}

int compare(const Tree& left, const Tree& right) {
  if (left.size() != right.size()) return three_way(left.size(), right.size());
  const TreeData& a = data_of(left);
  const TreeData& b = data_of(right);
  const std::vector<Symbol>& a_symbols = a.signature.symbols();
  const std::vector<Symbol>& b_symbols = b.signature.symbols();
  for (std::size_t i = 0; i < a.size; ++i) {
    const Symbol& first = a_symbols[a.id(i)];
    const Symbol& second = b_symbols[b.id(i)];
    if (&first == &second) continue;
    if (const int order = first.name().compare(second.name())) return order;
    if (const int order = three_way(first.arity(), second.arity())) return order;
  }
  if (a.words.empty() && b.words.empty()) return 0;
  for (std::size_t i = 0; i < a.size; ++i) {
    if (const int order = three_way(left[i].value(), right[i].value())) return order;
  }
  return 0;
}

std::size_t hash(const Tree& tree) {
  const TreeData& data = data_of(tree);
  const SignatureData& signature = data_of(data.signature);
  std::uint64_t sum = data.size;
  for (std::size_t i = 0; i < data.size; ++i) {
    const auto* strings = std::get_if<Strings>(&signature.symbols[data.id(i)].values());
    const auto word = static_cast<std::uint64_t>(data.word(i));
    const std::uint64_t value = strings == nullptr ? word : hash_text((*strings)[word]);
    sum = mix(sum + signature.name_hash[data.id(i)] + value * golden_gamma);
  }
  return sum;
}

}  // namespace detail

Value Node::value() const { return detail::value_of(symbol().values(), data_->word(index_)); }

Node Node::child(std::size_t which) const {
  if (which >= arity()) {
    throw Error(detail::quote(name()) + " has " + std::to_string(arity()) +
                " children, so no child " + std::to_string(which));
  }
  Node found(*data_, index_ + 1);
  for (; which > 0; --which) found.index_ += found.size();
  return found;
}

std::size_t Node::size() const {
  const auto& arities = detail::data_of(data_->signature).arity;
  std::size_t end = index_;
  for (std::size_t open = 1; open > 0; --open) open += arities[data_->id(end++)];
  return end - index_;
}

Tree Node::subtree() const {
  detail::Labels labels(size());
  for (std::size_t i = 0; i < labels.size(); ++i) {
    labels[i] = {data_->id(index_ + i), data_->word(index_ + i)};
  }
  const Signature& whole = data_->signature;
  const detail::SignatureData& sorts = detail::data_of(whole);
  const bool may_be_root = sorts.fits(labels[0].symbol, sorts.root_sorts);
  return detail::make_tree(
      may_be_root ? whole : detail::rooted_at(whole, sorts.sort[labels[0].symbol]), labels);
}

std::size_t Tree::depth() const {
  const detail::SignatureData& symbols = detail::data_of(signature());
  std::vector<detail::NodeIndex> above{0};
  detail::NodeIndex deepest = 1;
  for (std::size_t i = 0; i < size(); ++i) {
    const detail::NodeIndex level = above.back() + symbols.cost[data_->id(i)];
    above.pop_back();
    deepest = std::max(deepest, level);
    for (std::size_t left = symbols.arity[data_->id(i)]; left > 0; --left) above.push_back(level);
  }
  return deepest;
}

bool simpler(const Tree& left, const Tree& right) {
  const std::pair left_size(detail::measure(left), left.size());
  const std::pair right_size(detail::measure(right), right.size());
  if (left_size != right_size) return left_size < right_size;
  const std::optional<Tree> same = detail::translate(right, left.signature());
  if (!same) throw Error("only trees of one signature can be ordered by simplicity");
  const detail::TreeData& a = detail::data_of(left);
  const detail::TreeData& b = detail::data_of(*same);
  for (std::size_t i = 0; i < a.size; ++i) {
    if (a.id(i) != b.id(i)) return a.id(i) < b.id(i);
  }
  for (std::size_t i = 0; i < a.words.size(); ++i) {
    if (a.words[i] != b.words[i]) {
      return detail::simpler_value(left[i].symbol().values(), a.words[i], b.words[i]);
    }
  }
  return false;
}

}  // namespace rapidtree
