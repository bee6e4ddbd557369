#include <rapidtree/gtest.hpp>

#include <iostream>

#include <rapidtree/sampler.hpp>

#include "gens/base/text.hpp"

namespace rapidtree {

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

// Failures from before the check began must not stop it.
detail::ExhaustiveCheck::ExhaustiveCheck() { has_new_failure(); }

bool detail::ExhaustiveCheck::has_new_failure() {
  const testing::TestInfo* test = testing::UnitTest::GetInstance()->current_test_info();
  bool failed = false;
  while (test != nullptr && parts_seen_ < test->result()->total_part_count()) {
    failed = test->result()->GetTestPartResult(parts_seen_++).failed() || failed;
  }
  return failed;
}

bool detail::ExhaustiveCheck::run(const std::function<bool()>& holds,
                                  const std::function<std::string()>& show) {
  ++checked_;
  std::string cause;
  try {
    if (holds() && !has_new_failure()) return true;
  } catch (const std::exception& error) {
    cause = std::string("\nIt threw: ") + error.what();
  } catch (...) {
    cause = "\nIt threw something that is not a std::exception.";
  }
  ADD_FAILURE() << "The property fails on tree " << checked_ << ", the simplest that does:\n"
                << show() << cause;
  return false;
}

std::size_t detail::ExhaustiveCheck::up_to(
    std::size_t max_nodes, const std::function<bool(std::size_t)>& check_size) const {
  for (std::size_t nodes = 1; nodes <= max_nodes; ++nodes) {
    if (!check_size(nodes)) return checked_;
  }
  testing::Test::RecordProperty("trees_checked", std::to_string(checked_));
  std::cout << "OK, checked all " << checked_ << " trees of up to " << max_nodes << " nodes\n";
  return checked_;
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
