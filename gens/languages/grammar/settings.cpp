#include "gens/languages/grammar/settings.hpp"

#include <algorithm>
#include <array>

#include <rapidtree/error.hpp>
#include <rapidtree/options.hpp>

#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"

namespace rapidtree::detail::g4 {
namespace {

// Up to a word that starts with #. A word with spaces in it is written as a JSON string.
std::vector<std::string> words_in(std::string_view line) {
  std::vector<std::string> words;
  for (std::size_t at = space_length(line); at < line.size() && line[at] != '#';
       at += space_length(line.substr(at))) {
    if (line[at] == '"') {
      words.push_back(read_json_string(line, at));
      continue;
    }
    const std::size_t start = at;
    while (at < line.size() && space_length(line.substr(at)) == 0) ++at;
    words.emplace_back(line.substr(start, at - start));
  }
  return words;
}

struct Syntax {
  const char* keyword;
  const char* takes;
  std::size_t most_names;
  SizeRange texts;
  bool takes_a_scope = false;
};

// In the order of Setting::Kind.
constexpr std::size_t many = ~std::size_t{0};
constexpr std::array<Syntax, 13> syntaxes{{
    {"start", "one rule", 1, {0, 0}},
    {"weight", "a name and a number from 1 to 1000", 1, {1, 1}},
    {"off", "one name or more", many, {0, 0}, true},
    {"values", "a token or a rule, and its texts", 1, {1, many}, true},
    {"lib", "one folder", 0, {1, 1}},
    {"predicate", "its code, and then true or false", 0, {2, 2}},
    {"require", "one name or more", many, {0, 0}, true},
    {"once", "one name or more", many, {0, 0}, true},
    {"same", "one name, and needs 'in RULE' before it", 1, {0, 0}, true},
    {"prelude", "one text, in double quotes", 0, {1, 1}},
    {"ending", "one text, in double quotes", 0, {1, 1}},
    {"encoding", "bytes or utf-8", 0, {1, 1}},
    {"ordinary", "a number from 0 to 100", 0, {1, 1}},
}};

Scope::Parent parent_of(std::string_view word) {
  const std::size_t colon = word.find(':');
  if (colon == std::string_view::npos) return {std::string(word), std::nullopt};
  const std::size_t operand = to_number<std::size_t>(word.substr(colon + 1)).value_or(0);
  if (operand == 0)
    throw Error(quote(word) + " needs an operand's number, from 1, after its colon");
  return {std::string(word.substr(0, colon)), operand - 1};
}

// Takes its words off the front.
Scope take_scope(std::vector<std::string>& words) {
  const std::vector<std::string> keywords{"", "in", "under", "outside"};  // as Scope::Kind
  const auto keyword = std::find(keywords.begin() + 1, keywords.end(), words[0]);
  if (keyword == keywords.end()) return {};
  if (words.size() < 3) throw Error(words[0] + " takes a rule, and then a setting");
  Scope scope{static_cast<Scope::Kind>(keyword - keywords.begin())};
  for (const std::string_view word : split(words[1], ',')) scope.parents.push_back(parent_of(word));
  words.erase(words.begin(), words.begin() + 2);
  return scope;
}

// For a setting that has the right number of words.
bool read_arguments(Setting& setting) {
  const auto read_number = [&](unsigned least, unsigned most) {
    setting.number = to_number<unsigned>(setting.texts[0]).value_or(most + 1);
    return setting.number >= least && setting.number <= most;
  };
  switch (setting.kind) {
    case Setting::Kind::weight:
      return read_number(1, 1000);
    case Setting::Kind::ordinary:
      return read_number(0, 100);
    case Setting::Kind::predicate:
      return is_listed(setting.texts[1], "true false");
    case Setting::Kind::encoding:
      return is_listed(setting.texts[0], "bytes utf-8");
    case Setting::Kind::same:
      return setting.scope.kind == Scope::Kind::in;
    default:
      return true;
  }
}

Setting setting_of(std::vector<std::string> words, const std::string& location) {
  const Scope scope = take_scope(words);
  std::vector<std::string> keywords;
  keywords.reserve(syntaxes.size());
  for (const Syntax& syntax : syntaxes) keywords.emplace_back(syntax.keyword);
  const auto index = static_cast<std::size_t>(
      std::find(keywords.begin(), keywords.end(), words[0]) - keywords.begin());
  if (index == keywords.size())
    throw Error("unknown setting " + quote(words[0]) + suggestion(words[0], keywords));
  const Syntax& syntax = syntaxes[index];
  if (scope.kind != Scope::Kind::everywhere && !syntax.takes_a_scope)
    throw Error(words[0] + " holds everywhere, so it takes no place");
  if (syntax.most_names != 0 && (words.size() < 2 || words[1].empty()))
    throw Error(words[0] + " needs a name");

  Setting setting{static_cast<Setting::Kind>(index), location, scope};
  for (std::size_t i = 1; i < words.size(); ++i)
    (i <= syntax.most_names ? setting.names : setting.texts).push_back(words[i]);
  const std::size_t texts = setting.texts.size();
  if (texts < syntax.texts.min || texts > syntax.texts.max || !read_arguments(setting))
    throw Error(words[0] + " takes " + syntax.takes);
  return setting;
}

void add_line(const std::vector<std::string>& words, const std::string& location,
              Settings& settings) {
  if (words.empty()) return;
  if (words[0] != "version") return settings.push_back(setting_of(words, location));
  if (words.size() != 2 || words[1] != "1")
    throw Error("this rapidtree reads version 1 of these settings");
}

}  // namespace

Settings read_settings(std::string_view text, const std::string& file) {
  Settings settings;
  std::size_t number = 0;
  for (const std::string_view line : split(text, '\n')) {
    const std::string location = file + ": line " + std::to_string(++number) + ": ";
    try {
      add_line(words_in(line), location, settings);
    } catch (const ParseError& error) {
      throw Error(location + error.reason());
    } catch (const Error& error) {
      throw Error(location + error.what());
    }
  }
  return settings;
}

const Setting* last_of(const Settings& settings, Setting::Kind kind) {
  const auto found = std::find_if(settings.rbegin(), settings.rend(),
                                  [&](const Setting& each) { return each.kind == kind; });
  return found == settings.rend() ? nullptr : &*found;
}

}  // namespace rapidtree::detail::g4
