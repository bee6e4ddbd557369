// Labels for RC_TAG, which show what a property was tested on.
#pragma once

#include <string>

#include <rapidtree/expression.hpp>
#include <rapidtree/tree.hpp>

namespace rapidtree {

/// "size 1", "size 2-3", "size 4-7", and so on.
std::string size_tag(const Tree& tree);
/// "depth 1", "depth 2-3", "depth 4-7", and so on.
std::string depth_tag(const Tree& tree);

template <class Self>
std::string size_tag(const Expression<Self>& expression) {
  return size_tag(expression.tree());
}

template <class Self>
std::string depth_tag(const Expression<Self>& expression) {
  return depth_tag(expression.tree());
}

}  // namespace rapidtree
