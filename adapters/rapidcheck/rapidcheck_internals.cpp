#include <rapidtree/detail/rapidcheck_internals.hpp>

#include <rapidcheck.h>

#include <iostream>
#include <sstream>
#include <utility>

#include "adapters/rapidcheck/ordered_log.hpp"
#include "gens/base/compiler.hpp"

#ifdef RAPIDTREE_NO_RAPIDCHECK_INTERNALS

namespace rapidtree::detail {

// RapidCheck prints the report itself, and cannot say whether it gave up.
PropertyResult check_property(const std::string& id, const std::function<bool()>& property) {
  const bool has_passed = rc::check(id, [&] { return property(); });
  return {has_passed ? PropertyResult::Kind::passed : PropertyResult::Kind::failed, false, ""};
}

Caller current_caller() { return Caller::other; }

void log_to_property(const rc::Random& /*random*/, const std::function<std::string()>& /*line*/) {}

}  // namespace rapidtree::detail

#else

namespace rapidtree::detail {
struct OuterScope;
}

template <>
class rc::detail::ImplicitParam<rapidtree::detail::OuterScope> {
 public:
  // Null where it has only its default.
  template <class Param>
  static typename Param::ValueType value_of() {
    ImplicitScope::ScopeStack hidden;
    hidden.swap(ImplicitScope::m_scopes);
    const auto value = ImplicitParam<Param>::value();
    hidden.swap(ImplicitScope::m_scopes);
    return value == Param::defaultValue() ? nullptr : value;
  }
};

namespace rapidtree::detail {

PropertyResult check_property(const std::string& id, const std::function<bool()>& property) {
  rc::detail::TestMetadata metadata;
  metadata.id = id;
  const rc::detail::TestResult result =
      rc::detail::checkTestable([&] { return property(); }, metadata);
  std::ostringstream report;
  rc::detail::printResultMessage(result, report);
  if (result.is<rc::detail::SuccessResult>()) {
    const bool has_tags = !result.get<rc::detail::SuccessResult>().distribution.empty();
    return {PropertyResult::Kind::passed, has_tags, report.str()};
  }
  const bool failed = result.is<rc::detail::FailureResult>();
  return {failed ? PropertyResult::Kind::failed : PropertyResult::Kind::undecided, false,
          report.str()};
}

namespace {

template <class Param>
typename Param::ValueType outer_value() {
  return rc::detail::ImplicitParam<OuterScope>::value_of<Param>();
}

}  // namespace

Caller current_caller() {
  if (outer_value<rc::detail::param::CurrentPropertyContext>() != nullptr) return Caller::property;
  const bool is_picked = outer_value<rc::gen::detail::param::CurrentHandler>() != nullptr;
  return is_picked ? Caller::arguments : Caller::other;
}

void log_to_property(const rc::Random& random, const std::function<std::string()>& line) {
  struct State {
    OrderedLog tail;
    rc::Random last_argument;
    std::ostringstream of_arguments;
  };
  thread_local PerThread<State> kept;
  auto& [tail, last_argument, of_arguments] = kept.value;
  switch (current_caller()) {
    case Caller::property:
      if (auto& log = outer_value<rc::detail::param::CurrentPropertyContext>()->logStream())
        tail.add(static_cast<std::ostringstream&>(log), random, line);
      break;
    case Caller::arguments:
      last_argument = random;
      break;
    case Caller::other:
      tail.add(of_arguments, random, line);
      if (random == last_argument) std::cerr << std::exchange(of_arguments, {}).str();
  }
}

}  // namespace rapidtree::detail

#endif
