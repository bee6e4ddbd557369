#include <rapidtree/coverage.hpp>

#include <cstdio>
#include <map>
#include <mutex>
#include <set>
#include <tuple>

#include <rapidtree/error.hpp>

#include "gens/samplers/targets.hpp"
#include "gens/tree/labels.hpp"

namespace rapidtree {
namespace {

Tree with_its_links(const Tree& tree) {
  const auto& linked = detail::data_of(tree).with_links;
  return linked ? detail::make_tree(linked) : tree;
}

std::string lengths_text(SizeRange lengths) {
  if (lengths.max == Sort::any_number) return std::to_string(lengths.min) + " or more items";
  if (lengths.min == lengths.max)
    return std::to_string(lengths.min) + (lengths.min == 1 ? " item" : " items");
  return std::to_string(lengths.min) + "-" + std::to_string(lengths.max) + " items";
}

std::string listing(const std::string& prefix, const std::vector<std::string>& names,
                    std::size_t most) {
  std::string text;
  for (std::size_t i = 0; i < std::min(names.size(), most); ++i)
    text += "  " + prefix + names[i] + "\n";
  if (most < names.size()) text += "  and " + std::to_string(names.size() - most) + " more\n";
  return text;
}

}  // namespace

struct Coverage::Tally {
  // A parent, its operand, and the child or the start of a band.
  using Meeting = std::tuple<detail::SymbolId, std::size_t, std::size_t>;

  explicit Tally(Signature owner)
      : signature(std::move(owner)), spec(data()), targets(data(), spec), is_met(data().size()) {}

  const detail::SignatureData& data() const { return detail::data_of(signature); }
  const std::string& name(detail::SymbolId symbol) const { return data().symbols[symbol].name(); }

  std::set<detail::SymbolId> possible() const {
    std::set<detail::SymbolId> symbols;
    for (const detail::Specification::Group& group :
         spec.rows[detail::Specification::root].groups) {
      if (spec.rows[group.arguments].has_trees())
        symbols.insert(group.symbols.begin(), group.symbols.end());
    }
    for (const detail::Target& target : targets.all()) {
      if (!target.lengths) symbols.insert(target.way.back().symbol);
    }
    return symbols;
  }

  std::vector<std::string> impossible() const {
    const std::set<detail::SymbolId> others = possible();
    std::vector<std::string> names;
    for (std::size_t index = 0; index < data().size(); ++index) {
      const auto symbol = static_cast<detail::SymbolId>(index);
      if (others.count(symbol) == 0 && !data().is_list_link(symbol)) names.push_back(name(symbol));
    }
    return names;
  }

  Part of_targets(bool are_lengths) const {
    Part part;
    for (const detail::Target& target : targets.all()) {
      if (target.lengths.has_value() != are_lengths) continue;
      const detail::Turn& parent = target.parent;
      const std::size_t what =
          are_lengths ? detail::band_of(target.lengths->min).min : target.way.back().symbol;
      const bool was_met =
          (are_lengths ? lengths : pairs).count({parent.symbol, parent.operand, what}) != 0;
      (was_met ? part.met : part.missed)
          .push_back(
              (are_lengths ? lengths_text(*target.lengths) : name(target.way.back().symbol)) +
              " as operand " + std::to_string(parent.operand + 1) + " of " + name(parent.symbol));
    }
    return part;
  }

  Signature signature;
  detail::Specification spec;
  detail::Targets targets;
  std::size_t trees = 0;
  std::vector<bool> is_met;
  std::set<Meeting> pairs;
  std::set<Meeting> lengths;
};

Coverage::Coverage(const Signature& signature) : tally_(std::make_unique<Tally>(signature)) {}
Coverage::Coverage(const Tree& like) : Coverage(with_its_links(like).signature()) {}
Coverage::Coverage(Coverage&& other) noexcept = default;
Coverage& Coverage::operator=(Coverage&& other) noexcept = default;
Coverage::~Coverage() = default;

void Coverage::add(const Tree& tree) {
  const std::optional<Tree> own = detail::translate(with_its_links(tree), tally_->signature);
  if (!own) throw Error("this tree is not of the signature whose coverage is counted");
  const detail::SignatureData& symbols = tally_->data();
  const detail::TreeData& data = detail::data_of(*own);
  const std::vector<detail::NodeIndex> ends = detail::subtree_ends(data);
  ++tally_->trees;
  for (std::size_t node = 0; node < data.size; ++node) {
    const detail::SymbolId parent = data.id(node);
    tally_->is_met[parent] = true;
    if (symbols.is_list_link(parent)) continue;
    std::size_t operand = 0;
    for (std::size_t child = node + 1; child < ends[node]; child = ends[child], ++operand) {
      if (!symbols.is_list_link(data.id(child))) {
        tally_->pairs.emplace(parent, operand, data.id(child));
        continue;
      }
      std::size_t length = 0;
      for (std::size_t link = child; symbols.arity[data.id(link)] != 0;
           link = ends[link + 1], ++length) {
        tally_->pairs.emplace(parent, operand, data.id(link + 1));
      }
      tally_->lengths.emplace(parent, operand, detail::band_of(length).min);
    }
  }
}

Coverage::Part Coverage::constructors() const {
  Part part;
  for (const detail::SymbolId symbol : tally_->possible()) {
    (tally_->is_met[symbol] ? part.met : part.missed).push_back(tally_->name(symbol));
  }
  return part;
}

Coverage::Part Coverage::pairs() const { return tally_->of_targets(false); }

Coverage::Part Coverage::list_lengths() const { return tally_->of_targets(true); }

std::string Coverage::report(std::size_t most_listed) const {
  std::string text = "Coverage of " + std::to_string(tally_->trees) + " trees\n";
  for (const auto& [kind, part] : {std::pair("constructors", constructors()),
                                   {"pairs", pairs()},
                                   {"list lengths", list_lengths()}}) {
    const std::size_t all = part.met.size() + part.missed.size();
    if (all == 0) continue;
    text += kind + (": " + std::to_string(part.met.size())) + " of " + std::to_string(all) + "\n";
    text += listing("never: ", part.missed, most_listed);
  }
  const std::vector<std::string> impossible = tally_->impossible();
  if (tally_->data().is_grammar() && !impossible.empty()) {
    text += "constructors that cannot be generated, and are not counted above: " +
            std::to_string(impossible.size()) + "\n";
    text += listing("", impossible, most_listed);
  }
  return text;
}

void track_coverage(const Tree& tree) {
  struct Tracked {
    ~Tracked() {
      for (const auto& each : all) std::fputs(each.second.report().c_str(), stderr);
    }

    std::mutex mutex;
    std::vector<std::pair<const detail::SignatureData*, Coverage>> all;
  };
  static Tracked tracked;
  const Tree linked = with_its_links(tree);
  const detail::SignatureData* const key = &detail::data_of(linked.signature());
  const std::lock_guard<std::mutex> lock(tracked.mutex);
  auto found = std::find_if(tracked.all.begin(), tracked.all.end(),
                            [&](const auto& each) { return each.first == key; });
  if (found == tracked.all.end())
    found = tracked.all.emplace(found, key, Coverage(linked.signature()));
  found->second.add(linked);
}

}  // namespace rapidtree
