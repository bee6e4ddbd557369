#include "gens/base/large_memory.hpp"

#include <sys/mman.h>

#include <memory>
#include <new>

namespace rapidtree::detail {

namespace {

constexpr std::size_t huge_page = std::size_t{1} << 21;

bool is_large(std::size_t bytes) { return bytes >= 2 * huge_page; }

}  // namespace

void advise_large([[maybe_unused]] void* memory, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_HUGEPAGE
  if (is_large(bytes) && std::align(huge_page, huge_page, memory, bytes) != nullptr)
    madvise(memory, bytes / huge_page * huge_page, MADV_HUGEPAGE);
#endif
}

void* allocate_large(std::size_t bytes) {
  if (is_large(bytes)) bytes = (bytes + huge_page - 1) / huge_page * huge_page;
  void* memory = is_large(bytes) ? std::aligned_alloc(huge_page, bytes) : std::malloc(bytes);
  if (memory == nullptr) throw std::bad_alloc();
  advise_large(memory, bytes);
  return memory;
}

}  // namespace rapidtree::detail
