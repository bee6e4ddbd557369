#include "gens/mutate/mutations.hpp"

#include <algorithm>
#include <array>

#include "gens/mutate/literals.hpp"
#include "gens/mutate/names.hpp"
#include "gens/samplers/cover/cover.hpp"
#include "gens/samplers/sampler_data.hpp"
#include "gens/tree/constraint.hpp"
#include "gens/tree/values.hpp"

namespace rapidtree::detail {
namespace {

// Where a new part goes: in the place of a subtree, or as an item before a link of a list.
struct Site {
  NodeIndex node;
  bool is_new_item;
  PlaceId place;
  RoleKey key;
};

// Each of its edits gives the whole tree, or nothing.
class Editor {
 public:
  Editor(const Random& random, const SamplerData& sampler, const Host& host, const Parts& samples,
         bool keeps_copied_names)
      : random_(random),
        sampler_(sampler),
        host_(host),
        samples_(samples),
        keeps_copied_names_(keeps_copied_names) {}

  Labels replace_by_a_sample() const { return from_a_sample(any_subtree()); }
  Labels insert_from_a_sample() const { return from_a_sample(any_gap()); }

  Labels replace_by_a_drawn_part() const {
    const std::optional<Site> site = any_subtree();
    if (!site || site->place >= sampler_.symbols().places.size()) return {};
    const std::size_t most =
        std::min<std::size_t>(host_.measure(site->node) + 4, 1U << (1 + random_.below(6)));
    return with_drawn(*site, sampler_.cover().draw_part(random_, site->place, most), nullptr);
  }

  Labels add_what_samples_lack() const {
    constexpr std::size_t most_spare_nodes = 8;
    const Target* target = any_new_target();
    if (target == nullptr) return {};
    const std::vector<Site> sites = all_sites();
    std::vector<bool> is_offered(signature_.places.size());
    for (const Site& site : sites) is_offered[site.place] = true;
    auto part =
        sampler_.cover().draw_part(random_, *target, is_offered, random_.below(most_spare_nodes));
    if (!part) return {};
    std::vector<Site> fitting;
    std::copy_if(sites.begin(), sites.end(), std::back_inserter(fitting),
                 [&](const Site& site) { return site.place == part->place; });
    return with_drawn(fitting[random_.below(fitting.size())], std::move(part->labels), target);
  }

  Labels remove_an_item() const {
    const std::optional<NodeIndex> link =
        any_node([&](NodeIndex node) { return host_.is_item_link(node); });
    return link ? host_.replaced({*link}, host_.subtree(host_.end(*link + 1))) : Labels();
  }

  Labels hoist() const {
    const std::optional<Site> site = any_subtree();
    if (!site) return {};
    const std::optional<NodeIndex> inner = any_node([&](NodeIndex node) {
      return node > site->node && node < host_.end(site->node) &&
             signature_.fits(host_[node].symbol, site->place);
    });
    return inner ? placed(*site, host_.subtree(*inner)) : Labels();
  }

  // Another symbol above the same operands.
  Labels relabel() const {
    const std::optional<Site> site = any_subtree();
    if (!site) return {};
    const SignatureData& drawn = sampler_.symbols();
    const SymbolId old = host_[site->node].symbol;
    std::vector<SymbolId> alike;
    for (const SymbolId id : signature_.places[site->place].symbols) {
      if (id < drawn.size() && drawn.arity[id] == signature_.arity[old]) alike.push_back(id);
    }
    if (alike.empty()) return {};
    const SymbolId symbol = alike[random_.below(alike.size())];
    const Word value = drawn.has_value[symbol] != 0 ? draw_value(random_, drawn, symbol) : 0;
    return placed(*site, host_.joined({symbol, value}, host_.children(site->node)));
  }

  Labels edit_a_value() const {
    const TokenTexts* tokens = signature_.constraint.tokens.get();
    if (tokens == nullptr && signature_.constraint.has_opaque_values) return {};
    const std::optional<NodeIndex> node = any_node([&](NodeIndex each) {
      if (tokens == nullptr) return std::holds_alternative<Integers>(values_at(each));
      return tokens->is_written(host_[each]) && !tokens->usage().is_name[host_[each].symbol];
    });
    if (!node) return {};
    Labels labels = host_.labels();
    Label& label = labels[*node];
    if (tokens != nullptr) {
      const Parts::Range known = samples_.at(host_.sort_key(*node));
      const Label other = known.empty() || random_.below(2) == 0
                              ? Label{label.symbol, draw_value(random_, signature_, label.symbol)}
                              : known.any(random_).labels()[0];
      label.value = tokens->respelled(
          label, edited_literal(random_, tokens->spelling_of(label), tokens->spelling_of(other)));
    } else {
      const auto [min, max] = std::get<Integers>(values_at(*node));
      const std::array choices{min, max, std::max(label.value, min + 1) - 1,
                               std::min(label.value, max - 1) + 1};
      label.value = min == max ? min : choices[random_.below(choices.size())];
    }
    return labels;
  }

  Labels change_a_name() const { return with_one_name_changed(random_, host_, samples_); }

 private:
  const Values& values_at(NodeIndex node) const {
    return signature_.symbols[host_[node].symbol].values();
  }

  template <class Test>
  std::optional<NodeIndex> any_node(Test test) const {
    Nodes found;
    for (NodeIndex node = 0; node < host_.size(); ++node) {
      if (test(node)) found.push_back(node);
    }
    if (found.empty()) return std::nullopt;
    return found[random_.below(found.size())];
  }

  Site subtree_at(NodeIndex node) const {
    return {node, false, host_.place(node), host_.operand_key(node)};
  }

  std::optional<Site> gap_at(NodeIndex link) const {
    const ListInfo& list = signature_.places[host_.place(link)].list.value();
    const bool is_full =
        list.items.max == 1 &&
        (host_.is_item_link(link) || host_.operand_key(link) == key_of_operand(list.item, 1));
    if (is_full) return std::nullopt;
    return Site{link, true, signature_.argument_sorts[list.item][0], key_of_operand(list.item, 0)};
  }

  // A keyword that must stand where it does leaves no choice.
  bool leaves_a_choice(NodeIndex node) const {
    if (host_.is_list_link(node)) return false;
    if (!signature_.is_grammar() || host_.size(node) > 1) return true;
    return signature_.places[host_.place(node)].symbols.size() > 1 ||
           signature_.constraint.tokens->is_written(host_[node]);
  }

  std::optional<Site> any_subtree() const {
    const std::optional<NodeIndex> node =
        any_node([&](NodeIndex each) { return leaves_a_choice(each); });
    return node ? std::optional(subtree_at(*node)) : std::nullopt;
  }

  // Only where the samples have items.
  std::optional<Site> any_gap() const {
    const std::optional<NodeIndex> link = any_node([&](NodeIndex node) {
      const std::optional<Site> gap = host_.is_list_link(node) ? gap_at(node) : std::nullopt;
      return gap && !samples_.at(gap->key).empty();
    });
    return link ? gap_at(*link) : std::nullopt;
  }

  std::vector<Site> all_sites() const {
    std::vector<Site> sites;
    for (NodeIndex node = 0; node < host_.size(); ++node) {
      const std::optional<Site> site = host_.is_list_link(node) ? gap_at(node) : subtree_at(node);
      if (site) sites.push_back(*site);
    }
    return sites;
  }

  const Target* any_new_target() const {
    constexpr int tries = 16;
    const Target* target = nullptr;
    for (int attempt = 0; attempt < tries; ++attempt) {
      target = sampler_.cover().draw_target(random_);
      if (target == nullptr || is_new(*target)) break;
    }
    return target;
  }

  bool is_new(const Target& target) const {
    if (target.lengths) return false;
    const Turn& parent = target.way.size() == 2 ? target.way[0] : target.parent;
    if (signature_.is_grammar() && signature_.constraint.tokens->usage().is_name[parent.symbol])
      return false;
    return !samples_.has(key_of_operand(parent.symbol, parent.operand), target.way.back().symbol);
  }

  // A part that stood at the same operand is likelier to be valid than one that only has the sort.
  const Parts::Part* any_sample_for(RoleKey key, PlaceId place) const {
    Parts::Range range = samples_.at(key);
    if (range.empty() || random_.below(4) == 0) {
      const std::vector<PlaceId>& sorts = signature_.places[place].sorts;
      range = samples_.at(key_of_sort(sorts[random_.below(sorts.size())]));
    }
    return range.empty() ? nullptr : &range.any(random_);
  }

  Labels from_a_sample(const std::optional<Site>& site) const {
    const Parts::Part* part = site ? any_sample_for(site->key, site->place) : nullptr;
    return part == nullptr ? Labels() : placed(*site, named(*site, part->labels(), Origin::copied));
  }

  Labels named(const Site& site, Labels part, Origin origin) const {
    if (origin == Origin::copied && keeps_copied_names_) return part;
    const Host tree(host_.owner(), std::move(part), site.place, site.key);
    return with_fitting_names(random_, tree, origin, host_, site.node, samples_);
  }

  // What lies beside the aim is often taken from the old subtree or from a sample, so that a new
  // construct has valid operands.
  Labels with_drawn(const Site& site, Labels drawn, const Target* aim) const {
    if (drawn.empty()) return {};
    const Host part(host_.owner(), named(site, std::move(drawn), Origin::drawn), site.place,
                    site.key);
    const NodeIndex aimed = aim == nullptr ? 0 : node_of(*aim, part);
    bool has_the_old_subtree = site.is_new_item;
    Labels labels;
    for (NodeIndex node = 0; node < part.size();) {
      const bool is_free = (node > aimed || part.end(node) <= aimed) &&
                           part.size(node) > (signature_.is_grammar() ? 1 : 0) &&
                           !part.is_list_link(node);
      Labels known;
      if (is_free && random_.below(2) == 0) {
        const Site inner{site.node, false, part.place(node), part.operand_key(node)};
        if (!has_the_old_subtree && signature_.fits(host_[site.node].symbol, inner.place)) {
          known = host_.subtree(site.node);
          has_the_old_subtree = true;
        } else if (const Parts::Part* sample = any_sample_for(inner.key, inner.place)) {
          known = named(inner, sample->labels(), Origin::copied);
        }
      }
      labels.insert(labels.end(), known.begin(), known.end());
      if (known.empty()) labels.push_back(part[node]);
      node = known.empty() ? node + 1 : part.end(node);
    }
    return placed(site, std::move(labels));
  }

  static NodeIndex node_of(const Target& target, const Host& part) {
    NodeIndex node = 0;
    while (node < part.size() && part[node].symbol != target.parent.symbol) ++node;
    const NodeIndex parent = node;
    while (node < part.size() && !target.way.empty() &&
           part[node].symbol != target.way.back().symbol)
      ++node;
    return node < part.size() ? node : parent % part.size();
  }

  Labels placed(const Site& site, Labels part) const {
    if (site.is_new_item) {
      Labels labels = host_.labels();
      part.insert(part.begin(), {signature_.places[host_.place(site.node)].list->item, 0});
      labels.insert(labels.begin() + site.node, part.begin(), part.end());
      return labels;
    }
    // The new first token takes the old one's layout, as a line break may end a statement.
    const auto first = std::find_if(part.begin(), part.end(), [&](const Label& label) {
      return signature_.cost[label.symbol] != 0;
    });
    const NodeIndex old = host_.first_counted(site.node);
    if (signature_.is_grammar() && first != part.end() &&
        signature_.has_value[first->symbol] != 0 && old < host_.end(site.node) &&
        host_[old].value < 0) {
      const TokenTexts& tokens = *signature_.constraint.tokens;
      first->value = tokens.respelled(host_[old], tokens.spelling_of(*first));
    }
    return host_.replaced({site.node}, part);
  }

  const Random& random_;
  const SamplerData& sampler_;
  const Host& host_;
  const Parts& samples_;
  bool keeps_copied_names_;
  const SignatureData& signature_ = host_.signature();
};

struct EditKind {
  Labels (Editor::*make)() const;
  std::array<unsigned, 3> weights;  // in the order of Mutations::Edits
};

constexpr std::array<EditKind, 9> edit_kinds{{
    {&Editor::replace_by_a_sample, {20, 1, 2}},
    {&Editor::insert_from_a_sample, {15, 4, 1}},
    {&Editor::add_what_samples_lack, {20, 1, 0}},
    {&Editor::replace_by_a_drawn_part, {10, 1, 0}},
    {&Editor::remove_an_item, {6, 0, 0}},
    {&Editor::hoist, {4, 0, 0}},
    {&Editor::relabel, {8, 0, 0}},
    {&Editor::edit_a_value, {12, 0, 0}},
    {&Editor::change_a_name, {3, 0, 0}},
}};

bool are_written_alike(const SignatureData& signature, const Labels& a, const Labels& b) {
  return std::equal(a.begin(), a.end(), b.begin(), b.end(), [&](const Label& x, const Label& y) {
    return x == y || hash_of(signature, x) == hash_of(signature, y);
  });
}

}  // namespace

Mutations::Mutations(const Signature& signature)
    : sampler_(signature, Options().distribution(Distribution::cover)) {}

Labels Mutations::edit(const Random& random, const Host& host, const Parts& samples,
                       Edits edits) const {
  WeightedChoice<const EditKind*> kinds;
  for (const EditKind& kind : edit_kinds)
    kinds.add(&kind, kind.weights[static_cast<std::size_t>(edits)]);
  // In a plain expression, the leaves are much of what a crossover has to give.
  const Editor editor(random, data_of(sampler_), host, samples,
                      edits == Edits::splices && !host.signature().is_grammar());
  Labels labels = (editor.*kinds.draw(random)->make)();
  if (labels.empty() || first_misfit(host.signature(), labels) ||
      are_written_alike(host.signature(), labels, host.labels()))
    return {};
  return labels;
}

std::optional<Tree> Mutations::finish(Labels labels, const Host& host) {
  const SignatureData& signature = host.signature();
  if (labels.empty()) return std::nullopt;
  if (signature.is_grammar() && !signature.constraint.tokens->match_tied_texts(labels))
    return std::nullopt;
  if (const std::set<SymbolId> now = steered_away(signature, labels); !now.empty()) {
    const std::set<SymbolId> before = steered_away(signature, host.labels());
    if (!std::includes(before.begin(), before.end(), now.begin(), now.end())) return std::nullopt;
  }
  if (!repair(signature, labels) || are_written_alike(signature, labels, host.labels()))
    return std::nullopt;
  return make_tree(host.owner(), labels);
}

std::optional<Tree> Mutations::mutate(const Random& random, const Tree& tree) const {
  const Host host(tree);
  return finish(edit(random, host, Parts({&host})), host);
}

}  // namespace rapidtree::detail
