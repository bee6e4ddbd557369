#include "gens/mutate/names.hpp"

#include <algorithm>
#include <map>
#include <optional>

#include "gens/tree/constraint.hpp"

namespace rapidtree::detail {
namespace {

struct NameUse {
  const Label& leaf() const { return (*tree)[tree->first_counted(node)]; }

  const Host* tree;
  NodeIndex node;
};

std::uint64_t hash_of_name(const NameUse& use) {
  return hash_of(use.tree->signature(), use.leaf());
}

Nodes names_in(const Host& tree) {
  Nodes names;
  for (NodeIndex node = 0; node < tree.size(); ++node) {
    if (is_a_name(tree, node)) names.push_back(node);
  }
  return names;
}

// The leaf `name`, with the layout of `old`.
Label in_place_of(const SignatureData& signature, const Label& old, const Label& name) {
  if (!signature.is_grammar()) return name;
  const TokenTexts& tokens = *signature.constraint.tokens;
  return {name.symbol, tokens.respelled(old, tokens.spelling_of(name))};
}

class NameChooser {
 public:
  NameChooser(const Random& random, const Host& host, NodeIndex site, const Parts& samples)
      : random_(random), host_(host), site_(site), samples_(samples), of_host_(names_in(host)) {}

  bool host_has(std::uint64_t hash) const {
    return std::any_of(of_host_.begin(), of_host_.end(), [&](NodeIndex node) {
      return host_.size(node) == 1 && hash_of_name({&host_, node}) == hash;
    });
  }

  // A name, and the node at or below `top` whose place it is to take.
  std::optional<std::pair<NameUse, NodeIndex>> choose(const Host& part, NodeIndex top) const {
    for (NodeIndex node = top; node <= part.first_counted(top); ++node) {
      if (!is_a_name(part, node)) continue;
      for (const RoleKey key : {part.operand_key(node), part.sort_key(node)}) {
        if (const std::optional<NameUse> use = at(key)) return std::pair(*use, node);
      }
    }
    return std::nullopt;
  }

 private:
  std::optional<NameUse> at(RoleKey key) const {
    Nodes own;
    std::copy_if(of_host_.begin(), of_host_.end(), std::back_inserter(own), [&](NodeIndex node) {
      return host_.operand_key(node) == key || host_.sort_key(node) == key;
    });
    const Parts::Range others = samples_.names_at(key);
    // Built-in names, such as those of functions, are as good in one sample as in another.
    if (!others.empty() && (own.empty() || random_.below(4) == 0)) {
      const Parts::Part& other = others.any(random_);
      return NameUse{other.tree, other.node};
    }
    if (own.empty()) return std::nullopt;
    // Most languages want a name to be declared before it is used.
    const auto later = std::lower_bound(own.begin(), own.end(), site_);
    if (later != own.begin() && random_.below(4) != 0) own.erase(later, own.end());
    return NameUse{&host_, own[random_.below(own.size())]};
  }

  const Random& random_;
  const Host& host_;
  NodeIndex site_;
  const Parts& samples_;
  Nodes of_host_;
};

}  // namespace

Labels with_fitting_names(const Random& random, const Host& part, Origin origin, const Host& host,
                          NodeIndex site, const Parts& samples) {
  const SignatureData& signature = part.signature();
  const NameChooser chooser(random, host, site, samples);
  std::map<std::uint64_t, Label> settled;
  Labels labels = part.labels();
  for (NodeIndex top = 0, grown = 0; top < part.size();) {
    if (!is_a_name(part, top)) {
      ++top;
      continue;
    }
    const NodeIndex leaf = part.first_counted(top);
    const std::uint64_t hash = hash_of_name({&part, leaf});
    const bool is_copied = origin == Origin::copied;
    const bool stays =
        is_copied ? chooser.host_has(hash) || random.below(2) == 0 : random.below(16) == 0;
    if (const auto known = settled.find(hash); is_copied && known != settled.end()) {
      if (signature.fits(known->second.symbol, part.place(leaf)))
        labels[leaf + grown] = in_place_of(signature, part[leaf], known->second);
    } else if (const auto chosen = stays ? std::nullopt : chooser.choose(part, top)) {
      const auto& [use, node] = *chosen;
      Labels name = use.tree->subtree(use.node);
      name[use.tree->first_counted(use.node) - use.node] =
          in_place_of(signature, part[leaf], use.leaf());
      const auto start = labels.begin() + (node + grown);
      labels.insert(labels.erase(start, start + part.size(node)), name.begin(), name.end());
      grown += static_cast<NodeIndex>(name.size()) - part.size(node);  // it may wrap round
      settled.emplace(hash, use.leaf());
    }
    settled.emplace(hash, part[leaf]);
    top = part.end(top);
  }
  return labels;
}

Labels with_one_name_changed(const Random& random, const Host& host, const Parts& samples) {
  const Nodes names = names_in(host);
  if (names.empty()) return {};
  const NameUse old{&host, names[random.below(names.size())]};
  const Parts::Range others = samples.names_at(host.sort_key(old.node));
  if (others.empty()) return {};
  const Parts::Part& other = others.any(random);
  const Label& name = NameUse{other.tree, other.node}.leaf();
  Labels labels = host.labels();
  for (const NodeIndex node : names) {
    if (host.size(node) == 1 && hash_of_name({&host, node}) == hash_of_name(old))
      labels[node] = in_place_of(host.signature(), host[node], name);
  }
  return labels;
}

}  // namespace rapidtree::detail
