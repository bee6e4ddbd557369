#include <boost/algorithm/string/erase.hpp>
#include <rapidtree/detail/derived_constructors.hpp>

#include <rapidtree/error.hpp>

#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"

namespace rapidtree::detail {

std::string short_name(const std::string& full_type) {
  std::string type = full_type;
  for (const char* word : {"struct ", "class ", "enum "}) boost::erase_all(type, word);  // MSVC's
  // The arguments of the standard library's templates differ from one library to the next.
  if (starts_with(type, "std::") && type.find('<') != std::string::npos) {
    const std::string head = type.substr(0, type.find('<'));
    const std::string name = head.substr(head.rfind(':') + 1);
    return name == "basic_string" ? "string" : name;
  }
  std::string name;
  std::size_t start = 0;  // of the innermost name that is being read
  std::vector<std::size_t> outer_starts;
  for (std::size_t at = 0; at < type.size(); ++at) {
    if (starts_with(std::string_view(type).substr(at), "::")) {
      name.erase(start);
      ++at;
      continue;
    }
    const char next = type[at];
    if (next != ' ') name += next;
    if (is_one_of(next, "<(")) outer_starts.push_back(start);
    if (is_one_of(next, "<(,")) start = name.size();
    if (is_one_of(next, ">)") && !outer_starts.empty()) {
      start = outer_starts.back();
      outer_starts.pop_back();
    }
  }
  return name;
}

DerivedNames::DerivedNames() = default;
DerivedNames::~DerivedNames() = default;

ConstructorSettings DerivedNames::settings_of_derived(const std::string& name,
                                                      bool takes_any_value) {
  derived_.insert(name);
  const auto chosen = chosen_.find(name);
  ConstructorSettings settings = chosen == chosen_.end() ? ConstructorSettings() : chosen->second;
  settings.takes_any_value = takes_any_value;
  settings.is_left_out = given_.count(name) != 0;
  return settings;
}

std::string DerivedNames::distinct(const std::string& name) {
  std::string candidate = name;
  for (int number = 2; !taken_.insert(candidate).second; ++number)
    candidate = name + "_" + std::to_string(number);
  return candidate;
}

void DerivedNames::finish() const {
  for (const auto& [name, settings] : chosen_) {
    if (derived_.count(name) != 0) continue;
    throw Error("no constructor is derived for " + quote(name) +
                suggestion(name, {derived_.begin(), derived_.end()}));
  }
}

}  // namespace rapidtree::detail
