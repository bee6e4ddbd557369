// Small trees out of one large sample.
#pragma once

#include "gens/mutate/host.hpp"

namespace rapidtree::detail {

/// What lies round the node `focus`, of about `most` nodes or tokens. It keeps the way from the
/// root, and of each list beside that way the nearest items that fit. The constraint has not seen
/// it.
Labels excerpt(const Host& sample, NodeIndex focus, std::size_t most);

}  // namespace rapidtree::detail
