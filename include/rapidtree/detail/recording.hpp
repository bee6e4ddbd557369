// Lets a regression file reach the values behind any generator that is built on ours.
//
// RapidCheck may call a generator again for the same case, as gen::exec and mapcat do each time
// their value is read, and need not read values in the order in which it made them. What stays the
// same is the random state that a generator is given. So a pick is known by a key drawn from that
// state, and picks are ordered by when their key was first seen.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include <rapidtree/detail/stored_case.hpp>

namespace rapidtree::detail {

/// While it lives, the generators on this thread report to it.
class Recording {
 public:
  using Key = std::uint64_t;

  /// In each case, the first picks of each kind are those of `replay`.
  explicit Recording(std::vector<Pick> replay);
  Recording(const Recording&) = delete;
  Recording& operator=(const Recording&) = delete;
  ~Recording();

  /// Null unless a regression file is listening.
  static Recording* current();

  /// Whether a stored tree may be shrunk. A stored input may not suit a smaller tree.
  bool replays_only_trees() const;

  /// A new case is being drawn.
  void start_case() { draws_.clear(); }
  /// The property is run, on that case or on a shrunk one.
  void start_run() { used_.clear(); }

  /// A generator is about to draw; this gives the text to take instead, if there is one.
  std::optional<std::string> draw(Key key, const char* kind);
  /// A generator's value is being read.
  void use(Key key, std::function<std::string()> text);

  /// Those of the latest run. Throws an Error if they cannot be stored.
  std::vector<Pick> picks() const;
  /// A line for a report, if the first tree of the latest run is not the stored one.
  std::string what_it_shrank_to() const;

 private:
  struct Draw {
    std::size_t order;
    std::string kind;
    std::optional<std::string> replayed;
  };

  std::vector<Pick> replay_;
  std::map<Key, Draw> draws_;
  std::map<Key, std::function<std::string()>> used_;
  Recording* outer_;
};

}  // namespace rapidtree::detail
