// How each LTL dialect names its atoms.
#pragma once

#include <rapidtree/ltl.hpp>

#include "gens/syntax/notation_data.hpp"

namespace rapidtree::detail {

std::shared_ptr<const Lexicon> ltl_lexicon(Ltl::Dialect dialect, const NotationTable& table);

}  // namespace rapidtree::detail
