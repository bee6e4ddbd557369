#include "adapters/harness/harness_pool.hpp"

#include <algorithm>

namespace rapidtree::detail {

HarnessPool::HarnessPool(unsigned copies, const std::vector<std::string>& command,
                         std::chrono::milliseconds timeout, const std::string& greeting) {
  while (copies_.size() < copies) copies_.emplace_back(command, timeout, greeting);
}

void HarnessPool::post(const std::vector<std::string_view>& questions) {
  const std::size_t share = (questions.size() + copies_.size() - 1) / copies_.size();
  std::size_t next = 0;
  for (Harness& harness : copies_) {
    const std::size_t count = std::min(share, questions.size() - next);
    std::string lines;
    for (std::size_t i = 0; i < count; ++i) lines += questions[next++];
    harness.post(std::move(lines), count);
  }
}

std::vector<Reply> HarnessPool::collect() {
  std::vector<Reply> replies = copies_[0].collect();
  for (auto harness = copies_.begin() + 1; harness != copies_.end(); ++harness) {
    const std::vector<Reply> more = harness->collect();
    if (replies.empty() || !replies.back().death)
      replies.insert(replies.end(), more.begin(), more.end());
  }
  return replies;
}

void HarnessPool::finish() {
  for (Harness& harness : copies_) harness.finish();
}

}  // namespace rapidtree::detail
