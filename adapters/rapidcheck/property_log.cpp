// RapidCheck runs a generator in a scope of its own, where RC_LOG no longer reaches the property,
// and gives a generator no other way to describe a value that has no printer. Its scopes are open
// to every ImplicitParam, so a specialisation of our own can look past them.
#include "adapters/rapidcheck/property_log.hpp"

#include <rapidcheck.h>

namespace rapidtree::detail {
struct OuterScope;
}

template <>
class rc::detail::ImplicitParam<rapidtree::detail::OuterScope> {
 public:
  static PropertyContext* property() {
    if (ImplicitScope::m_scopes.empty()) return nullptr;
    ImplicitScope::ScopeStack hidden;
    hidden.swap(ImplicitScope::m_scopes);
    PropertyContext* const context = ImplicitParam<param::CurrentPropertyContext>::value();
    hidden.swap(ImplicitScope::m_scopes);
    return context == param::CurrentPropertyContext::defaultValue() ? nullptr : context;
  }
};

void rapidtree::detail::log_to_property(const std::function<std::string()>& line) {
  if (auto* const property = rc::detail::ImplicitParam<OuterScope>::property()) {
    property->logStream() << line() << '\n';
  }
}
