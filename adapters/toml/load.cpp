#include <rapidtree/language_file.hpp>

#include <algorithm>
#include <map>

#include <rapidtree/error.hpp>
#include <rapidtree/limits.hpp>

#include "adapters/toml/format.hpp"
#include "adapters/toml/tomlplusplus.hpp"
#include "gens/base/check_limit.hpp"
#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/languages/round_trip.hpp"
#include "gens/syntax/pattern.hpp"
#include "gens/system/text_file.hpp"
#include "gens/tree/signature_data.hpp"

namespace rapidtree {
namespace {

using detail::quote;

[[noreturn]] void fail(const toml::source_region& place, const std::string& reason) {
  throw Error("line " + std::to_string(place.begin.line) + ": " + reason);
}

template <class Work>
auto blaming(const toml::node& node, Work work) {
  try {
    return work();
  } catch (const Error& error) {
    fail(node.source(), error.what());
  }
}

template <class Value>
Value value_of(const toml::node& node, const std::string& key) {
  const std::optional<Value> value =
      std::is_same_v<Value, double> ? node.value<Value>() : node.value_exact<Value>();
  if (value) return *value;
  const char* kind = std::is_same_v<Value, std::string> ? "text in quotes"
                     : std::is_same_v<Value, bool>      ? "true or false"
                     : std::is_same_v<Value, double>    ? "a number"
                                                        : "a whole number";
  fail(node.source(), quote(key) + " takes " + kind);
}

// A TOML table whose keys are all known.
class Section {
 public:
  Section(const toml::table& table, const std::vector<std::string>& keys) : table_(table) {
    for (const auto& [key, value] : table) {
      if (std::find(keys.begin(), keys.end(), key.str()) == keys.end()) {
        fail(key.source(), "unknown key " + quote(key.str()) + detail::suggestion(key.str(), keys));
      }
    }
  }

  bool has(const std::string& key) const { return table_.contains(key); }
  /// The key's value, or the whole table, to point at in a message.
  const toml::node& at(const std::string& key) const {
    return has(key) ? *table_.get(key) : table_;
  }

  template <class Value>
  Value get(const std::string& key, Value otherwise) const {
    return has(key) ? value_of<Value>(at(key), key) : otherwise;
  }

  int bounded(const std::string& key, std::int64_t most) const {
    const auto number = get<std::int64_t>(key, 0);
    if (number < 0 || number > most)
      fail(at(key).source(), quote(key) + " runs from 0 to " + std::to_string(most));
    return static_cast<int>(number);
  }

  template <class Value>
  std::vector<Value> list(const std::string& key) const {
    std::vector<Value> values;
    if (!has(key)) return values;
    if (!at(key).is_array()) fail(at(key).source(), quote(key) + " takes a list in [ ]");
    for (const toml::node& each : *at(key).as_array()) values.push_back(value_of<Value>(each, key));
    return values;
  }

  template <class Range, class Bound>
  Range range(const std::string& key) const {
    const std::vector<Bound> bounds = list<Bound>(key);
    if (bounds.size() != 2) fail(at(key).source(), quote(key) + " takes [least, greatest]");
    return {bounds[0], bounds[1]};
  }

  Sort sort(const std::string& key, const std::string& text) const {
    return blaming(at(key), [&] {
      std::optional<Sort> all;
      for (const std::string_view name : detail::split(text, '|')) {
        const Sort one(std::string(detail::trim(name)));
        all = all ? *all | one : one;
      }
      return all.value();
    });
  }

 private:
  const toml::table& table_;
};

Values read_values(const Section& section) {
  const auto keys = {"integers", "reals", "strings"};
  if (std::count_if(keys.begin(), keys.end(), [&](const char* key) { return section.has(key); }) >
      1) {
    fail(section.at("").source(), "a symbol takes only one of integers, reals and strings");
  }
  if (section.has("integers")) return section.range<Integers, std::int64_t>("integers");
  if (section.has("reals")) return section.range<Reals, double>("reals");
  if (section.has("strings")) return section.list<std::string>("strings");
  return {};
}

Symbol read_symbol(const Section& section, const std::string& usual_sort) {
  if (!section.has("name")) fail(section.at("").source(), "this symbol has no name");
  const auto name = section.get<std::string>("name", "");
  const Sort sort = section.sort("sort", section.get("sort", usual_sort));
  std::vector<Sort> arguments;
  for (const std::string& text : section.list<std::string>("arguments"))
    arguments.push_back(section.sort("arguments", text));
  const auto arity = static_cast<std::size_t>(section.bounded("arity", limits::arity));
  if (!section.has("arguments")) arguments.assign(arity, sort);
  if (section.has("arity") && arity != arguments.size())
    fail(section.at("arity").source(), "the arity is not the number of arguments");

  // Checked a part at a time, so that the line is that of the part.
  Symbol symbol(name, sort, arguments);
  blaming(section.at("name"), [&] { detail::check_symbol(symbol); });
  symbol = symbol.weight(section.get<std::int64_t>("weight", 1));
  blaming(section.at("weight"), [&] { detail::check_symbol(symbol); });
  symbol = symbol.values(read_values(section));
  const char* key = section.has("integers") ? "integers"
                    : section.has("reals")  ? "reals"
                                            : "strings";
  blaming(section.at(key), [&] { detail::check_symbol(symbol); });
  return symbol;
}

std::optional<Spelling> read_spelling(const Section& section, const Symbol& symbol) {
  if (!section.has("spelling")) {
    for (const char* key :
         {"synonyms", "precedence", "associativity", "brackets_up_to", "rewrite"}) {
      if (section.has(key))
        fail(section.at(key).source(), quote(key) + " needs a spelling to go with");
    }
    return std::nullopt;
  }
  const std::vector<std::string> sides(detail::associativity_names.begin(),
                                       detail::associativity_names.end());
  const auto side = section.get<std::string>("associativity", sides[0]);
  const auto found = std::find(sides.begin(), sides.end(), side);
  if (found == sides.end()) {
    fail(section.at("associativity").source(),
         "unknown associativity " + quote(side) + detail::suggestion(side, sides));
  }
  Spelling spelling(symbol.name(), section.get<std::string>("spelling", ""),
                    section.bounded("precedence", detail::max_precedence),
                    static_cast<Associativity>(found - sides.begin()),
                    section.list<std::string>("synonyms"));
  spelling.brackets_up_to = section.bounded("brackets_up_to", detail::max_precedence);
  spelling.rewrite = section.get("rewrite", false);
  blaming(section.at("spelling"), [&] { detail::check_spelling(spelling, symbol); });
  return spelling;
}

toml::table parse_toml(std::string_view text) {
  detail::check_limit(text.size(), limits::language_file_bytes, "bytes of a language file");
  std::size_t number = 0;
  for (const std::string_view line : detail::split(text, '\n')) {
    ++number;
    // toml++ recurses on the parts of a dotted key, and a line bounds those.
    if (line.size() > limits::language_line_bytes) {
      throw LimitError("line " + std::to_string(number) + ": longer than the limit of " +
                       std::to_string(limits::language_line_bytes) +
                       " bytes; break its list over several lines");
    }
  }
  try {
    return toml::parse(text);
  } catch (const toml::parse_error& error) {
    fail(error.source(), std::string(error.description()));
  }
}

// Before the keys are checked, since a newer file may have new ones.
void check_version(const toml::table& file) {
  const toml::node* node = file.get("version");
  if (node == nullptr) return;
  const auto version = value_of<std::int64_t>(*node, "version");
  if (version < 1) fail(node->source(), "versions start at 1");
  if (version > detail::language_file_version) {
    fail(node->source(), "this file has version " + std::to_string(version) +
                             ", from a newer rapidtree; this one reads version " +
                             std::to_string(detail::language_file_version));
  }
}

}  // namespace

Language parse_language(std::string_view text) {
  const toml::table file = parse_toml(detail::decode_text(text));
  check_version(file);
  const Section top(file, {"version", "name", "root", "dialect", "brackets", "negative",
                           "spaces_matter", "symbol"});
  if (!top.has("version")) throw Error("line 1: a language file starts with 'version = 1'");
  if (!top.at("symbol").is_array_of_tables())
    fail(top.at("symbol").source(), "a language needs [[symbol]] tables");

  NotationTable table;
  table.name = top.get("dialect", table.name);
  if (table.name.empty() || table.name == "sexpr" || table.name == "prefix" ||
      table.name == "dot") {
    fail(top.at("dialect").source(), "the dialect needs a name of its own");
  }
  table.spaces_matter = top.get("spaces_matter", false);
  for (const auto& [key, pattern] :
       {std::pair{"brackets", &table.brackets}, {"negative", &table.negative}}) {
    *pattern = top.get(key, *pattern);
    blaming(top.at(key), [&] { return Notation(table); });
  }

  const Sort root = top.sort("root", top.get("root", Sort().names()[0]));
  std::vector<Symbol> symbols;
  std::map<std::string, const toml::node*> spelt_at;
  for (const toml::node& node : *top.at("symbol").as_array()) {
    const Section section(
        *node.as_table(),
        {"name", "arity", "sort", "arguments", "weight", "integers", "reals", "strings", "spelling",
         "synonyms", "precedence", "associativity", "brackets_up_to", "rewrite"});
    const Symbol& symbol = symbols.emplace_back(read_symbol(section, root.names()[0]));
    if (!spelt_at.emplace(symbol.name(), &section.at("spelling")).second) {
      fail(section.at("name").source(), "the name " + quote(symbol.name()) + " is repeated");
    }
    if (std::optional<Spelling> spelling = read_spelling(section, symbol))
      table.spellings.push_back(std::move(*spelling));
  }
  const Signature signature =
      top.has("root") ? Signature(std::move(symbols), root) : Signature(std::move(symbols));
  const auto name = top.get<std::string>("name", "the language");
  if (table.spellings.empty() && !top.has("dialect")) return {name, signature};

  const Notation notation(table);
  if (const auto misreading = detail::find_misreading(signature, notation)) {
    fail(spelt_at.at(misreading->symbol)->source(), misreading->reason);
  }
  return {name, signature, {notation}};
}

Language load_language(const std::string& path) {
  const std::string text = detail::read_text_file(path, limits::language_file_bytes);
  try {
    return parse_language(text);
  } catch (const LimitError& error) {
    throw LimitError(path + ": " + error.what());
  } catch (const Error& error) {
    throw Error(path + ": " + error.what());
  }
}

}  // namespace rapidtree
