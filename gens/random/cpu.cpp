#include "gens/random/cpu.hpp"

#include <algorithm>
#include <cstdlib>
#include <string>

#include <rapidtree/error.hpp>
#include "gens/base/compiler.hpp"

namespace rapidtree::detail {
namespace {

VectorLevel best_level() {
#if defined(RAPIDTREE_X86_KERNELS)
  __builtin_cpu_init();
  if (__builtin_cpu_supports("avx2")) return VectorLevel::avx2;
#endif
  return VectorLevel::portable;
}

VectorLevel allowed_level() {
  const char* setting = std::getenv("RAPIDTREE_VECTOR");
  const std::string name = setting == nullptr ? "" : setting;
  if (name == "portable") return VectorLevel::portable;
  if (name == "avx2" || name == "avx512" || name.empty()) return VectorLevel::avx2;
  throw Error("RAPIDTREE_VECTOR is '" + name + "'; use portable, avx2 or avx512");
}

}  // namespace

VectorLevel vector_level() {
  static const VectorLevel level = std::min(best_level(), allowed_level());
  return level;
}

}  // namespace rapidtree::detail
