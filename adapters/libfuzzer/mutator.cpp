#include <rapidtree/libfuzzer.hpp>

#include <rapidtree/error.hpp>

#include "gens/base/warning.hpp"
#include "gens/languages/grammar/parsed_file.hpp"
#include "gens/languages/language_data.hpp"
#include "gens/mutate/text_mutator.hpp"

namespace rapidtree {
namespace detail {

class MutatorData : public TextMutator {
 public:
  explicit MutatorData(const Language& language)
      : TextMutator(language.signature()), language_(language) {}

 private:
  Tree parse(std::string_view text) const override {
    if (!data_of(language_.signature()).is_grammar()) return language_.parse(text);
    return ParsedFile::of(language_, text, ParsedFile::Leniency::opaque_pieces).tree;
  }

  std::string print(const Tree& tree) const override { return language_.str(tree); }

  std::optional<std::pair<Tree, Tree>> with_one_signature(std::string_view text,
                                                          std::string_view donor) const override {
    const WarningScope quiet(WarningScope::ignore);
    try {
      const Tree first = language_.parse(text);
      const Tree second = parse_extending(first.signature(), donor, language_.dialect(),
                                          data_of(language_).make_missing);
      return std::pair(make_tree(second.signature(), labels_of(first)), second);
    } catch (const Error&) {
      return std::nullopt;
    }
  }

  Language language_;
};

}  // namespace detail

Mutator::Mutator(const Language& language)
    : data_(std::make_shared<detail::MutatorData>(language.for_dialect({}))) {}

std::string Mutator::mutate(std::string_view text, std::size_t max_bytes,
                            std::uint64_t seed) const {
  return data_->mutate(text, max_bytes, seed);
}

std::string Mutator::cross_over(std::string_view text, std::string_view donor,
                                std::size_t max_bytes, std::uint64_t seed) const {
  return data_->cross_over(text, donor, max_bytes, seed);
}

}  // namespace rapidtree
