#include "gens/tree/labels.hpp"

#include "gens/tree/values.hpp"

namespace rapidtree::detail {

Labels labels_of(const Tree& tree) {
  const TreeData& data = data_of(tree);
  Labels labels(data.size);
  for (std::size_t i = 0; i < data.size; ++i) labels[i] = {data.id(i), data.word(i)};
  return labels;
}

Tree make_tree(const Signature& signature, const Labels& labels) {
  auto data = std::make_shared<TreeData>(signature, labels.size());
  for (std::size_t i = 0; i < labels.size(); ++i) data->set_id(i, labels[i].symbol);
  for (std::size_t i = 0; i < data->words.size(); ++i) data->words[i] = labels[i].value;
  return make_tree(std::move(data));
}

std::shared_ptr<TreeData> data_with(const Signature& signature, const SymbolId* symbols,
                                    std::size_t count) {
  auto data = std::make_shared<TreeData>(signature, count);
  if (data->wide) {
    std::memcpy(data->bytes, symbols, count * sizeof(SymbolId));
  } else {
    std::transform(symbols, symbols + count, data->bytes,
                   [](SymbolId symbol) { return static_cast<std::uint8_t>(symbol); });
  }
  return data;
}

std::size_t measure(const SignatureData& signature, const Labels& labels) {
  if (!signature.has_links) return labels.size();
  std::size_t size = 0;
  for (const Label& label : labels) size += signature.cost[label.symbol];
  return size;
}

std::size_t measure(const Tree& tree) {
  const SignatureData& signature = data_of(tree.signature());
  return signature.has_links ? measure(signature, labels_of(tree)) : tree.size();
}

std::optional<Tree> translate(const Tree& tree, const Signature& signature) {
  const SignatureData& from = data_of(tree.signature());
  const SignatureData& to = data_of(signature);
  if (&from == &to) return tree;
  Labels labels = labels_of(tree);
  for (Label& label : labels) {
    const Symbol& old = from.symbols[label.symbol];
    const auto found = to.by_name.find(old.name());
    if (found == to.by_name.end()) return std::nullopt;
    const Symbol& fresh = to.symbols[found->second];
    if (fresh.arity() != old.arity() || fresh.values().index() != old.values().index()) {
      return std::nullopt;
    }
    label.symbol = found->second;
    if (!carries_values(old)) continue;
    const auto value = read_value(fresh.values(), value_text(old.values(), label.value));
    if (!value || !contains(fresh.values(), *value)) return std::nullopt;
    label.value = *value;
  }
  if (first_misfit(to, labels)) return std::nullopt;
  return make_tree(signature, labels);
}

namespace {

template <class ArityAt>
std::vector<NodeIndex> ends_by_arity(std::size_t nodes, ArityAt arity_at) {
  std::vector<NodeIndex> ends(nodes);
  for (std::size_t i = nodes; i-- > 0;) {
    auto end = static_cast<NodeIndex>(i + 1);
    for (std::size_t left = arity_at(i); left > 0; --left) end = ends[end];
    ends[i] = end;
  }
  return ends;
}

}  // namespace

std::vector<NodeIndex> subtree_ends(const TreeData& tree) {
  const auto& arities = data_of(tree.signature).arity;
  return ends_by_arity(tree.size, [&](std::size_t i) { return arities[tree.id(i)]; });
}

std::vector<NodeIndex> subtree_ends(const SignatureData& signature, const Labels& labels) {
  return ends_by_arity(labels.size(),
                       [&](std::size_t i) { return signature.arity[labels[i].symbol]; });
}

std::vector<Place> places_of(const SignatureData& signature, const Labels& labels,
                             std::optional<PlaceId> top) {
  std::vector<Place> places;
  places.reserve(labels.size());
  std::vector<Place> pending{{top.value_or(signature.root_sorts), 1}};
  for (const Label& label : labels) {
    places.push_back(pending.back());
    pending.pop_back();
    const auto& arguments = signature.argument_sorts[label.symbol];
    const NodeIndex level = places.back().level + signature.cost[label.symbol];
    for (auto sorts = arguments.rbegin(); sorts != arguments.rend(); ++sorts) {
      pending.push_back({*sorts, level});
    }
    if (signature.role[label.symbol] == Role::list_item)
      pending.end()[-2].items = places.back().items + 1;
  }
  return places;
}

void relink(const SignatureData& signature, Labels& labels) {
  if (!signature.has_links) return;
  std::vector<PlaceId> pending{signature.root_sorts};
  for (Label& label : labels) {
    const PlaceId place = pending.back();
    pending.pop_back();
    if (signature.is_list_link(label.symbol)) {
      if (const std::optional<ListInfo>& list = signature.places[place].list) {
        label.symbol = signature.role[label.symbol] == Role::list_end ? list->end : list->item;
      }
    }
    const std::vector<PlaceId>& arguments = signature.argument_sorts[label.symbol];
    for (auto each = arguments.rbegin(); each != arguments.rend(); ++each) pending.push_back(*each);
  }
}

std::optional<std::size_t> first_misfit(const SignatureData& signature, const Labels& labels,
                                        std::optional<std::size_t> max_depth) {
  if (!signature.has_sorts() && !max_depth) return std::nullopt;
  const std::vector<Place> places = places_of(signature, labels);
  for (std::size_t i = 0; i < labels.size(); ++i) {
    const SymbolId symbol = labels[i].symbol;
    const bool too_deep = max_depth && places[i].level - 1 + signature.cost[symbol] > *max_depth;
    if (too_deep || !signature.fits(symbol, places[i].sorts)) return i;
    if (!signature.is_list_link(symbol)) continue;
    const std::optional<ListInfo>& list = signature.places[places[i].sorts].list;
    if (list && (symbol == list->end ? places[i].items < list->items.min
                                     : places[i].items == list->items.max))
      return i;
  }
  return std::nullopt;
}

}  // namespace rapidtree::detail
