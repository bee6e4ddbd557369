// Which failures are new. One fault shrinks to many different texts, so two failures count as one
// if they fail in the same way and the later has every kind of operator that the earlier has: all
// that is left after shrinking is needed, and the earlier needed less.
#pragma once

#include <set>
#include <string>
#include <vector>

#include "gens/check/cases/source.hpp"

namespace rapidtree::detail {

struct Finding {
  Finding(const Case& item, bool is_regex, std::string how);

  /// One that its manner alone tells from others.
  explicit Finding(std::string how) : manner(std::move(how)) {}

  std::string manner;  // how it fails
  std::set<std::string> traits;
};

class Findings {
 public:
  /// From an earlier run.
  void add_known(Finding finding) { known_.push_back(std::move(finding)); }

  /// One of those that no longer fails, and so explains nothing.
  void add_fixed() { ++fixed_; }

  /// Counts it, unless it is new.
  bool is_old(const Finding& finding);
  void add_new(Finding finding) { new_.push_back(std::move(finding)); }

  std::size_t new_ones() const { return new_.size(); }
  /// "2 failures", with the numbers of repeats and of known ones where there are any.
  std::string summary() const;

 private:
  std::vector<Finding> known_;
  std::vector<Finding> new_;
  std::size_t known_met_ = 0;
  std::size_t repeats_ = 0;
  std::size_t fixed_ = 0;
};

}  // namespace rapidtree::detail
