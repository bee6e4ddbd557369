#include <rapidtree/gtest.hpp>

#include <iostream>

#include <rapidtree/enumerate.hpp>
#include <rapidtree/sampler.hpp>

#include "gens/base/text.hpp"

namespace rapidtree {
namespace {

// Failures from before the check began must not stop it.
bool has_failed_since(int& parts_seen) {
  const testing::TestInfo* test = testing::UnitTest::GetInstance()->current_test_info();
  bool failed = false;
  while (test != nullptr && parts_seen < test->result()->total_part_count()) {
    failed = test->result()->GetTestPartResult(parts_seen++).failed() || failed;
  }
  return failed;
}

}  // namespace

std::string detail::test_name(std::size_t index, const std::string& text) {
  constexpr std::size_t longest = 60;
  std::string name = std::to_string(index) + "_";
  for (const char each : text.substr(0, longest)) {
    if (is_letter(each) || is_digit(each)) {
      name += each;
    } else if (name.back() != '_') {
      name += '_';
    }
  }
  if (name.back() == '_') name.pop_back();
  return name;
}

std::size_t detail::check_all_trees(const Signature& signature, std::size_t max_nodes,
                                    const Options& options,
                                    const std::function<bool(const Tree&)>& holds,
                                    std::string (*show)(const Tree&)) {
  int parts_seen = 0;
  has_failed_since(parts_seen);
  std::size_t checked = 0;
  for (std::size_t nodes = 1; nodes <= max_nodes; ++nodes) {
    for (const Tree& tree : enumerate(signature, nodes, options)) {
      ++checked;
      std::string cause;
      try {
        if (holds(tree) && !has_failed_since(parts_seen)) continue;
      } catch (const std::exception& error) {
        cause = std::string("\nIt threw: ") + error.what();
      } catch (...) {
        cause = "\nIt threw something that is no std::exception.";
      }
      ADD_FAILURE() << "The property fails on tree " << checked << ", the simplest that does:\n"
                    << show(tree) << cause;
      return checked;
    }
  }
  testing::Test::RecordProperty("trees_checked", std::to_string(checked));
  std::cout << "OK, checked all " << checked << " trees of up to " << max_nodes << " nodes\n";
  return checked;
}

std::vector<Tree> gtest::sample(const Signature& signature, const Options& options,
                                std::size_t count, std::uint64_t seed) {
  const Sampler sampler(signature, options);
  std::vector<Tree> trees;
  trees.reserve(count);
  for (std::size_t index = 0; index < count; ++index) trees.push_back(sampler(Rng(seed, index)));
  return trees;
}

}  // namespace rapidtree
