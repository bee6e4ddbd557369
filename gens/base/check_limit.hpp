// The one way to refuse a request that is past one of rapidtree::limits.
#pragma once

#include <cstdint>

namespace rapidtree::detail {

[[noreturn]] void refuse_past_limit(std::uint64_t asked, std::uint64_t limit, const char* what);

/// Throws a LimitError that reads "`asked` `what` is past the limit of `limit`".
inline void check_limit(std::uint64_t asked, std::uint64_t limit, const char* what) {
  if (asked > limit) refuse_past_limit(asked, limit, what);
}

}  // namespace rapidtree::detail
