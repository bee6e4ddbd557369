// The distinct subformulas of one or more formulas, as an algebra for `interpret`.
#pragma once

#include <map>
#include <string>
#include <tuple>
#include <vector>

#include "gens/languages/ltl/operators.hpp"

namespace rapidtree::detail {

class Subformulas {
 public:
  using Id = std::uint32_t;

  struct Entry {
    LtlOperator meaning;
    Id first;
    Id second;
    std::string atom;
  };

  /// It is `false`.
  static Id absent() { return 0; }
  Id of_atom(const std::string& name) {
    return id_of({LtlOperator::atom, absent(), absent(), name});
  }
  Id apply(LtlOperator meaning, Id first, Id second) {
    if (meaning == LtlOperator::falsity) return absent();
    return id_of({meaning, first, second, ""});
  }

  /// Each comes after its operands.
  const std::vector<Entry>& all() const { return entries_; }

 private:
  Id id_of(const Entry& entry) {
    const auto [found, is_new] = ids_.try_emplace(
        {entry.meaning, entry.first, entry.second, entry.atom}, static_cast<Id>(entries_.size()));
    if (is_new) entries_.push_back(entry);
    return found->second;
  }

  std::vector<Entry> entries_{{LtlOperator::falsity, 0, 0, ""}};
  std::map<std::tuple<LtlOperator, Id, Id, std::string>, Id> ids_;
};

}  // namespace rapidtree::detail
