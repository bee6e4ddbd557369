// With its source file, the only place that names anything in rc::detail. It relies on these facts,
// all from RapidCheck's source:
//
// - RC_ASSERT, RC_FAIL and RC_PRE throw a CaseResult, which is no std::exception.
// - checkTestable and printResultMessage run a property and describe its result without printing.
// - A generator runs in an ImplicitScope of its own, where RC_LOG no longer reaches the property.
//   The scopes are open to every ImplicitParam, so a specialisation of our own can look past them.
// - A property's arguments are picked under its GenerationHandler, before it has a context.
// - A property's log is a std::ostringstream.
// - Combinators split off one Random for each part, from left to right.
//
// Should a newer RapidCheck break these, the CMake option RAPIDTREE_RAPIDCHECK_INTERNALS turns them
// off. No tree is then logged, and RapidCheck prints the report of gtest::check itself.
//
// This header includes nothing of RapidCheck, so that the GoogleTest helpers can do without it.
#pragma once

#include <functional>
#include <stdexcept>
#include <string>
#include <type_traits>

namespace rc {
class Random;
namespace detail {
struct CaseResult;
}
}  // namespace rc

namespace rapidtree::detail {

struct PropertyResult {
  enum class Kind { passed, failed, undecided };

  Kind kind;
  bool has_tags;
  std::string report;  ///< as RapidCheck would print it
};

/// `id` names the property in RapidCheck's `reproduce` setting.
PropertyResult check_property(const std::string& id, const std::function<bool()>& property);

/// Who is asking a generator for its value.
enum class Caller {
  property,   ///< its body picks the value
  arguments,  ///< the value is one of a property's arguments
  other,      ///< such as the report of a failure
};
Caller current_caller();

/// Adds a line to the log of the property that is picking a value now. Lines logged in one pick are
/// kept in the order in which their `random` was split off, whatever order they come in.
///
/// A property has no log yet while its arguments are made. They are made once more for the report
/// of a failure, and their lines then go to standard error, just before it.
void log_to_property(const rc::Random& random, const std::function<std::string()>& line);

// `Tag` is the caller's own type, so the answer is found anew wherever it is asked for.
template <class Type, class Tag, class = void>
struct IsComplete : std::false_type {};

template <class Type, class Tag>
struct IsComplete<Type, Tag, std::void_t<decltype(sizeof(Type))>> : std::true_type {};

/// Calls `work`, which returns whether a case passes. Where the caller has RapidCheck, a failed
/// RC_ASSERT becomes a std::exception, and RC_PRE passes the case.
template <class Work, class Result = rc::detail::CaseResult>
bool with_rapidcheck_assertions(const Work& work) {
  if constexpr (IsComplete<Result, Work>::value) {
    try {
      return work();
    } catch (const Result& result) {
      if (result.type == Result::Type::Failure) throw std::runtime_error(result.description);
      return true;
    }
  } else {
    return work();
  }
}

}  // namespace rapidtree::detail
