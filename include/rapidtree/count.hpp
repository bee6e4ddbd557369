// Exact counts and ranks. Only this header needs Boost. Of the options, only the depth limit
// counts. Each function throws a LimitError where the work would be past the limits.
#pragma once

#include <cstddef>

#include <boost/multiprecision/cpp_int.hpp>

#include <rapidtree/families.hpp>
#include <rapidtree/options.hpp>
#include <rapidtree/tree.hpp>

namespace rapidtree {

using BigInt = boost::multiprecision::cpp_int;

/// How many trees `enumerate` gives. Weights play no part.
BigInt count(const Signature& signature, std::size_t nodes, const Options& options = {});

/// The sum, over the trees of that size, of the product of their symbols' weights. Values play no
/// part. A tree's chance is its own product over this.
BigInt total_weight(const Signature& signature, std::size_t nodes, const Options& options = {});

/// The tree's position, from 0, in the enumeration of its size.
BigInt rank(const Tree& tree, const Options& options = {});

/// The tree at that position. Throws an Error unless it is below the count.
Tree unrank(const Signature& signature, std::size_t nodes, const BigInt& place,
            const Options& options = {});

/// How many objects the family has of that size.
BigInt count(const Schroeder& family, std::size_t leaves);
BigInt count(const Degrees& family);
BigInt count(const Prefixes& family, std::size_t steps);
BigInt count(const Injections& family, std::size_t points);

}  // namespace rapidtree
