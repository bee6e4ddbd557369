#pragma once

#include <functional>

#include <rapidtree/options.hpp>
#include <rapidtree/tree.hpp>

namespace rapidtree {

/// The simplest tree found on which `still_fails` holds, starting from one on which it does.
/// Each tree tried is `simpler` than the last that failed, keeps the options' depth limit, and is
/// tried once. What `still_fails` throws is passed on.
Tree shrink(const Tree& tree, const std::function<bool(const Tree&)>& still_fails,
            const Options& options = {});

}  // namespace rapidtree
