#include "gens/languages/unicode/properties.hpp"

#include <algorithm>

#include "gens/base/text.hpp"

namespace rapidtree::detail {
namespace {

struct PropertyRow {
  std::string_view names;
  std::string_view run_lengths;
};

constexpr PropertyRow property_rows[] = {
#include "gens/languages/unicode/table.inc"
};

std::string name_in_the_table(std::string_view given) {
  std::string name = lower_case(given);
  std::replace(name.begin(), name.end(), '-', '_');
  for (const auto& [full, brief] :
       {std::pair<std::string_view, const char*>("general_category=", "gc="),
        {"script=", "sc="},
        {"block=", "blk="},
        {"grapheme_cluster_break=", "gcb="}}) {
    if (starts_with(name, full)) name.replace(0, full.size(), brief);
  }
  return name;
}

}  // namespace

std::optional<CharSet> members_of_property(std::string_view name) {
  const std::string wanted = name_in_the_table(name);
  for (const PropertyRow& row : property_rows) {
    if (!is_listed(wanted, row.names)) continue;
    const std::vector<std::string_view> lengths = split(row.run_lengths, ' ');
    CharSet set;
    char32_t next = 0;
    for (std::size_t i = 0; i < lengths.size(); i += 2) {
      const char32_t first = next + to_number<std::uint32_t>(lengths[i]).value();
      next = first + to_number<std::uint32_t>(lengths[i + 1]).value();
      set.ranges.push_back({first, next - 1});
    }
    return set;
  }
  return std::nullopt;
}

}  // namespace rapidtree::detail
