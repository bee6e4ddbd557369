// What a fuzzer asks of a mutator: text in, text out. The trees of recent inputs are kept.
#pragma once

#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>

#include "gens/mutate/mutations.hpp"

namespace rapidtree::detail {

class TextMutator {
 public:
  explicit TextMutator(const Signature& signature) : mutations_(signature) {}
  virtual ~TextMutator() = default;

  /// As in rapidtree::Mutator.
  std::string mutate(std::string_view text, std::size_t max_bytes, std::uint64_t seed) const;
  std::string cross_over(std::string_view text, std::string_view donor, std::size_t max_bytes,
                         std::uint64_t seed) const;

 private:
  struct Input {
    explicit Input(const Tree& tree) : host(tree) {}

    Host host;
    Parts parts{{&host}};
  };

  /// Each throws an Error for what it cannot take.
  virtual Tree parse(std::string_view text) const = 0;
  virtual std::string print(const Tree& tree) const = 0;
  /// For two texts that parsing gave names of their own.
  virtual std::optional<std::pair<Tree, Tree>> with_one_signature(
      std::string_view /*text*/, std::string_view /*donor*/) const {
    return std::nullopt;
  }
  /// An edit that only the language can make; empty to make a usual one.
  virtual Labels own_edit(const Random& /*random*/, const Host& /*host*/) const { return {}; }

  /// Null if it cannot be read.
  std::shared_ptr<const Input> read(std::string_view text) const;
  /// The first tree from `propose(attempt)` whose text is within the limit; else "".
  template <class Propose>
  std::string first_fit(std::size_t max_bytes, Propose propose) const;

  Mutations mutations_;
  mutable std::mutex mutex_;
  mutable std::unordered_map<std::string, std::shared_ptr<const Input>> kept_;
  mutable std::size_t kept_nodes_ = 0;
};

}  // namespace rapidtree::detail
