// What is known of the values of one generator.
//
// A generator cannot be asked whether it gives a value, and a property may rely on its range. So a
// value counts as its own only if it is drawn, or is reached from a drawn one by shrinking. For an
// integer, that way is found by a binary search down from the largest draw.
#pragma once

#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <vector>

#include <rapidtree/detail/payload.hpp>

namespace rapidtree::detail {

struct TracedPayload {
  /// "@seed size shrinks..."
  std::string way_text() const;

  PayloadPointer payload;
  /// The seed and the size of a draw, and then which shrinks were taken. Empty if it was given.
  std::vector<std::uint64_t> way{};
};

class GeneratorValues {
 public:
  GeneratorValues(std::shared_ptr<const PayloadSource> source, bool takes_any_value)
      : source_(std::move(source)), takes_any_value_(takes_any_value) {}

  PayloadKind kind() const { return source_->kind(); }

  TracedPayload draw(std::uint64_t seed, int size) const;
  /// Where a value ends if every shrink is accepted.
  TracedPayload simplest() const;
  /// Up to ValueRules::ranked_numbers distinct values, the simplest first.
  const std::vector<TracedPayload>& simplest_values() const;
  /// Also for a value that was given.
  rc::Seq<TracedPayload> shrinks(const TracedPayload& value) const;

  /// As Payloads::readable and Payloads::restore.
  std::string readable(const TracedPayload& value) const;
  std::optional<TracedPayload> read(const std::string& text) const;

  /// The value of a stored text, an integer cut down to its type, if it is known to be allowed.
  std::optional<TracedPayload> allowed(const std::string& text) const;

 private:
  std::vector<TracedPayload> list_values() const;
  std::optional<TracedPayload> find(const Payload& wanted) const;
  /// The largest or the least drawn integer, on the side of `wanted`.
  const TracedPayload& extreme_towards(const Payload& wanted) const;
  std::vector<TracedPayload> stand_ins(const Payload& given) const;
  std::optional<TracedPayload> follow(std::string_view way) const;

  std::shared_ptr<const PayloadSource> source_;
  bool takes_any_value_;
  mutable std::once_flag listed_;
  mutable std::vector<TracedPayload> simplest_values_;
  mutable std::once_flag bounded_;
  mutable std::vector<TracedPayload> extremes_;  // the least, and the largest
};

}  // namespace rapidtree::detail
