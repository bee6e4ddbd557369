// Copies of one harness that share each batch of questions, and reply as one would.
#pragma once

#include <deque>

#include "adapters/harness/harness.hpp"

namespace rapidtree::detail {

class HarnessPool {
 public:
  HarnessPool(unsigned copies, const std::vector<std::string>& command,
              std::chrono::milliseconds timeout, const std::string& greeting);

  /// For its ways of reading a reply.
  const Harness& any() const { return copies_[0]; }

  /// As those of a Harness. Each question is a line.
  void post(const std::vector<std::string_view>& questions);
  std::vector<Reply> collect();
  void finish();

 private:
  std::deque<Harness> copies_;
};

}  // namespace rapidtree::detail
