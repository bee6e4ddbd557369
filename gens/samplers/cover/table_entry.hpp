#pragma once

#include <cstdint>
#include <limits>

#include <rapidtree/limits.hpp>

#include "gens/counting/specification.hpp"

namespace rapidtree::detail {

/// Where an entry of a table is, in one word, so that a sampler keeps it in a register.
struct TableEntry {
  static_assert(limits::table_nodes <= std::numeric_limits<std::uint16_t>::max());

  TableEntry() = default;
  TableEntry(std::size_t layer, RowId row, std::size_t nodes)
      : bits_(std::uint64_t{layer} << 48 | std::uint64_t{nodes} << 32 | row) {}

  std::size_t layer() const { return bits_ >> 48; }
  RowId row() const { return static_cast<RowId>(bits_); }
  std::uint32_t nodes() const { return static_cast<std::uint16_t>(bits_ >> 32); }

 private:
  std::uint64_t bits_ = 0;
};

}  // namespace rapidtree::detail
