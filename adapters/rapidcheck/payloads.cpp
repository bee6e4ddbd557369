#include "adapters/rapidcheck/payloads.hpp"

#include "gens/base/text.hpp"

namespace rapidtree::detail {

Word Payloads::add(PayloadPointer payload, std::optional<Word> parent, std::uint64_t origin) {
  entries_.push_back({std::move(payload), parent, origin});
  return static_cast<Word>(entries_.size() - 1);
}

Word Payloads::draw(SymbolId symbol, std::uint64_t seed) {
  return add((*sources_)[symbol]->draw(rc::Random(seed), size_), std::nullopt, seed);
}

std::string Payloads::stored(Word word) const {
  if (std::optional<std::string> text = (*this)[word].stored()) return *text;
  std::vector<std::string> way;
  for (std::optional<Word> at = word; at; at = entries_[static_cast<std::size_t>(*at)].parent) {
    way.push_back(std::to_string(entries_[static_cast<std::size_t>(*at)].origin));
  }
  way.insert(way.end() - 1, std::to_string(size_));
  return "@" + join({way.rbegin(), way.rend()}, " ");
}

std::optional<Word> Payloads::restore(SymbolId symbol, const std::string& text) {
  const PayloadSource& source = *(*sources_)[symbol];
  if (PayloadPointer payload = source.restore(text))
    return add(std::move(payload), std::nullopt, 0);
  if (!starts_with(text, "@")) return std::nullopt;
  const std::vector<std::string_view> way = split(std::string_view(text).substr(1), ' ');
  const auto seed = to_number<std::uint64_t>(way[0]);
  const auto size = way.size() > 1 ? to_number<int>(way[1]) : std::nullopt;
  if (!seed || !size) return std::nullopt;
  std::optional<Word> word = add(source.draw(rc::Random(*seed), *size), std::nullopt, *seed);
  for (std::size_t step = 2; word && step < way.size(); ++step) {
    const auto which = to_number<std::size_t>(way[step]);
    word = which ? shrink_of(*word, *which) : std::nullopt;
  }
  return word;
}

// Where a value ends if every shrink is accepted.
Word Payloads::simplest(SymbolId symbol) {
  if (const auto found = simplest_.find(symbol); found != simplest_.end()) return found->second;
  Word word = draw(symbol, 0);
  for (int steps_left = 10'000; steps_left > 0; --steps_left) {
    const std::optional<Word> first = shrink_of(word, 0);
    if (!first) break;
    word = *first;
  }
  return simplest_[symbol] = word;
}

std::optional<Word> Payloads::shrink_of(Word word, std::size_t which) {
  if (!entry(word).unread) entry(word).unread.emplace(entry(word).payload->shrinks());
  while (entry(word).shrinks.size() <= which) {
    rc::Maybe<PayloadPointer> next = entry(word).unread->next();
    if (!next) return std::nullopt;
    const Word added = add(std::move(*next), word, entry(word).shrinks.size());
    entry(word).shrinks.push_back(added);
  }
  return entry(word).shrinks[which];
}

std::optional<Word> Payloads::lower(const Cell& cell, std::size_t which) {
  return shrink_of(cell.value, which);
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
