#include "gens/languages/grammar/parsed_file.hpp"

#include <rapidtree/error.hpp>

#include "gens/base/text.hpp"
#include "gens/base/warning.hpp"
#include "gens/languages/grammar/grammar.hpp"

namespace rapidtree::detail {
namespace {

using Reading = std::pair<TextForm, std::string>;

// Some grammars need the carriage returns, and others cannot read them.
std::vector<Reading> readings_of(std::string_view bytes, const g4::Framing& framing) {
  if (framing.has_bytes) return {{{}, std::string(bytes)}};
  std::vector<Reading> readings{TextForm::of(bytes)};
  if (readings[0].first.has_crlf) readings.push_back(TextForm::of(bytes, true));
  if (readings[0].second.find('\r') == std::string::npos) return readings;
  readings.emplace_back(readings[0].first, with_line_feeds(readings[0].second));
  return readings;
}

ParsedFile file_of(Tree tree, const Reading& reading, const g4::Framing& framing) {
  const auto& [form, text] = reading;
  const std::string prelude = framing.encoded(framing.prelude);
  const std::string ending = framing.encoded(framing.ending);
  if (starts_with(text, prelude) && ends_with(text, ending)) return {std::move(tree), form};
  return {std::move(tree), form, prelude.size(), ending.size()};
}

}  // namespace

ParsedFile ParsedFile::of(const Language& grammar, std::string_view bytes, Leniency leniency) {
  const Signature& signature = grammar.signature();
  const auto& loaded =
      dynamic_cast<const g4::LoadedGrammar&>(*data_of(signature).constraint.tokens);
  const std::vector<Reading> readings = readings_of(bytes, loaded.framing());
  std::optional<ParseError> furthest;
  std::size_t line = 0;
  const Reading* best = nullptr;
  for (const Reading& reading : readings) {
    try {
      return file_of(loaded.parse(signature, reading.second), reading, loaded.framing());
    } catch (const ParseError& error) {
      const std::string before = loaded.framing().text_of(reading.second).substr(0, error.offset());
      const std::size_t reached = split(before, '\n').size();
      if (reached <= line) continue;
      furthest.emplace(error);
      line = reached;
      best = &reading;
    }
  }
  const auto lenient =
      leniency == Leniency::strict ? std::nullopt : loaded.parse_leniently(signature, best->second);
  if (!lenient) throw ParseError(*furthest);
  const auto& [tree, pieces] = *lenient;
  warn({"line " + std::to_string(line) + ": " + furthest->reason() +
        "; the grammar lacks this part, so it is kept as one opaque piece" +
        (pieces > 1 ? ", as are " + std::to_string(pieces - 1) + " more" : "")});
  return file_of(tree, *best, loaded.framing());
}

std::optional<std::string> ParsedFile::bytes_of(std::string_view text) const {
  return form.bytes_of(
      text.substr(missing_prelude, text.size() - missing_prelude - missing_ending));
}

}  // namespace rapidtree::detail
