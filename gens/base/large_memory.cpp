#include "gens/base/large_memory.hpp"

#include <sys/mman.h>

#include <new>

namespace rapidtree::detail {

void* allocate_large(std::size_t bytes) {
  constexpr std::size_t huge_page = std::size_t{1} << 21;
  const bool huge = bytes >= 16 * huge_page;
  if (huge) bytes = (bytes + huge_page - 1) / huge_page * huge_page;
  void* memory = huge ? std::aligned_alloc(huge_page, bytes) : std::malloc(bytes);
  if (memory == nullptr) throw std::bad_alloc();
#ifdef MADV_HUGEPAGE
  if (huge) madvise(memory, bytes, MADV_HUGEPAGE);
#endif
  return memory;
}

}  // namespace rapidtree::detail
