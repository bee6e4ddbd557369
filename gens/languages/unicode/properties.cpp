#include "gens/languages/unicode/properties.hpp"

#include <algorithm>
#include <array>
#include <mutex>

#include "gens/base/text.hpp"

namespace rapidtree::detail {
namespace {

struct PropertyRow {
  PropertyKind kind;
  std::string_view names;
  std::string_view numbers;
};

constexpr PropertyRow property_rows[] = {
#include "gens/languages/unicode/table.inc"
};

// The numbers of a row, two at a time.
std::vector<std::pair<char32_t, std::int32_t>> steps_of(const PropertyRow& row) {
  const std::vector<std::string_view> numbers = split(row.numbers, ' ');
  std::vector<std::pair<char32_t, std::int32_t>> steps;
  for (std::size_t i = 0; i < numbers.size(); i += 2) {
    steps.emplace_back(to_number<std::uint32_t>(numbers[i]).value(),
                       to_number<std::int32_t>(numbers[i + 1]).value());
  }
  return steps;
}

const Property& property_at(std::size_t index) {
  static std::array<std::once_flag, std::size(property_rows)> is_read;
  static std::array<Property, std::size(property_rows)> properties;
  Property& property = properties[index];
  std::call_once(is_read[index], [&] {
    property.names = split(property_rows[index].names, ' ');
    char32_t next = 0;
    for (const auto& [lacking, having] : steps_of(property_rows[index])) {
      const char32_t first = next + lacking;
      next = first + static_cast<char32_t>(having);
      property.members.ranges.push_back({first, next - 1});
    }
  });
  return property;
}

}  // namespace

const Property* find_property(PropertyKind kind,
                              const std::function<bool(std::string_view)>& is_wanted) {
  for (std::size_t index = 0; index < std::size(property_rows); ++index) {
    if (property_rows[index].kind != kind) continue;
    const std::vector<std::string_view> names = split(property_rows[index].names, ' ');
    if (std::any_of(names.begin(), names.end(), is_wanted)) return &property_at(index);
  }
  return nullptr;
}

const Property* find_property(PropertyKind kind, std::string_view name) {
  return find_property(kind, [&](std::string_view each) { return each == name; });
}

std::optional<CharSet> members_of_property(std::string_view name) {
  std::string wanted = lower_case(name);
  std::replace(wanted.begin(), wanted.end(), '-', '_');
  // Each kind, and what may stand before its names.
  for (const auto& [kind, prefixes] :
       {std::pair<PropertyKind, std::string_view>(PropertyKind::category, " gc= general_category="),
        {PropertyKind::script, " sc= script="},
        {PropertyKind::block, "in blk= block="},
        {PropertyKind::grapheme_break, "gcb= grapheme_cluster_break="},
        {PropertyKind::binary, ""},
        {PropertyKind::of_antlr, ""}}) {
    for (const std::string_view prefix : split(prefixes, ' ')) {
      if (!starts_with(wanted, prefix)) continue;
      const auto is_it = [&](std::string_view each) {
        return lower_case(each) == std::string_view(wanted).substr(prefix.size());
      };
      if (const Property* found = find_property(kind, is_it)) return found->members;
    }
  }
  return std::nullopt;
}

bool is_stable(char32_t code) {
  static const CharSet& stable = find_property(PropertyKind::internal, "stable")->members;
  return stable.contains(code);
}

std::vector<std::pair<char32_t, char32_t>> case_mapping(std::string_view name) {
  const auto is_it = [&](const PropertyRow& row) {
    return row.kind == PropertyKind::mapping && row.names == name;
  };
  std::vector<std::pair<char32_t, char32_t>> images;
  char32_t code = 0;
  for (const auto& [step, offset] :
       steps_of(*std::find_if(std::begin(property_rows), std::end(property_rows), is_it))) {
    code += step;
    images.emplace_back(code, code + static_cast<char32_t>(offset));
  }
  return images;
}

}  // namespace rapidtree::detail
