#include "gens/base/warning.hpp"

#include <iostream>
#include <mutex>
#include <set>
#include <utility>

#include <rapidtree/error.hpp>

namespace rapidtree::detail {
namespace {

thread_local WarningScope* innermost_scope = nullptr;

// A generator is often made anew for each case, and would say the same each time.
void write_once(const Warning& warning) {
  static std::mutex mutex;
  static std::set<std::string> written;
  const std::lock_guard<std::mutex> lock(mutex);
  if (written.size() > most_warnings || !written.insert(warning.reason).second) return;
  std::cerr << "rapidtree: warning: " +
                   (written.size() > most_warnings ? "further warnings are not shown"
                                                   : warning.message()) +
                   "\n";
}

}  // namespace

std::string Warning::message() const {
  return offset ? ParseError(reason, text, *offset).what() : reason;
}

void warn(const Warning& warning) {
  WarningScope* const scope = innermost_scope;
  if (scope == nullptr) return write_once(warning);
  innermost_scope = scope->outer_;
  scope->listener_(warning);
  innermost_scope = scope;
}

WarningScope::WarningScope(Listener listener)
    : listener_(std::move(listener)), outer_(std::exchange(innermost_scope, this)) {}

WarningScope::~WarningScope() { innermost_scope = outer_; }

}  // namespace rapidtree::detail
