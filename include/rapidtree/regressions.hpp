// Properties that remember their failures. Link rapidtree::gtest and rapidtree::rapidcheck.
#pragma once

#include <gtest/gtest.h>

#include <iostream>
#include <string>

#include <rapidtree/detail/holds_on.hpp>
#include <rapidtree/detail/rapidcheck_internals.hpp>
#include <rapidtree/detail/recording.hpp>
#include <rapidtree/rapidcheck.hpp>
#include <rapidtree/regression_file.hpp>

namespace rapidtree {
namespace detail {

template <class Value, class Property>
PropertyResult check_recorded(const std::string& id, Recording& recording,
                              const rc::Gen<Value>& generator, Property& property) {
  const rc::Gen<Value> values = [&](const rc::Random& random, int size) {
    recording.start_case();
    return generator(random, size);
  };
  return check_property(id, [&] {
    recording.start_run();
    return holds_on(property, *values);
  });
}

}  // namespace detail

namespace gtest {

/// Checks `property` on the current test's cases in `file`, then on new values, and adds a shrunk
/// failure to the file. A case holds all that rapidtree's generators gave, to `generator` or inside
/// the property. Other picks are not stored: a case is run with as many of them as a new check is.
template <class Value, class Property>
void check(const RegressionFile& file, const rc::Gen<Value>& generator, Property property) {
  using Kind = detail::PropertyResult::Kind;
  const testing::TestInfo* info = testing::UnitTest::GetInstance()->current_test_info();
  if (info == nullptr) throw Error("rapidtree::gtest::check must be called inside a test");
  const std::string test = std::string(info->test_suite_name()) + "." + info->name();

  for (const detail::StoredCase& stored : detail::stored_cases(file, test)) {
    const std::string& tree = stored.picks[0].text;
    detail::Recording replay(stored.picks);
    const auto result = detail::check_recorded(test + tree, replay, generator, property);
    // A stored case that a precondition now discards has not failed.
    if (result.kind != Kind::failed) continue;
    FAIL() << "The case on line " << stored.line << " of " << file.path() << " fails: " << tree
           << "\n"
           << replay.what_it_shrank_to() << result.report;
  }
  detail::Recording recording({});
  detail::PropertyResult result = detail::check_recorded(test, recording, generator, property);
  if (result.kind == Kind::passed) {
    if (result.has_tags) std::cout << result.report << "\n";
    return;
  }
  try {
    if (result.kind == Kind::failed) {
      detail::store_case(file, test, recording.picks());
      result.report += "\nSaved to " + file.path();
    }
  } catch (const Error& error) {
    result.report += std::string("\nNot saved: ") + error.what();
  }
  FAIL() << result.report;
}

}  // namespace gtest
}  // namespace rapidtree
