// The values of a tuple are made in whatever order the compiler evaluates arguments. This keeps
// their lines in a log in the tuple's own order, which shows in how their rc::Random was split off.
#pragma once

#include <rapidcheck.h>

#include <array>
#include <functional>
#include <map>
#include <sstream>
#include <vector>

namespace rapidtree::detail {

/// It remembers the lines at the end of the log, and writes them again when an earlier one comes.
class OrderedLog {
 public:
  void add(std::ostringstream& log, const rc::Random& random,
           const std::function<std::string()>& line);

 private:
  using Key = std::array<std::uint8_t, sizeof(rc::Random::Key)>;
  using Rank = std::vector<std::uint64_t>;  // a word for the splits of each key

  Rank rank_of(const rc::Random& random);
  bool comes_last(const Rank& rank) const {
    return lines_.empty() || lines_.rbegin()->first < rank;
  }
  void append(std::ostream& log, const std::string& line);

  std::map<Key, Rank> starts_;
  Rank last_rank_;
  std::map<Rank, std::string> lines_;
  std::string text_;
  std::streampos end_ = 0;  // of the log, when the last line was written
};

}  // namespace rapidtree::detail
