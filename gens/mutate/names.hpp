// Gives a new part names that mean something where it is to stand.
//
// Nothing says which rules are tables or functions, but the samples show it. A name takes the place
// of another if both stand at the same operand of the same rule, or else if both are of the same
// rule. The search goes from the highest node that is only that name down to its token, so the most
// telling rule comes first.
#pragma once

#include "gens/mutate/parts.hpp"

namespace rapidtree::detail {

enum class Origin { drawn, copied };

/// `part` is to stand at the node `site` of the host. Equal names of a copied part stay equal, and
/// those that the host has too are kept.
Labels with_fitting_names(const Random& random, const Host& part, Origin origin, const Host& host,
                          NodeIndex site, const Parts& samples);

/// The host with one of its names changed in all its places. Empty if it has none.
Labels with_one_name_changed(const Random& random, const Host& host, const Parts& samples);

}  // namespace rapidtree::detail
