#include <rapidtree/detail/rapidcheck_internals.hpp>

#include <rapidcheck.h>

#include <map>
#include <sstream>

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
  static PropertyContext* property() {
    if (ImplicitScope::m_scopes.empty()) return nullptr;
    ImplicitScope::ScopeStack hidden;
    hidden.swap(ImplicitScope::m_scopes);
    PropertyContext* const context = ImplicitParam<param::CurrentPropertyContext>::value();
    hidden.swap(ImplicitScope::m_scopes);
    return context == param::CurrentPropertyContext::defaultValue() ? nullptr : context;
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

using Rank = std::pair<std::uint64_t, std::uint64_t>;

RandomState state_of(const rc::Random& random) { return rc::serialize(random, RandomState{}); }

// The part split off first has the earliest bit set.
Rank rank_of(const rc::Random& random) {
  const RandomState state = state_of(random);
  Rank rank{state.counter, 0};
  for (int bit = 0; bit < 64; ++bit) rank.second = rank.second << 1 | (~state.splits >> bit & 1);
  return rank;
}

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

// The values of a tuple are made in whatever order the compiler evaluates arguments, so the lines
// at the end of the log are kept here too, and written again when an earlier one comes.
void log_to_property(const rc::Random& random, const std::function<std::string()>& line) {
  thread_local std::map<Rank, std::string> last_lines;
  thread_local std::string last_text;
  auto* const property = rc::detail::ImplicitParam<OuterScope>::property();
  if (property == nullptr) return;
  const Rank rank = rank_of(random);
  std::ostream& log = property->logStream();
  const auto length = static_cast<std::streamoff>(last_text.size());
  const bool may_go_on = !last_lines.empty() && log.tellp() >= length;
  if (may_go_on && rank <= last_lines.rbegin()->first) {
    const std::string whole = static_cast<std::ostringstream&>(log).str();
    if (whole.compare(whole.size() - last_text.size(), last_text.size(), last_text) == 0) {
      if (!last_lines.emplace(rank, line() + '\n').second) return;
      last_text.clear();
      for (const auto& each : last_lines) last_text += each.second;
      log.seekp(-length, std::ios::end) << last_text;
      return;
    }
  }
  if (!may_go_on || rank <= last_lines.rbegin()->first) {
    last_lines.clear();
    last_text.clear();
  }
  const std::string& added = last_lines[rank] = line() + '\n';
  last_text += added;
  log << added;
}

}  // namespace rapidtree::detail
