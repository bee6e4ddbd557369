#include <rapidtree/libfuzzer.hpp>

#include <mutex>
#include <unordered_map>

#include <rapidtree/error.hpp>

#include "gens/base/quoting.hpp"
#include "gens/base/warning.hpp"
#include "gens/languages/grammar/parsed_file.hpp"
#include "gens/languages/language_data.hpp"
#include "gens/mutate/mutations.hpp"

namespace rapidtree {
namespace detail {

struct ParsedInput {
  explicit ParsedInput(const Tree& tree) : host(tree) {}

  Host host;
  Parts parts{{&host}};
};

class MutatorData {
 public:
  explicit MutatorData(const Language& language)
      : language_(language.for_dialect({})), mutations_(language_.signature()) {}

  // Null if it cannot be read.
  std::shared_ptr<const ParsedInput> read(std::string_view text) const {
    const std::lock_guard<std::mutex> lock(mutex_);
    if (kept_nodes_ > most_kept_nodes) {
      kept_.clear();
      kept_nodes_ = 0;
    }
    const auto [found, is_new] = kept_.try_emplace(std::string(text));
    if (!is_new) return found->second;
    kept_nodes_ += text.size();
    if (const std::optional<Tree> tree = parse(text)) {
      found->second = std::make_shared<ParsedInput>(*tree);
      kept_nodes_ += tree->size();
    }
    return found->second;
  }

  // "" if no edit gives a text within the limit.
  std::string edit(const Random& random, const Host& host, const Parts& parts,
                   Mutations::Edits edits, std::size_t max_bytes) const {
    return first_fit(max_bytes, [&](int /*attempt*/) {
      return Mutations::finish(mutations_.edit(random, host, parts, edits), host);
    });
  }

  std::string fresh(const Random& random, std::size_t max_bytes) const {
    return first_fit(max_bytes, [&](int attempt) {
      return std::optional(mutations_.fresh(random, std::size_t{16} >> attempt / 4));
    });
  }

  // Parsing may give each of two texts names of its own.
  std::optional<std::pair<Tree, Tree>> with_one_signature(std::string_view text,
                                                          std::string_view donor) const {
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

 private:
  // About 100 MB, which is well within the fuzzers' usual limits.
  static constexpr std::size_t most_kept_nodes = 1'000'000;

  std::optional<Tree> parse(std::string_view text) const {
    try {
      const WarningScope quiet(WarningScope::ignore);
      if (!data_of(language_.signature()).is_grammar()) return language_.parse(text);
      return ParsedFile::of(language_, text, ParsedFile::Leniency::opaque_pieces).tree;
    } catch (const Error& error) {
      // With no seeds, a fuzzer starts from nothing or from one line end.
      if (text.size() > 1)
        warn({"the input " + quote(text) +
              " cannot be read, so new texts take its place: " + error.what()});
      return std::nullopt;
    }
  }

  // The first tree from `propose` that the dialect can write within the limit; else "".
  template <class Propose>
  std::string first_fit(std::size_t max_bytes, Propose propose) const {
    constexpr int attempts = 32;
    for (int attempt = 0; attempt < attempts; ++attempt) {
      try {
        const std::optional<Tree> tree = propose(attempt);
        std::string text = tree ? language_.str(*tree) : "";
        if (!text.empty() && text.size() <= max_bytes) return text;
      } catch (const Error&) {  // the input held something that the dialect reads and cannot write
      }
    }
    return "";
  }

  Language language_;
  Mutations mutations_;
  mutable std::mutex mutex_;
  mutable std::unordered_map<std::string, std::shared_ptr<const ParsedInput>> kept_;
  mutable std::size_t kept_nodes_ = 0;
};

}  // namespace detail

using Edits = detail::Mutations::Edits;

Mutator::Mutator(const Language& language)
    : data_(std::make_shared<detail::MutatorData>(language)) {}

std::string Mutator::mutate(std::string_view text, std::size_t max_bytes,
                            std::uint64_t seed) const {
  Rng rng(seed);
  const auto input = data_->read(text);
  const std::string mutated =
      input ? data_->edit(rng, input->host, input->parts, Edits::any, max_bytes) : "";
  return mutated.empty() ? data_->fresh(rng, max_bytes) : mutated;
}

std::string Mutator::cross_over(std::string_view text, std::string_view donor,
                                std::size_t max_bytes, std::uint64_t seed) const {
  Rng rng(seed);
  auto input = data_->read(text);
  auto giver = data_->read(donor);
  if (input && giver && &input->host.signature() != &giver->host.signature()) {
    const auto both = data_->with_one_signature(text, donor);
    giver = both ? std::make_shared<detail::ParsedInput>(both->second) : nullptr;
    if (both) input = std::make_shared<detail::ParsedInput>(both->first);
  }
  const std::string crossed =
      input && giver ? data_->edit(rng, input->host, giver->parts, Edits::splices, max_bytes) : "";
  return crossed.empty() ? mutate(input ? text : donor, max_bytes, seed) : crossed;
}

}  // namespace rapidtree
