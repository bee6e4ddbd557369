// Input that is valid but unlikely to be meant gets a warning. The library writes it to standard
// error; a caller that knows more of the location, or has no use for it, listens instead.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

namespace rapidtree::detail {

struct Warning {
  /// With the line, the column and a caret, where it has a location.
  std::string message() const;

  std::string reason;
  std::string_view text{};
  std::optional<std::size_t> offset{};  // in `text`
};

inline constexpr std::size_t most_warnings = 20;

/// Without a listener, each message is written once, and no more than `most_warnings` are.
void warn(const Warning& warning);

/// While it lives, this thread's warnings go to `listener`, which may pass them on with `warn`.
class WarningScope {
 public:
  using Listener = std::function<void(const Warning&)>;

  explicit WarningScope(Listener listener);
  WarningScope(const WarningScope&) = delete;
  WarningScope& operator=(const WarningScope&) = delete;
  ~WarningScope();

  static void ignore(const Warning& /*warning*/) {}

 private:
  friend void warn(const Warning& warning);

  Listener listener_;
  WarningScope* outer_;
};

}  // namespace rapidtree::detail
