#include "adapters/rapidcheck/payloads.hpp"

#include "gens/base/text.hpp"

namespace rapidtree::detail {

Word Payloads::add(SymbolId symbol, TracedPayload value, std::optional<Word> parent) {
  entries_.push_back({symbol, std::move(value), parent});
  return ~static_cast<Word>(entries_.size() - 1);
}

Word Payloads::handle(const Label& label) {
  if (label.value < 0) return label.value;
  const auto known = by_seed_.find({label.symbol, label.value});
  if (known != by_seed_.end()) return known->second;
  const auto seed = static_cast<std::uint64_t>(label.value);
  const Word word = add(label.symbol, source(label.symbol)->draw(seed, size_));
  return by_seed_[{label.symbol, label.value}] = word;
}

std::string Payloads::stored(const Label& label) {
  if (is_variable(label.symbol)) return std::to_string(label.value);
  const TracedPayload& value = entry(handle(label)).value;
  const std::optional<std::string> text = value.payload->stored();
  return text ? *text : value.way_text();
}

std::string Payloads::readable(const Label& label) {
  return source(label.symbol)->readable(entry(handle(label)).value);
}

std::optional<Word> Payloads::restore(SymbolId symbol, const std::string& text) {
  if (is_variable(symbol)) {
    const bool has_a_letter = !text.empty() && is_letter(text[0]);
    return to_number<std::uint32_t>(text.substr(has_a_letter ? 1 : 0));
  }
  std::optional<TracedPayload> value = source(symbol)->read(text);
  return value ? std::optional(add(symbol, std::move(*value))) : std::nullopt;
}

Word Payloads::simplest(SymbolId symbol) {
  if (is_variable(symbol)) return 0;
  if (const auto found = simplest_.find(symbol); found != simplest_.end()) return found->second;
  const Word word = add(symbol, source(symbol)->simplest());
  return simplest_[symbol] = word;
}

std::optional<Word> Payloads::shrink_of(Word word, std::size_t which) {
  const SymbolId symbol = entry(word).symbol;
  if (!entry(word).unread) entry(word).unread.emplace(source(symbol)->shrinks(entry(word).value));
  while (entry(word).shrinks.size() <= which) {
    rc::Maybe<TracedPayload> next = entry(word).unread->next();
    if (!next) return std::nullopt;
    const Word added = add(symbol, std::move(*next), word);
    entry(word).shrinks.push_back(added);
  }
  return entry(word).shrinks[which];
}

std::optional<Word> Payloads::lower(const Label& label, std::size_t which) {
  if (!is_variable(label.symbol)) return shrink_of(handle(label), which);
  const auto name = static_cast<Word>(which);
  return name < label.value ? std::optional(name) : std::nullopt;
}

bool Payloads::simpler(Word value, const Label& label) {
  if (is_variable(label.symbol)) return value < label.value;
  const std::optional<Word> parent = entry(handle({label.symbol, value})).parent;
  if (parent && identity({label.symbol, *parent}) == identity(label)) return true;
  return identity({label.symbol, value}) == identity({label.symbol, simplest(label.symbol)});
}

Word Payloads::identity(const Label& label) {
  if (is_variable(label.symbol)) return label.value;
  const Word word = handle(label);
  Entry& known = entry(word);
  if (!known.identity) {
    known.identity = word;
    try {
      const std::string text = std::to_string(label.symbol) + " " + stored({label.symbol, word});
      known.identity = by_text_.emplace(text, word).first->second;
    } catch (const rc::GenerationFailure&) {  // a case that holds this payload is discarded
    }
  }
  return *known.identity;
}

std::optional<Word> Payloads::listed(SymbolId symbol, std::size_t rank) {
  const std::vector<TracedPayload>& values = source(symbol)->simplest_values();
  if (rank >= values.size()) return std::nullopt;
  std::vector<Word>& words = listed_[symbol];
  while (words.size() <= rank) words.push_back(add(symbol, values[words.size()]));
  return words[rank];
}

std::optional<Word> Payloads::number(SymbolId symbol, std::size_t rank) {
  if (is_variable(symbol) || source(symbol)->kind() != PayloadKind::integer) return std::nullopt;
  return rank == 0 ? simplest(symbol) : listed(symbol, rank);
}

}  // namespace rapidtree::detail
