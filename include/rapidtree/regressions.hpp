// Properties that remember their failures. Link rapidtree::gtest and rapidtree::rapidcheck.
#pragma once

#include <gtest/gtest.h>

#include <iostream>
#include <memory>
#include <optional>
#include <sstream>
#include <string>

#include <rapidtree/detail/recording.hpp>
#include <rapidtree/rapidcheck.hpp>
#include <rapidtree/regression_file.hpp>

namespace rapidtree {
namespace detail {

template <class Value>
rc::Shrinkable<Value> recorded(const rc::Shrinkable<Value>& inner,
                               const std::shared_ptr<Recording>& recording) {
  return rc::shrinkable::lambda(
      [=] {
        const RecordingScope scope(*recording);
        recording->trees = 0;
        return inner.value();
      },
      [=] {
        return rc::seq::map(inner.shrinks(), [=](rc::Shrinkable<Value>&& each) {
          return recorded(each, recording);
        });
      });
}

/// The generator, which with `replay` gives that tree every time.
template <class Value>
rc::Gen<Value> recorded(const rc::Gen<Value>& generator,
                        const std::shared_ptr<Recording>& recording,
                        const std::optional<std::string>& replay) {
  return [=](const rc::Random& random, int size) {
    const RecordingScope scope(*recording);
    recording->replay = replay;
    return recorded(generator(random, size), recording);
  };
}

}  // namespace detail

namespace gtest {

/// Checks `property` on the current test's cases in `file`, then on new values, and adds a shrunk
/// failure to the file. Each value of `generator` must come from one rapidtree tree. Other picks
/// of the property are not stored: a stored tree is run with as many of them as a new check is.
template <class Value, class Property>
void check(const RegressionFile& file, const rc::Gen<Value>& generator, Property property) {
  const testing::TestInfo* info = testing::UnitTest::GetInstance()->current_test_info();
  if (info == nullptr) throw Error("rapidtree::gtest::check must be called inside a test");
  const std::string test = std::string(info->test_suite_name()) + "." + info->name();
  const auto recording = std::make_shared<detail::Recording>();
  std::ostringstream report;
  const auto run = [&](const std::optional<std::string>& replay) {
    const rc::Gen<Value> values = detail::recorded(generator, recording, replay);
    rc::detail::TestMetadata metadata;
    metadata.id = test + replay.value_or("");
    auto result = rc::detail::checkTestable([&] { return property(*values); }, metadata);
    report.str("");
    rc::detail::printResultMessage(result, report);
    return result;
  };

  for (const RegressionFile::Case& stored : file.cases(test)) {
    // A stored tree that a precondition now discards has not failed.
    if (run(stored.tree).template is<rc::detail::FailureResult>()) {
      FAIL() << "The case on line " << stored.line << " of " << file.path()
             << " fails: " << stored.tree << "\n"
             << report.str();
    }
  }
  const rc::detail::TestResult result = run(std::nullopt);
  if (result.is<rc::detail::SuccessResult>()) {
    if (!result.get<rc::detail::SuccessResult>().distribution.empty())
      std::cout << report.str() << "\n";
    return;
  }
  try {
    if (result.is<rc::detail::FailureResult>()) {
      if (recording->trees != 1)
        throw Error("the value came from " + std::to_string(recording->trees) + " trees, not one");
      file.add(test, recording->text());
      report << "\nSaved to " << file.path();
    }
  } catch (const Error& error) {
    report << "\nNot saved: " << error.what();
  }
  FAIL() << report.str();
}

}  // namespace gtest
}  // namespace rapidtree
