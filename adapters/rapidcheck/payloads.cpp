#include "adapters/rapidcheck/payloads.hpp"

#include <set>

#include "gens/base/text.hpp"

namespace rapidtree::detail {

Word Payloads::add(PayloadPointer payload, std::optional<Word> parent, std::uint64_t origin,
                   int size) {
  entries_.push_back({std::move(payload), parent, origin, size});
  return ~static_cast<Word>(entries_.size() - 1);
}

Word Payloads::handle(const Label& label) {
  if (label.value < 0) return label.value;
  const auto known = by_seed_.find({label.symbol, label.value});
  if (known != by_seed_.end()) return known->second;
  const auto seed = static_cast<std::uint64_t>(label.value);
  PayloadPointer payload = (*sources_)[label.symbol]->draw(rc::Random(seed), size_);
  return by_seed_[{label.symbol, label.value}] = add(std::move(payload), std::nullopt, seed, size_);
}

std::string Payloads::stored(const Label& label) {
  if (is_variable(label.symbol)) return std::to_string(label.value);
  if (std::optional<std::string> text = at(label).stored()) return *text;
  std::vector<std::string> way;
  for (std::optional<Word> at = handle(label); at; at = entry(*at).parent) {
    if (!entry(*at).parent) way.push_back(std::to_string(entry(*at).size));
    way.push_back(std::to_string(entry(*at).origin));
  }
  return "@" + join({way.rbegin(), way.rend()}, " ");
}

std::optional<Word> Payloads::restore(SymbolId symbol, const std::string& text) {
  if (is_variable(symbol)) return to_number<Word>(text);
  const PayloadSource& source = *(*sources_)[symbol];
  if (PayloadPointer payload = source.restore(text))
    return add(std::move(payload), std::nullopt, 0);
  if (!starts_with(text, "@")) return std::nullopt;
  const std::vector<std::string_view> way = split(std::string_view(text).substr(1), ' ');
  const auto seed = to_number<std::uint64_t>(way[0]);
  const auto size = way.size() > 1 ? to_number<int>(way[1]) : std::nullopt;
  if (!seed || !size) return std::nullopt;
  std::optional<Word> word = add(source.draw(rc::Random(*seed), *size), std::nullopt, *seed, *size);
  for (std::size_t step = 2; word && step < way.size(); ++step) {
    const auto which = to_number<std::size_t>(way[step]);
    word = which ? shrink_of(*word, *which) : std::nullopt;
  }
  return word;
}

// Where a value ends if every shrink is accepted.
Word Payloads::simplest(SymbolId symbol) {
  if (is_variable(symbol)) return 0;
  if (const auto found = simplest_.find(symbol); found != simplest_.end()) return found->second;
  Word word = handle({symbol, 0});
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
      if (auto text = known.payload->stored())
        known.identity = by_text_.emplace(std::move(*text), word).first->second;
    } catch (const rc::GenerationFailure&) {  // a case that holds this payload is discarded
    }
  }
  return *known.identity;
}

std::optional<Word> Payloads::number(SymbolId symbol, std::size_t rank) {
  const std::vector<Word> words = listed(symbol);
  return rank < words.size() ? std::optional(words[rank]) : std::nullopt;
}

// A generator cannot be asked for its values, so these are the first distinct ones that it draws.
std::vector<Word> Payloads::listed(SymbolId symbol) {
  constexpr std::size_t most = 32;
  constexpr int draws = 300;
  if (is_variable(symbol)) return {};
  const auto [known, is_new] = listed_.try_emplace(symbol);
  std::vector<Word>& words = known->second;
  if (!is_new || !at({symbol, 0}).is_number()) return words;
  words.push_back(simplest(symbol));
  std::set<Word> seen{identity({symbol, words[0]})};
  for (int attempt = 0; attempt < draws && words.size() < most; ++attempt) {
    const auto seed = static_cast<std::uint64_t>(attempt);
    const int size = std::min(attempt / 2, rc::kNominalSize);
    const Word word =
        add((*sources_)[symbol]->draw(rc::Random(seed), size), std::nullopt, seed, size);
    if (seen.insert(identity({symbol, word})).second) words.push_back(word);
  }
  return words;
}

}  // namespace rapidtree::detail
