#include "gens/check/cases/source.hpp"

#include <algorithm>

#include <rapidtree/error.hpp>
#include <rapidtree/sampler.hpp>
#include <rapidtree/shrink.hpp>

#include "gens/counting/scarcity.hpp"
#include "gens/languages/language_data.hpp"
#include "gens/mutate/variants.hpp"
#include "gens/samplers/sampler_data.hpp"
#include "gens/syntax/printer.hpp"
#include "gens/tree/constraint.hpp"

namespace rapidtree::detail {
namespace {

class TreeSource : public CaseSource {
 public:
  TreeSource(const Signature& signature, const Notation& notation, const Options& options,
             SizeRange sizes)
      : sampler_(signature, options),
        signature_(signature),
        notation_(notation),
        printer_(signature, notation),
        sizes_(sizes) {}

  SizeRange sizes() const override { return sizes_; }
  void check_drawable() const override { data_of(sampler_).require_size(sizes_); }

  Case draw(Random random) const override { return data_of(sampler_).draw(random, sizes_); }

  void print(const Case& item, std::string& text) const override {
    printer_.append(std::get<Tree>(item), text);
  }
  std::size_t size_of(const Case& item) const override { return measure(*tree_of(item)); }
  BigInt count(std::size_t size) const override {
    return rapidtree::count(signature_, size, sampler_.options());
  }

  std::uint64_t count_up_to(std::uint64_t cap) const override {
    return detail::count_up_to(cap, signature_, sizes_, sampler_.options().max_depth());
  }

  void enumerate(std::size_t size, const CaseVisitor& visit) const override {
    for (const Tree& tree : rapidtree::enumerate(signature_, size, sampler_.options())) visit(tree);
  }

  void shrink(const Case& item, const Fails& fails) const override {
    const auto writable_and_fails = [&](const Tree& candidate) {
      return is_writable(candidate, notation_) && fails(candidate);
    };
    rapidtree::shrink(std::get<Tree>(item), writable_and_fails, sampler_.options());
  }

  std::unique_ptr<CaseSource> levelled() const override {
    if (data_of(signature_).constraint.has_opaque_values) return nullptr;
    std::vector<Symbol> symbols;
    for (const Symbol& symbol : signature_.symbols()) symbols.push_back(symbol.weight(1));
    const Options options =
        sampler_.options().distribution(Distribution::uniform).sampler(Algorithm::automatic);
    return std::make_unique<TreeSource>(with_symbols(signature_, symbols), notation_, options,
                                        sizes_);
  }

  bool draws_unlisted() const override {
    const SignatureData& data = data_of(signature_);
    if (data.constraint.has_opaque_values || ties_values(data)) return true;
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
  Printer printer_;
  SizeRange sizes_;
};

class VariantSource : public TreeSource {
 public:
  VariantSource(const Samples& samples, SizeRange sizes)
      : TreeSource(samples.trees()[0].signature(), samples.language().dialect(), {}, sizes),
        variants_(samples.language().signature(), samples.language().dialect(), samples.trees(),
                  sizes) {}

  void check_drawable() const override { draw(Rng(0)); }
  Case draw(Random random) const override { return variants_.draw(random); }
  std::unique_ptr<CaseSource> levelled() const override { return nullptr; }
  bool draws_unlisted() const override { return true; }

 private:
  Variants variants_;
};

// It also prints and shrinks the valid trees.
class NearMissSource : public TreeSource {
 public:
  NearMissSource(const Language& language, const Options& options, SizeRange sizes)
      : TreeSource(language.signature(), language.dialect(), options, sizes),
        misses_(language.dialect(),
                [language](const std::string& text) { return is_forbidden(language, text); }) {}

  Case draw(Random random) const override {
    constexpr int trees_tried = 100;
    for (int attempt = 0; attempt < trees_tried; ++attempt) {
      const Case valid = TreeSource::draw(random);
      if (auto miss = misses_.draw(random, text_of(valid))) {
        return NearMiss{std::get<Tree>(valid), std::move(miss->first), std::move(miss->second)};
      }
    }
    throw Error(
        "there are no near misses: no change of one token makes a text of this dialect invalid");
  }

  void print(const Case& item, std::string& text) const override {
    const auto* miss = std::get_if<NearMiss>(&item);
    if (miss == nullptr) return TreeSource::print(item, text);
    text += miss->text;
  }

  // The valid tree shrinks, and the same edit is made in each candidate.
  void shrink(const Case& item, const Fails& fails) const override {
    if (std::holds_alternative<Tree>(item)) return TreeSource::shrink(item, fails);
    const auto& miss = std::get<NearMiss>(item);
    TreeSource::shrink(miss.tree, [&](const Case& valid) {
      const std::vector<std::string> texts = misses_.all_by(miss.edit, text_of(valid));
      return std::any_of(texts.begin(), texts.end(), [&](const std::string& text) {
        return fails(NearMiss{std::get<Tree>(valid), miss.edit, text});
      });
    });
  }

  std::unique_ptr<CaseSource> levelled() const override { return nullptr; }
  bool draws_unlisted() const override { return true; }

 private:
  std::string text_of(const Case& valid) const {
    std::string text;
    TreeSource::print(valid, text);
    return text;
  }

  NearMisses misses_;
};

}  // namespace

const Tree* tree_of(const Case& item) {
  const auto* miss = std::get_if<NearMiss>(&item);
  return miss != nullptr ? &miss->tree : std::get_if<Tree>(&item);
}

std::unique_ptr<CaseSource> trees_of(const Language& language, const Options& options,
                                     SizeRange sizes) {
  return std::make_unique<TreeSource>(language.signature(), language.dialect(), options, sizes);
}

std::unique_ptr<CaseSource> variants_of(const Samples& samples, SizeRange sizes) {
  return std::make_unique<VariantSource>(samples, sizes);
}

std::unique_ptr<CaseSource> near_misses_of(const Language& language, const Options& options,
                                           SizeRange sizes) {
  return std::make_unique<NearMissSource>(language, options, sizes);
}

}  // namespace rapidtree::detail
