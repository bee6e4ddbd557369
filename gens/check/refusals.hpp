// Why a program refuses its inputs, so that the user knows what to steer.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>

namespace rapidtree::detail {

/// The line of an output that gives the reason, without its location, numbers and quoted names.
std::string reason_in(std::string_view output);

class Refusals {
 public:
  void add_accepted() { ++accepted_; }
  void add_refused(const std::string& reason);

  /// "47% accepted"; empty before the first text.
  std::string share() const;
  /// A line for each of the few commonest reasons.
  std::string commonest() const;

 private:
  std::string percent(std::uint64_t count) const;

  std::uint64_t accepted_ = 0;
  std::uint64_t refused_ = 0;
  std::map<std::string, std::uint64_t> by_reason_;
};

}  // namespace rapidtree::detail
