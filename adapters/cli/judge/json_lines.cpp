#include "adapters/cli/judge/json_lines.hpp"

#include <rapidtree/error.hpp>

#include "adapters/cli/judge/examiner.hpp"

namespace rapidtree::cli {
namespace {

// An input on which the reference gives up, or on which rounding decides, is drawn again a few
// times.
Json draw_cases(const Examiner& examiner, const Tree& tree, const Random& random,
                std::size_t count) {
  constexpr int rounds = 4;
  Json cases = Json::array();
  for (int round = 1; round <= rounds && cases.size() < count; ++round) {
    const Inputs inputs = examiner.draw_inputs(tree, random, count - cases.size());
    const std::vector<std::optional<std::string>> answers = examiner.answers(tree, inputs);
    for (std::size_t i = 0; i < inputs.size(); ++i) {
      if (!answers[i] || (round < rounds && !examiner.is_beyond_doubt(tree, inputs[i]))) continue;
      cases.push_back(
          {{"input", Json::parse(text_of(inputs[i]))}, {"answer", Json::parse(*answers[i])}});
    }
  }
  return cases;
}

}  // namespace

JsonLines::JsonLines(const Request& request, const Run& run)
    : run_(run), cases_(cases_of(request)), examiner_(make_examiner(request)) {
  if (cases_ && (!examiner_->has_reference() || request.has("--near-misses"))) {
    throw Error("--cases needs a reference, which only valid regex, ltl and arith have");
  }
}

void JsonLines::append(const Source& source, const Item& item, std::uint64_t index,
                       std::string& lines) const {
  std::string text;
  source.print(item, text);
  const Tree* tree = tree_of(item);
  Json line{{"text", std::move(text)}};
  const std::string flags = tree != nullptr ? examiner_->flags_of(*tree) : "";
  if (!flags.empty()) line["flags"] = flags;
  line["size"] = source.size_of(item);
  line["depth"] = tree != nullptr ? Json(tree->depth()) : Json();
  line["seed"] = run_.seed;
  line["index"] = index;
  if (cases_) line["cases"] = draw_cases(*examiner_, *tree, input_engine(run_, index), *cases_);
  lines += line_of(line) + "\n";
}

}  // namespace rapidtree::cli
