#include <rapidtree/detail/rapidcheck_internals.hpp>

#include <rapidcheck.h>

#include <iostream>
#include <map>
#include <sstream>
#include <utility>
#include <vector>

#include <rapidtree/rng.hpp>

namespace rapidtree::detail {
struct OuterScope;

struct RandomState {
  rc::Random::Key key;
  std::uint64_t splits;  // a bit for each
  std::uint64_t counter;
};
}  // namespace rapidtree::detail

template <>
rapidtree::detail::RandomState rc::serialize(const Random& random,
                                             rapidtree::detail::RandomState /*output*/) {
  return {random.m_key, random.m_bits, random.m_counter};
}

template <>
class rc::detail::ImplicitParam<rapidtree::detail::OuterScope> {
 public:
  // Null where it has only its default.
  template <class Param>
  static typename Param::ValueType value_of() {
    ImplicitScope::ScopeStack hidden;
    hidden.swap(ImplicitScope::m_scopes);
    const auto value = ImplicitParam<Param>::value();
    hidden.swap(ImplicitScope::m_scopes);
    return value == Param::defaultValue() ? nullptr : value;
  }
};

namespace rapidtree::detail {

PropertyResult check_property(const std::string& id, const std::function<bool()>& property) {
  rc::detail::TestMetadata metadata;
  metadata.id = id;
  const rc::detail::TestResult result =
      rc::detail::checkTestable([&] { return property(); }, metadata);
  std::ostringstream report;
  rc::detail::printResultMessage(result, report);
  if (result.is<rc::detail::SuccessResult>()) {
    const bool has_tags = !result.get<rc::detail::SuccessResult>().distribution.empty();
    return {PropertyResult::Kind::passed, has_tags, report.str()};
  }
  const bool failed = result.is<rc::detail::FailureResult>();
  return {failed ? PropertyResult::Kind::failed : PropertyResult::Kind::undecided, false,
          report.str()};
}

namespace {

template <class Param>
typename Param::ValueType outer_value() {
  return rc::detail::ImplicitParam<OuterScope>::value_of<Param>();
}

RandomState state_of(const rc::Random& random) { return rc::serialize(random, RandomState{}); }

// The values of a tuple are made in whatever order the compiler evaluates arguments, so the lines
// at the end of the log are kept here too, and written again when an earlier one comes.
class LogTail {
 public:
  void add(std::ostringstream& log, const RandomState& random,
           const std::function<std::string()>& line) {
    if (log.tellp() != end_) *this = {};
    Rank rank = rank_of(random);
    if (!comes_last(rank) && !is_at_end_of(log)) {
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

 private:
  // A word for the splits of each key.
  using Rank = std::vector<std::uint64_t>;

  // The part split off first has the earliest bit set. A new key, which comes after 64 splits, is
  // taken to go on from the line before it.
  Rank rank_of(const RandomState& random) {
    Rank rank = starts_.try_emplace(random.key, last_rank_).first->second;
    std::uint64_t& word = rank.emplace_back();
    for (int bit = 0; bit < 64; ++bit) word = word << 1 | (~random.splits >> bit & 1);
    return rank;
  }

  bool comes_last(const Rank& rank) const {
    return lines_.empty() || lines_.rbegin()->first < rank;
  }
  bool is_at_end_of(const std::ostringstream& log) const {
    const std::string whole = log.str();
    return whole.compare(whole.size() - text_.size(), text_.size(), text_) == 0;
  }

  void append(std::ostream& log, const std::string& line) {
    text_ += line;
    end_ = (log << line).tellp();
  }

  std::map<rc::Random::Key, Rank> starts_;
  Rank last_rank_;
  std::map<Rank, std::string> lines_;
  std::string text_;
  std::streampos end_ = 0;  // of the log, when the last line was written
};

}  // namespace

std::uint64_t seed_from(const rc::Random& random) {
  const auto [key, splits, counter] = state_of(random);
  // Each word is mixed by itself, so that none waits for another.
  std::uint64_t seed = 0;
  std::uint64_t offset = 0;
  for (const std::uint64_t word : {key[0], key[1], key[2], key[3], splits, counter}) {
    offset += golden_gamma;
    seed += mix(word + offset);
  }
  return seed;
}

Caller current_caller() {
  if (outer_value<rc::detail::param::CurrentPropertyContext>() != nullptr) return Caller::property;
  const bool is_picked = outer_value<rc::gen::detail::param::CurrentHandler>() != nullptr;
  return is_picked ? Caller::arguments : Caller::other;
}

void log_to_property(const rc::Random& random, const std::function<std::string()>& line) {
  thread_local LogTail tail;
  thread_local rc::Random last_argument;
  thread_local std::ostringstream of_arguments;
  switch (current_caller()) {
    case Caller::property:
      if (auto& log = outer_value<rc::detail::param::CurrentPropertyContext>()->logStream())
        tail.add(static_cast<std::ostringstream&>(log), state_of(random), line);
      break;
    case Caller::arguments:
      last_argument = random;
      break;
    case Caller::other:
      tail.add(of_arguments, state_of(random), line);
      if (random == last_argument) std::cerr << std::exchange(of_arguments, {}).str();
  }
}

}  // namespace rapidtree::detail
