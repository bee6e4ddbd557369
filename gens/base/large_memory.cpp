#include "gens/base/large_memory.hpp"

#if __has_include(<sys/mman.h>)
#include <sys/mman.h>
#endif

#include <memory>
#include <new>

namespace rapidtree::detail {

#if defined(MADV_HUGEPAGE)

namespace {

constexpr std::size_t huge_page = std::size_t{1} << 21;

bool is_large(std::size_t bytes) { return bytes >= 2 * huge_page; }

}  // namespace

void advise_large(void* memory, std::size_t bytes) {
  if (is_large(bytes) && std::align(huge_page, huge_page, memory, bytes) != nullptr)
    madvise(memory, bytes / huge_page * huge_page, MADV_HUGEPAGE);
}

void* allocate_large(std::size_t bytes) {
  if (is_large(bytes)) bytes = (bytes + huge_page - 1) / huge_page * huge_page;
  void* memory = is_large(bytes) ? std::aligned_alloc(huge_page, bytes) : std::malloc(bytes);
  if (memory == nullptr) throw std::bad_alloc();
  advise_large(memory, bytes);
  return memory;
}

#else

void advise_large(void* /*memory*/, std::size_t /*bytes*/) {}

void* allocate_large(std::size_t bytes) {
  void* memory = std::malloc(bytes);
  if (memory == nullptr) throw std::bad_alloc();
  return memory;
}

#endif

}  // namespace rapidtree::detail
