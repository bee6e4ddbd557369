#include <rapidtree/language_file.hpp>

#include <algorithm>
#include <map>
#include <set>

#include <rapidtree/error.hpp>
#include <rapidtree/limits.hpp>

#include "adapters/toml/format.hpp"
#include "adapters/toml/section.hpp"
#include "gens/base/check_limit.hpp"
#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/base/warning.hpp"
#include "gens/counting/review.hpp"
#include "gens/languages/language_data.hpp"
#include "gens/languages/round_trip.hpp"
#include "gens/syntax/pattern.hpp"
#include "gens/system/text_file.hpp"
#include "gens/tree/analysis.hpp"

namespace rapidtree {
namespace {

using detail::blaming;
using detail::fail;
using detail::quote;
using detail::Section;
using detail::value_of;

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

// `expr`, or from version 2 on `expr*`, `expr+`, `expr?`, `expr{2,5}` or `expr{2,}`.
Sort read_argument(const Section& section, std::string_view text, bool may_be_list) {
  text = detail::trim(text);
  if (!may_be_list || text.empty() || !detail::is_one_of(text.back(), "*+?}"))
    return section.sort("arguments", std::string(text));
  std::size_t end = text.size() - 1;
  std::optional<std::size_t> min = text.back() == '+' ? 1 : 0;
  std::optional<std::size_t> max = text.back() == '?' ? 1 : Sort::any_number;
  if (text.back() == '}') {
    end = std::min(text.rfind('{'), text.size() - 1);
    const std::vector<std::string_view> bounds = detail::split(
        text.substr(0, text.size() - 1).substr(std::min(end + 1, text.size() - 1)), ',');
    min = detail::to_number<std::size_t>(detail::trim(bounds[0]));
    if (!detail::trim(bounds.back()).empty())
      max = detail::to_number<std::size_t>(detail::trim(bounds.back()));
    if (!min || !max || bounds.size() > 2)
      fail(section.at("arguments").source(), quote(text) + " needs bounds such as {2,5}");
  }
  const Sort item = section.sort("arguments", std::string(text.substr(0, end)));
  return blaming(section.at("arguments"), [&] { return item.list(*min, *max); });
}

Symbol read_symbol(const Section& section, const std::string& usual_sort, bool may_have_lists) {
  if (!section.has("name")) fail(section.at("").source(), "this symbol has no name");
  const auto name = section.get<std::string>("name", "");
  const Sort sort = section.sort("sort", section.get("sort", usual_sort));
  std::vector<Sort> arguments;
  for (const std::string& text : section.list<std::string>("arguments"))
    arguments.push_back(read_argument(section, text, may_have_lists));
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
         {"synonyms", "precedence", "associativity", "brackets_up_to", "rewrite", "separators"}) {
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
  spelling.separators = section.list<std::string>("separators");
  const auto lists =
      std::count_if(symbol.arguments().begin(), symbol.arguments().end(),
                    [](const Sort& sort) { return sort.items() && sort.items()->max > 1; });
  if (spelling.separators.size() > static_cast<std::size_t>(lists)) {
    fail(section.at("separators").source(),
         "there are more separators than lists, which need version = 2");
  }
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
                             ", from a newer rapidtree; this one reads up to version " +
                             std::to_string(detail::language_file_version));
  }
}

// Where each sort is named, to point at a slip in one.
class SortMentions {
 public:
  void note(const Section& section, const std::string& key, const Sort& sort) {
    if (!section.has(key)) return;
    for (const std::string& name : sort.names()) places_[name].push_back(section.at(key).source());
  }

  // Of two names that are nearly alike, the rarer is taken for the slip.
  [[noreturn]] void blame(const detail::EndlessSortError& error) const {
    const std::string endless = error.sort.what();
    if (places_.count(endless) == 0) throw Error(error.what());
    for (const auto& [name, places] : places_) {
      if (detail::near_miss(name, {endless}).empty()) continue;
      const bool is_slip = places.size() < places_.at(endless).size();
      const std::string& slip = is_slip ? name : endless;
      fail(places_.at(slip)[0], "the sort " + quote(slip) + " is named here, and " +
                                    quote(endless) + " has no finite tree" +
                                    detail::near_miss(slip, {is_slip ? endless : name}));
    }
    fail(places_.at(endless)[0], error.what());
  }

 private:
  std::map<std::string, std::vector<toml::source_region>> places_;
};

NotationTable read_table_heading(const Section& top) {
  NotationTable table;
  table.name = top.get("dialect", table.name);
  if (table.name.empty() || detail::is_listed(table.name, "sexpr prefix dot")) {
    fail(top.at("dialect").source(), "the dialect needs a name of its own");
  }
  table.spaces_matter = top.get("spaces_matter", false);
  table.unbracketed = top.list<std::string>("unbracketed");
  for (const auto& [key, pattern] :
       {std::pair{"brackets", &table.brackets}, {"negative", &table.negative}}) {
    *pattern = top.get(key, *pattern);
    blaming(top.at(key), [&] { return Notation(table); });
  }
  return table;
}

// Reads the [[symbol]] tables, and keeps them to point at.
class LanguageReader {
 public:
  explicit LanguageReader(const Section& top) : top_(top), table_(read_table_heading(top)) {}

  Language read() {
    const Signature signature = read_signature();
    for (const detail::Remark& remark : detail::review(signature)) {
      const bool of_sort = remark.about == detail::Remark::About::sort;
      warn_at(sections_[remark.symbol].at(of_sort ? "sort" : "weight"), remark.reason);
    }
    const std::vector<std::string>& sorts = detail::data_of(signature).sort_names;
    for (const std::string& sort : table_.unbracketed) {
      if (std::count(sorts.begin(), sorts.end(), sort) != 0) continue;
      fail(top_.at("unbracketed").source(),
           "there is no sort " + quote(sort) + detail::suggestion(sort, sorts));
    }
    const auto name = top_.get<std::string>("name", "the language");
    if (table_.spellings.empty() && !top_.has("dialect")) return lenient(name, signature, {});

    const Notation notation(table_);
    const auto spelling_of = [&](const detail::Misprint& misprint) -> const toml::node& {
      return sections_[signature.find(misprint.symbol).value()].at("spelling");
    };
    if (const auto misreading = detail::find_misreading(signature, notation)) {
      fail(spelling_of(*misreading).source(), misreading->reason);
    }
    if (const auto statement = detail::find_bracketed_statement(signature, notation)) {
      warn_at(spelling_of(*statement), statement->reason);
    }
    return lenient(name, signature, {notation});
  }

 private:
  bool is_recent() const { return top_.get<std::int64_t>("version", 1) >= 2; }

  // A file's own lists and ranges bound what is generated, and not what is read.
  static Language lenient(const std::string& name, const Signature& signature,
                          std::vector<Notation> dialects) {
    const auto no_symbol = [](const std::string&) { return std::optional<Symbol>(); };
    return detail::make_language({name, signature, std::move(dialects), no_symbol});
  }

  static void warn_at(const toml::node& node, const std::string& reason) {
    detail::warn({detail::at_line(node.source(), reason)});
  }

  Signature read_signature() {
    const Sort root = top_.sort("root", top_.get("root", Sort().names()[0]));
    SortMentions mentions;
    mentions.note(top_, "root", root);
    std::vector<Symbol> symbols;
    std::set<std::string> names;
    for (const toml::node& node : *top_.at("symbol").as_array()) {
      const Section& section = sections_.emplace_back(
          *node.as_table(),
          std::vector<std::string>{"name", "arity", "sort", "arguments", "weight", "integers",
                                   "reals", "strings", "spelling", "synonyms", "precedence",
                                   "associativity", "brackets_up_to", "rewrite", "separators"});
      const Symbol& symbol =
          symbols.emplace_back(read_symbol(section, root.names()[0], is_recent()));
      if (!names.insert(symbol.name()).second) {
        fail(section.at("name").source(), "the name " + quote(symbol.name()) + " is repeated");
      }
      mentions.note(section, "sort", symbol.sort());
      for (const Sort& sort : symbol.arguments()) mentions.note(section, "arguments", sort);
      if (std::optional<Spelling> spelling = read_spelling(section, symbol)) {
        table_.spellings.push_back(std::move(*spelling));
      }
    }
    try {
      return top_.has("root") ? Signature(std::move(symbols), root) : Signature(std::move(symbols));
    } catch (const detail::EndlessSortError& error) {
      mentions.blame(error);
    }
  }

  const Section& top_;
  NotationTable table_;
  std::vector<Section> sections_;  // one for each symbol
};

}  // namespace

Language parse_language(std::string_view text) {
  const toml::table file = parse_toml(detail::decode_text(text));
  check_version(file);
  const Section top(file, {"version", "name", "root", "dialect", "brackets", "negative",
                           "spaces_matter", "unbracketed", "symbol"});
  if (!top.has("version")) throw Error("line 1: a language file starts with 'version = 1'");
  if (!top.at("symbol").is_array_of_tables())
    fail(top.at("symbol").source(), "a language needs [[symbol]] tables");
  return LanguageReader(top).read();
}

Language load_language(const std::string& path) {
  const std::string text = detail::read_text_file(path, limits::language_file_bytes);
  const std::string name = detail::name_of_file(path) + ": ";
  const detail::WarningScope naming_the_file(
      [&](const detail::Warning& warning) { detail::warn({name + warning.message()}); });
  try {
    return parse_language(text);
  } catch (const LimitError& error) {
    throw LimitError(name + error.what());
  } catch (const Error& error) {
    throw Error(name + error.what());
  }
}

}  // namespace rapidtree
