#include "adapters/rapidcheck/payloads.hpp"

namespace rapidtree::detail {

Word Payloads::add(PayloadPointer payload, std::optional<Word> parent) {
  entries_.push_back({std::move(payload), parent});
  return static_cast<Word>(entries_.size() - 1);
}

Word Payloads::draw(SymbolId symbol, std::uint64_t seed) {
  return add((*sources_)[symbol]->draw(rc::Random(seed), size_));
}

std::optional<Word> Payloads::restore(SymbolId symbol, const std::string& text) {
  PayloadPointer payload = (*sources_)[symbol]->restore(text);
  if (!payload) return std::nullopt;
  return add(std::move(payload));
}

// Where a value ends if every shrink is accepted.
Word Payloads::simplest(SymbolId symbol) {
  if (const auto found = simplest_.find(symbol); found != simplest_.end()) return found->second;
  PayloadPointer payload = (*sources_)[symbol]->draw(rc::Random(), size_);
  for (int steps_left = 10'000; steps_left > 0; --steps_left) {
    rc::Maybe<PayloadPointer> first = payload->shrinks().next();
    if (!first) break;
    payload = std::move(*first);
  }
  return simplest_[symbol] = add(std::move(payload));
}

std::optional<Word> Payloads::lower(const Cell& cell, std::size_t which) {
  if (!entry(cell.value).unread)
    entry(cell.value).unread.emplace(entry(cell.value).payload->shrinks());
  while (entry(cell.value).shrinks.size() <= which) {
    rc::Maybe<PayloadPointer> next = entry(cell.value).unread->next();
    if (!next) return std::nullopt;
    const Word added = add(std::move(*next), cell.value);
    entry(cell.value).shrinks.push_back(added);
  }
  return entry(cell.value).shrinks[which];
}

bool Payloads::simpler(Word value, const Cell& cell) {
  const std::optional<Word> parent = entry(value).parent;
  if (parent && identity({cell.symbol, *parent}) == identity(cell)) return true;
  return identity({cell.symbol, value}) == identity({cell.symbol, simplest(cell.symbol)});
}

Word Payloads::identity(const Cell& cell) {
  Entry& known = entry(cell.value);
  if (!known.identity) {
    known.identity = cell.value;
    try {
      if (auto text = known.payload->stored())
        known.identity = by_text_.emplace(std::move(*text), cell.value).first->second;
    } catch (const rc::GenerationFailure&) {  // a case that holds this payload is discarded
    }
  }
  return *known.identity;
}

}  // namespace rapidtree::detail
