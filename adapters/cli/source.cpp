#include "adapters/cli/source.hpp"

#include <algorithm>

#include <rapidtree/error.hpp>
#include <rapidtree/sampler.hpp>
#include <rapidtree/shrink.hpp>

#include "gens/base/check_limit.hpp"
#include "gens/counting/scarcity.hpp"
#include "gens/families/family_checks.hpp"
#include "gens/languages/language_data.hpp"
#include "gens/samplers/algorithms.hpp"
#include "gens/samplers/sampler_data.hpp"
#include "gens/shrink/lists.hpp"
#include "gens/syntax/printer.hpp"
#include "gens/tree/constraint.hpp"

namespace rapidtree::cli {
namespace {

class TreeSource : public Source {
 public:
  TreeSource(const Signature& signature, const Notation& notation, const Options& options,
             SizeRange sizes)
      : sampler_(signature, options),
        signature_(signature),
        notation_(notation),
        printer_(signature, notation),
        sizes_(sizes) {}

  SizeRange sizes() const override { return sizes_; }
  void check_drawable() const override { detail::data_of(sampler_).require_size(sizes_); }

  Item draw(Random random) const override {
    return detail::data_of(sampler_).draw(random, sizes_, signature_);
  }

  void print(const Item& item, std::string& text) const override {
    printer_.append(std::get<Tree>(item), text);
  }
  std::size_t size_of(const Item& item) const override { return detail::measure(*tree_of(item)); }
  BigInt count(std::size_t size) const override {
    return rapidtree::count(signature_, size, sampler_.options());
  }

  std::uint64_t count_up_to(std::uint64_t cap) const override {
    return detail::count_up_to(cap, signature_, sizes_, sampler_.options().max_depth());
  }

  void enumerate(std::size_t size, const Visitor& visit) const override {
    for (const Tree& tree : rapidtree::enumerate(signature_, size, sampler_.options())) visit(tree);
  }

  void shrink(const Item& item, const Fails& fails) const override {
    const auto writable_and_fails = [&](const Tree& candidate) {
      try {
        to_string(candidate, notation_);
      } catch (const Error&) {
        return false;
      }
      return fails(candidate);
    };
    rapidtree::shrink(std::get<Tree>(item), writable_and_fails, sampler_.options());
  }

  std::unique_ptr<Source> copy() const override {
    auto other = std::make_unique<TreeSource>(*this);
    other->signature_ = detail::unshared(signature_);
    return other;
  }

  std::unique_ptr<Source> levelled() const override {
    if (detail::data_of(signature_).constraint.has_opaque_values) return copy();
    std::vector<Symbol> symbols;
    for (const Symbol& symbol : signature_.symbols()) symbols.push_back(symbol.weight(1));
    const Options options =
        sampler_.options().distribution(Distribution::uniform).sampler(Algorithm::automatic);
    return std::make_unique<TreeSource>(detail::with_symbols(signature_, symbols), notation_,
                                        options, sizes_);
  }

  bool draws_unlisted() const override {
    const detail::SignatureData& data = detail::data_of(signature_);
    if (data.constraint.has_opaque_values || detail::ties_values(data)) return true;
    return std::any_of(signature_.symbols().begin(), signature_.symbols().end(),
                       [](const Symbol& symbol) {
                         const auto* range = std::get_if<Reals>(&symbol.values());
                         return range != nullptr && range->min < range->max;
                       });
  }

 private:
  Sampler sampler_;
  Signature signature_;
  Notation notation_;
  detail::Printer printer_;
  SizeRange sizes_;
};

// It also prints and shrinks the valid trees.
class NearMissSource : public TreeSource {
 public:
  NearMissSource(const Language& language, const Options& options, SizeRange sizes)
      : TreeSource(language.signature(), language.dialect(), options, sizes),
        misses_(language.dialect(), [language](const std::string& text) {
          return detail::is_forbidden(language, text);
        }) {}

  Item draw(Random random) const override {
    constexpr int trees_tried = 100;
    for (int attempt = 0; attempt < trees_tried; ++attempt) {
      const Item valid = TreeSource::draw(random);
      if (auto miss = misses_.draw(random, text_of(valid))) {
        return NearMiss{std::get<Tree>(valid), std::move(miss->first), std::move(miss->second)};
      }
    }
    throw Error("--near-misses: no change of one token makes a text of this dialect invalid");
  }

  void print(const Item& item, std::string& text) const override {
    const auto* miss = std::get_if<NearMiss>(&item);
    if (miss == nullptr) return TreeSource::print(item, text);
    text += miss->text;
  }

  // The valid tree shrinks, and the same slip is made in each candidate.
  void shrink(const Item& item, const Fails& fails) const override {
    if (std::holds_alternative<Tree>(item)) return TreeSource::shrink(item, fails);
    const auto& miss = std::get<NearMiss>(item);
    TreeSource::shrink(miss.tree, [&](const Item& valid) {
      const std::vector<std::string> texts = misses_.all_by(miss.slip, text_of(valid));
      return std::any_of(texts.begin(), texts.end(), [&](const std::string& text) {
        return fails(NearMiss{std::get<Tree>(valid), miss.slip, text});
      });
    });
  }

  std::unique_ptr<Source> copy() const override { return std::make_unique<NearMissSource>(*this); }
  std::unique_ptr<Source> levelled() const override { return copy(); }
  bool draws_unlisted() const override { return true; }

 private:
  std::string text_of(const Item& valid) const {
    std::string text;
    TreeSource::print(valid, text);
    return text;
  }

  detail::NearMisses misses_;
};

// Degrees fix their own size; these give them the shape of the other families.
Tree sample(const Degrees& family, Random random, std::size_t /*nodes*/) {
  return rapidtree::sample(family, random);
}
BigInt count(const Degrees& family, std::size_t /*nodes*/) { return rapidtree::count(family); }
Enumeration<Tree> enumerate(const Degrees& family, std::size_t /*nodes*/) {
  return rapidtree::enumerate(family);
}

template <class Family>
BigInt count_of(const Family& family, std::size_t size) {
  return count(family, size);
}

template <class Family>
auto all_of(const Family& family, std::size_t size) {
  return enumerate(family, size);
}

template <class Family, class Object>
class FamilySource : public Source {
 public:
  using Edit = detail::Edited<Object> (*)(const Object&, std::size_t);
  static constexpr bool by_leaves = std::is_same_v<Family, Schroeder>;

  /// Without `edit`, the objects are trees that shrink freely.
  FamilySource(Family family, SizeRange sizes, Edit edit, Notation notation = Notation::sexpr())
      : family_(std::move(family)), sizes_(sizes), edit_(edit), notation_(std::move(notation)) {}

  SizeRange sizes() const override { return sizes_; }

  void check_drawable() const override {
    if (by_leaves) detail::check_limit(sizes_.max, limits::nodes / 2, "leaves");
    sample(family_, Rng(0), std::min<std::size_t>(sizes_.max, 1));
  }

  Item draw(Random random) const override {
    return sample(family_, random, detail::draw_family_size(random, sizes_, by_leaves ? 1 : 0));
  }

  void print(const Item& item, std::string& text) const override {
    if constexpr (std::is_same_v<Object, Tree>) {
      text += to_string(std::get<Tree>(item), notation_);
    } else {
      text += to_string(std::get<Object>(item));
    }
  }

  std::size_t size_of(const Item& item) const override {
    if (const auto* path = std::get_if<Path>(&item)) return path->steps.size();
    if (const auto* injection = std::get_if<Injection>(&item)) return injection->images.size();
    const detail::Shape shape = detail::shape_of(std::get<Tree>(item));
    return by_leaves ? static_cast<std::size_t>(std::count(shape.begin(), shape.end(), 0))
                     : shape.size();
  }

  BigInt count(std::size_t size) const override { return count_of(family_, size); }

  std::uint64_t count_up_to(std::uint64_t cap) const override {
    // But for fixed degrees, each family has more than 2^64 objects of every size from here on.
    constexpr std::size_t teeming = 100;
    if (!std::is_same_v<Family, Degrees> && sizes_.max >= teeming) return cap;
    BigInt total = 0;
    for (std::size_t size = sizes_.min; size <= sizes_.max; ++size) total += count(size);
    return total < cap ? total.convert_to<std::uint64_t>() : cap;
  }

  void enumerate(std::size_t size, const Visitor& visit) const override {
    for (const Object& object : all_of(family_, size)) visit(object);
  }

  void shrink(const Item& item, const Fails& fails) const override {
    if (edit_ == nullptr) {
      rapidtree::shrink(std::get<Tree>(item), fails);
      return;
    }
    Object best = std::get<Object>(item);
    for (std::size_t which = 0; const auto candidate = detail::next_smaller(best, which, edit_);) {
      if (!fails(*candidate)) continue;
      best = *candidate;
      which = 0;
    }
  }

  std::unique_ptr<Source> copy() const override { return std::make_unique<FamilySource>(*this); }

 private:
  Family family_;
  SizeRange sizes_;
  Edit edit_;
  Notation notation_;
};

SizeRange sizes_of(const Request& request, std::optional<SizeRange> usual) {
  if (const std::optional<SizeRange> sizes = request.has("--size") ? request.sizes() : usual)
    return *sizes;
  throw Error("--size is required: give N or A..B");
}

std::unique_ptr<Source> make_family(const Request& request, std::optional<SizeRange> usual_sizes) {
  const std::string& name = request.language;
  const Options options = request.options();
  if (options.max_depth() || options.distribution() != Distribution::uniform) {
    throw Error(name + " takes no --max-depth or --distribution");
  }
  if (name != "schroeder") detail::require_fit(options.sampler(), {}, name);
  if (name == "schroeder" || name == "degrees") {
    const Notation notation = Language(name, binary_trees()).dialect(request.text("--dialect"));
    if (name == "schroeder") {
      return std::make_unique<FamilySource<Schroeder, Tree>>(
          Schroeder{options.sampler()}, sizes_of(request, usual_sizes), nullptr, notation);
    }
    if (!request.has("--degrees") || request.has("--size"))
      throw Error("degrees takes --degrees D0,D1,... and no --size");
    const Degrees family{request.numbers("--degrees")};
    const std::size_t nodes = detail::checked_nodes(family);
    return std::make_unique<FamilySource<Degrees, Tree>>(family, SizeRange{nodes, nodes},
                                                         detail::edit_arrangement, notation);
  }
  if (request.has("--dialect")) throw Error(name + " is not made of trees, so it has no dialects");
  const SizeRange sizes = sizes_of(request, usual_sizes);
  if (name == "injection")
    return std::make_unique<FamilySource<Injections, Injection>>(Injections{}, sizes,
                                                                 detail::edit_injection);
  const std::uint64_t colors = request.number("--colors").value_or(name == "dyck-prefix" ? 0 : 1);
  detail::check_limit(colors, limits::colors, "colours");
  return std::make_unique<FamilySource<Prefixes, Path>>(Prefixes{static_cast<unsigned>(colors)},
                                                        sizes, detail::edit_path);
}

}  // namespace

const Tree* tree_of(const Item& item) {
  const auto* miss = std::get_if<NearMiss>(&item);
  return miss != nullptr ? &miss->tree : std::get_if<Tree>(&item);
}

std::unique_ptr<Source> make_source(const Request& request, std::optional<SizeRange> usual_sizes) {
  const std::optional<Language> whole = find_language(request);
  if (!whole && request.has("--near-misses"))
    throw Error(request.language + " has no parser, so no near misses");
  if (!whole) return make_family(request, usual_sizes);
  const Language language = whole->for_dialect(request.text("--dialect"));
  if (request.has("--near-misses")) {
    return std::make_unique<NearMissSource>(language, request.options(),
                                            sizes_of(request, usual_sizes));
  }
  return std::make_unique<TreeSource>(language.signature(), language.dialect(), request.options(),
                                      sizes_of(request, usual_sizes));
}

}  // namespace rapidtree::cli
