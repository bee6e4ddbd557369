#include "gens/base/check_limit.hpp"

#include <string>

#include <rapidtree/error.hpp>

namespace rapidtree::detail {

void refuse_past_limit(std::uint64_t asked, std::uint64_t limit, const char* what) {
  throw LimitError(std::to_string(asked) + " " + what + " is past the limit of " +
                   std::to_string(limit));
}

}  // namespace rapidtree::detail
