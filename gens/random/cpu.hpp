// Which vector instructions to use. Every level gives the same output.
#pragma once

namespace rapidtree::detail {

enum class VectorLevel { portable, avx2 };

/// The best level of this CPU, or the lower one that the variable RAPIDTREE_VECTOR names.
VectorLevel vector_level();

}  // namespace rapidtree::detail
