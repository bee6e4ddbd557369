// The names of the samplers, and what each of them fits.
#pragma once

#include <string>
#include <vector>

#include <rapidtree/options.hpp>

#include "gens/shapes/shapes.hpp"

namespace rapidtree::detail {

enum class ShapeFamily { none, binary, motzkin };

struct AlgorithmEntry {
  Algorithm algorithm;
  const char* name;
  ShapeFamily family;
  Shape (*draw)(const Random&, std::size_t);
};

const std::vector<AlgorithmEntry>& algorithms();
const AlgorithmEntry& entry_of(Algorithm algorithm);

/// Throws an Error that lists the algorithms that do fit, unless `asked` is one of them.
void require_fit(Algorithm asked, const std::vector<Algorithm>& fitting, const std::string& what);

}  // namespace rapidtree::detail
