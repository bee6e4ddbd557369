#include "adapters/rapidcheck/ordered_log.hpp"

#include "gens/base/text.hpp"

namespace rapidtree::detail {

void OrderedLog::add(std::ostringstream& log, const rc::Random& random,
                     const std::function<std::string()>& line) {
  if (log.tellp() != end_) *this = {};
  Rank rank = rank_of(random);
  if (!comes_last(rank) && !ends_with(log.str(), text_)) {
    *this = {};
    rank = rank_of(random);
  }
  last_rank_ = rank;
  if (lines_.count(rank) != 0) return;
  if (comes_last(rank)) return append(log, lines_[rank] = line() + '\n');
  lines_[rank] = line() + '\n';
  log.seekp(-static_cast<std::streamoff>(text_.size()), std::ios::end);
  text_.clear();
  for (const auto& each : lines_) append(log, each.second);
}

// The public form of a Random is its key, and then a bit for each split, seven to a byte. The part
// split off first has the earliest bit set. A new key, which comes after 64 splits, is taken to go
// on from the line before it. Another form would change only the order of the lines.
OrderedLog::Rank OrderedLog::rank_of(const rc::Random& random) {
  std::vector<std::uint8_t> bytes;
  rc::serialize(random, std::back_inserter(bytes));
  Key key{};
  bytes.resize(std::max(bytes.size(), key.size()) + 1);
  std::copy_n(bytes.begin(), key.size(), key.begin());
  std::uint64_t splits = 0;
  for (std::size_t at = key.size(), shift = 0; shift < 64; ++at, shift += 7) {
    splits |= std::uint64_t{bytes[at] & 127U} << shift;
    if (bytes[at] < 128) break;
  }
  Rank rank = starts_.try_emplace(key, last_rank_).first->second;
  std::uint64_t& word = rank.emplace_back();
  for (int bit = 0; bit < 64; ++bit) word = word << 1 | (~splits >> bit & 1);
  return rank;
}

void OrderedLog::append(std::ostream& log, const std::string& line) {
  text_ += line;
  end_ = (log << line).tellp();
}

}  // namespace rapidtree::detail
