#include "adapters/rapidcheck/ast_mutator.hpp"

#include <rapidtree/error.hpp>

#include "gens/base/text.hpp"
#include "gens/mutate/literals.hpp"

namespace rapidtree::detail {
namespace {

template <class Number>
Number with_its_bytes_mutated(Number number, ByteMutator mutate_bytes) {
  mutate_bytes(reinterpret_cast<std::uint8_t*>(&number), sizeof number, sizeof number);
  return number;
}

}  // namespace

// Equal payloads get one word, so that edits see which subtrees are equal.
Tree AstMutator::parse(std::string_view text) const {
  Labels labels = labels_of(language_->read(text, payloads_.get()));
  for (Label& label : labels) {
    if (has_a_payload(label)) label.value = payloads_->identity(label);
  }
  return make_tree(language_->signature(), labels);
}

std::string AstMutator::print(const Tree& tree) const {
  Labels labels = labels_of(tree);
  for (Label& label : labels) {
    if (!has_a_payload(label) || label.value < 0) continue;
    // Half of the new payloads are drawn at the full size, and the others at any.
    const int size =
        std::min(static_cast<int>(label.value % (Word{2} * rc::kNominalSize)), rc::kNominalSize);
    const auto seed = static_cast<std::uint64_t>(label.value);
    label.value = payloads_->add(label.symbol, payloads_->source(label.symbol)->draw(seed, size));
  }
  try {
    return language_->readable_text(make_tree(language_->signature(), labels), payloads_.get());
  } catch (const rc::GenerationFailure& failure) {
    throw Error(failure.what());
  }
}

Labels AstMutator::own_edit(const Random& random, const Host& host) const {
  if (!payloads_ || random.below(3) != 0) return {};
  Nodes nodes;
  for (NodeIndex node = 0; node < host.size(); ++node) {
    if (has_a_payload(host[node])) nodes.push_back(node);
  }
  if (nodes.empty()) return {};
  const NodeIndex node = nodes[random.below(nodes.size())];
  const NodeIndex donor = nodes[random.below(nodes.size())];
  const std::optional<Word> value = other_payload(random, host[node], host[donor]);
  if (!value) return {};
  Labels labels = host.labels();
  labels[node].value = *value;
  // We do not know which node the value is for, and some faults need it twice.
  const bool is_for_many = random.below(2) == 0;
  for (const NodeIndex other : nodes) {
    if (is_for_many && host[other].symbol == host[node].symbol && random.below(2) == 0)
      labels[other].value = *value;
  }
  return labels;
}

std::optional<Word> AstMutator::other_payload(const Random& random, const Label& label,
                                              const Label& donor) const {
  const GeneratorValues& source = *payloads_->source(label.symbol);
  const auto if_allowed = [&](const std::string& text) -> std::optional<Word> {
    std::optional<TracedPayload> value = source.allowed(text);
    return value ? std::optional(payloads_->add(label.symbol, std::move(*value))) : std::nullopt;
  };
  switch (random.below(8)) {
    case 0:
      return static_cast<Word>(random.word() >> 1);  // a new seed
    case 1:
      return payloads_->listed(label.symbol, random.below(8));
    case 2:
      return donor.symbol == label.symbol ? donor.value : if_allowed(payloads_->stored(donor));
    case 3:
      if (source.kind() != PayloadKind::integer) return std::nullopt;
      return if_allowed(edited_literal(random, payloads_->stored(label), ""));
    case 4:
    case 5:
      if (mutate_bytes_ != nullptr && source.kind() == PayloadKind::integer) {
        const std::optional<std::int64_t> number = compared_.next(random, mutate_bytes_);
        return number ? if_allowed(std::to_string(*number)) : std::nullopt;
      }
      [[fallthrough]];
    default:
      if (mutate_bytes_ == nullptr || source.kind() == PayloadKind::other) return std::nullopt;
      return if_allowed(with_mutated_bytes(payloads_->stored(label), source.kind()));
  }
}

std::string AstMutator::with_mutated_bytes(const std::string& stored, PayloadKind kind) const {
  if (kind == PayloadKind::text) {
    constexpr std::size_t room = 64;
    std::string text = stored + std::string(room, '\0');
    text.resize(
        mutate_bytes_(reinterpret_cast<std::uint8_t*>(text.data()), stored.size(), text.size()));
    return text;
  }
  if (kind == PayloadKind::real)
    return number_to_store(
        with_its_bytes_mutated(to_number<double>(stored).value_or(0), mutate_bytes_));
  if (const auto number = to_number<std::int64_t>(stored))
    return std::to_string(with_its_bytes_mutated(*number, mutate_bytes_));
  return std::to_string(
      with_its_bytes_mutated(to_number<std::uint64_t>(stored).value(), mutate_bytes_));
}

}  // namespace rapidtree::detail
