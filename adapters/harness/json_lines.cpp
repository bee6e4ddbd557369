#include "adapters/harness/json_lines.hpp"

#include <rapidtree/error.hpp>

#include "gens/base/quoting.hpp"
#include "gens/base/utf8.hpp"

namespace rapidtree::detail {
namespace {

// An input on which the reference gives up, or on which rounding decides, is drawn again a few
// times.
Json draw_cases(const Reference& reference, const Tree& tree, const Random& random,
                std::size_t count) {
  constexpr int rounds = 4;
  Json cases = Json::array();
  for (int round = 1; round <= rounds && cases.size() < count; ++round) {
    const Inputs inputs = reference.draw_inputs(tree, random, count - cases.size());
    const std::vector<std::optional<std::string>> answers = reference.answers(tree, inputs);
    for (std::size_t i = 0; i < inputs.size(); ++i) {
      if (!answers[i] || (round < rounds && !reference.is_beyond_doubt(tree, inputs[i]))) continue;
      cases.push_back(
          {{"input", parse_json(text_of(inputs[i]))}, {"answer", Json::parse(*answers[i])}});
    }
  }
  return cases;
}

std::string string_at(const Json& question, const char* key) {
  const Json value = question.value(key, Json(""));
  if (!value.is_string()) throw Error(json_string(key) + " must be a string");
  return value.get<std::string>();
}

}  // namespace

std::string line_of_case(const CaseSource& source, const Case& item, const Reference& reference,
                         const RunOptions& run, std::uint64_t index, std::size_t inputs) {
  std::string text;
  source.print(item, text);
  const Tree* tree = tree_of(item);
  Json line{{"text", std::move(text)}};
  const std::string flags = tree != nullptr ? reference.flags_of(*tree) : "";
  if (!flags.empty()) line["flags"] = flags;
  line["size"] = source.size_of(item);
  line["depth"] = tree != nullptr ? Json(tree->depth()) : Json();
  line["seed"] = run.seed;
  line["index"] = index;
  if (inputs != 0) line["cases"] = draw_cases(reference, *tree, run.input_engine(index), inputs);
  return line_of(line);
}

std::string reply_to(std::string_view line, const Language& language, const Reference& reference) {
  if (!is_utf8(line)) throw Error("this is not UTF-8 or UTF-16 text; save the file as UTF-8");
  const Json question = parse_json(line);
  if (!question.is_object() || !question.contains("text") || !question.contains("input")) {
    throw Error(R"(a question is an object with "text" and "input")");
  }
  refuse_misspelt(question, "flags");
  std::optional<Tree> tree;
  try {
    tree = reference.read(language, string_at(question, "text"), string_at(question, "flags"));
  } catch (const ParseError& error) {
    throw Error("in the text, at byte " + std::to_string(error.offset() + 1) + ": " +
                error.reason());
  }
  const std::optional<std::string> answer =
      reference.answers(*tree, {reference.read_input(question["input"])})[0];
  return answer ? "{\"answer\":" + *answer + "}" : R"({"skip":"the reference gave up"})";
}

std::string error_reply(const std::string& reason) { return line_of({{"error", reason}}); }

}  // namespace rapidtree::detail
