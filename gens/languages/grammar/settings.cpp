#include "gens/languages/grammar/settings.hpp"

#include <algorithm>

#include <rapidtree/error.hpp>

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

void add_settings(const std::vector<std::string>& words, const std::string& location,
                  std::vector<Setting>& settings) {
  constexpr std::int64_t heaviest = 1000;
  // In the order of Setting::Kind.
  const std::vector<std::string> keywords{"start", "weight", "off", "values", "lib", "predicate"};
  if (words[0] == "version") {
    if (words.size() != 2 || words[1] != "1")
      throw Error("this rapidtree reads version 1 of these settings");
    return;
  }
  const auto keyword = std::find(keywords.begin(), keywords.end(), words[0]);
  if (keyword == keywords.end())
    throw Error("unknown setting " + quote(words[0]) + suggestion(words[0], keywords));
  if (words.size() < 2 || words[1].empty()) throw Error(words[0] + " needs a name");
  Setting setting{static_cast<Setting::Kind>(keyword - keywords.begin()),
                  words[1],
                  1,
                  {words.begin() + 2, words.end()},
                  location};
  if (setting.kind == Setting::Kind::weight) {
    setting.weight = words.size() == 3 ? to_number<std::int64_t>(words[2]).value_or(0) : 0;
    if (setting.weight < 1 || setting.weight > heaviest) {
      throw Error("weight takes a name and a number from 1 to " + std::to_string(heaviest));
    }
  }
  if (setting.kind == Setting::Kind::start && words.size() != 2)
    throw Error("start takes one rule");
  if (setting.kind == Setting::Kind::lib && words.size() != 2) throw Error("lib takes one folder");
  if (setting.kind == Setting::Kind::values && words.size() == 2)
    throw Error("values takes a token and its texts");
  if (setting.kind == Setting::Kind::predicate) {
    if (words.size() != 3 || !is_listed(words[2], "true false"))
      throw Error("predicate takes its code, and then true or false");
    setting.truth = words[2] == "true";
  }
  settings.push_back(setting);
  for (std::size_t i = 2; setting.kind == Setting::Kind::off && i < words.size(); ++i) {
    settings.emplace_back(setting).name = words[i];
  }
}

}  // namespace

std::vector<Setting> read_settings(std::string_view text, const std::string& file) {
  std::vector<Setting> settings;
  std::size_t number = 0;
  for (const std::string_view line : split(text, '\n')) {
    const std::string location = file + ": line " + std::to_string(++number) + ": ";
    try {
      const std::vector<std::string> words = words_in(line);
      if (!words.empty()) add_settings(words, location, settings);
    } catch (const ParseError& error) {
      throw Error(location + error.reason());
    } catch (const Error& error) {
      throw Error(location + error.what());
    }
  }
  return settings;
}

}  // namespace rapidtree::detail::g4
