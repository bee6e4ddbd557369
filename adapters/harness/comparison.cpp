#include "adapters/harness/comparison.hpp"

#include <algorithm>

#include <rapidtree/error.hpp>

#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/base/warning.hpp"

namespace rapidtree::detail {
namespace {

bool is_an_answer(const Json& outcome) {
  return !has_key(outcome, "error") && !has_key(outcome, "skip") && !has_key(outcome, "crash");
}

// Nearly every reply is the expected answer in plain form, and parsing them all as JSON would cost
// more than a quick harness takes to write them.
bool plainly_agrees(std::string reply, const Question& question) {
  reply.erase(std::remove(reply.begin(), reply.end(), ' '), reply.end());
  std::string_view rest = reply;
  for (const std::string_view part :
       {std::string_view("{\"answer\":"), std::string_view(question.expected)}) {
    if (!starts_with(rest, part)) return false;
    rest.remove_prefix(part.size());
  }
  if (rest == "}") return true;
  const auto is_ascii = [](char each) { return static_cast<unsigned char>(each) < 128; };
  return (rest == R"(,"units":"utf-16"})" || rest == R"(,"units":"code-points"})") &&
         std::all_of(question.line.begin(), question.line.end(), is_ascii);
}

}  // namespace

bool Verdict::is_hang() const { return manner_of(expected, got) == "timed out"; }

std::string manner_of(const Json& expected, const Json& got) {
  for (const Json* each : {&got, &expected}) {
    if (has_key(*each, "crash")) return each->at("crash").get<std::string>();
  }
  if (has_key(got, "error")) return "refusal";
  if (has_key(expected, "error")) return "acceptance";
  if (has_key(got, "rewritten")) return "rewrite";
  if (has_key(got, "satisfiable"))
    return got["satisfiable"] == true ? "satisfiable" : "unsatisfiable";
  if (expected == true && got.is_string()) return got;
  if (expected.is_null() && got.is_number()) return "a value where there is none";
  if (expected.is_number() && got.is_null()) return "no value";
  const bool are_lists = expected.is_array() && got.is_array() && !expected.empty() && !got.empty();
  return are_lists && expected[0] == got[0] ? "groups" : "answer";
}

Comparison::Comparison(const CheckOptions& options, const Reference& reference,
                       const PrintedCase& simplest)
    : reference_(reference),
      language_(options.language.value()),
      takes_only_crashes_(options.takes_only_crashes) {
  const std::string greeting = plain_question(simplest).line;
  for (const std::vector<std::string>& command : options.program.commands) {
    harnesses_.emplace_back(options.run.jobs, command, options.program.timeout.value(), greeting);
  }
}

// The line is put together by hand, since all the questions on one expression share its start.
std::string Comparison::start_of_line(const PrintedCase& entry) const {
  const std::string flags = reference_.flags_of(*tree_of(entry.item));
  return "{\"text\":" + json_string(entry.text) +
         (flags.empty() ? "" : ",\"flags\":" + json_string(flags)) + ",\"input\":";
}

Question Comparison::plain_question(const PrintedCase& entry) const {
  const Input input = reference_.simplest_input(*tree_of(entry.item));
  return {nullptr, input, start_of_line(entry) + text_of(input) + "}\n", ""};
}

void Comparison::prepare(const std::shared_ptr<const PrintedCase>& entry, Inputs inputs,
                         std::vector<Question>& questions) const {
  const bool needs_reference =
      harnesses_.size() == 1 && !std::holds_alternative<NearMiss>(entry->item);
  auto answers = needs_reference ? reference_.answers(*tree_of(entry->item), inputs)
                                 : std::vector<std::optional<std::string>>(inputs.size(), "");
  const std::string start = start_of_line(*entry);
  for (std::size_t i = 0; i < inputs.size(); ++i) {
    if (!answers[i]) continue;
    std::string line = start + text_of(inputs[i]) + "}\n";
    questions.push_back({entry, std::move(inputs[i]), std::move(line), std::move(*answers[i])});
  }
}

void Comparison::post(const std::vector<Question>& questions) {
  std::vector<std::string_view> lines;
  lines.reserve(questions.size());
  for (const Question& question : questions) lines.emplace_back(question.line);
  for (HarnessPool& harness : harnesses_) harness.post(lines);
}

// An answer, or an object with one of the keys "error", "skip", "crash" and "claim".
Json Comparison::outcome_of(const HarnessPool& harness, const Reply& reply,
                            const Question& question) {
  if (reply.death) return {{"crash", reply.death->description()}};
  const Json json = harness.any().reply_in(reply.line, question.line);
  for (const char* key : {"error", "skip"}) {
    if (has_key(json, key)) return {{key, json.at(key)}};
  }
  try {
    if (!is_a_claim(json)) return reference_.answer_in(json, question.input);
    if (!reference_.has_reference() || harnesses_.size() == 2)
      throw Error(
          R"("text" and "satisfiable" are judged only for regex, ltl and arith, and not under --compare)");
    has_seen_a_claim_ = true;
    return {{"claim", json}};
  } catch (const Error& error) {
    harness.any().refuse_reply(reply.line, question.line, error);
  }
}

Verdict Comparison::verdict_on_claim(const Tree& original, Json claim) const {
  using Kind = Verdict::Kind;
  const bool is_a_rewrite = has_key(claim, "text");
  Ruling ruling{Agreement::undecided};
  try {
    if (is_a_rewrite) {
      const WarningScope quiet(WarningScope::ignore);
      const Json flags = claim.value("flags", Json(reference_.flags_of(original)));
      if (!flags.is_string()) throw Error(R"("flags" must be a string)");
      ruling = reference_.on_rewrite(original, reference_.read(language_, claim["text"], flags));
    } else {
      ruling = reference_.on_satisfiability(original, claim["satisfiable"]);
    }
  } catch (const ParseError& error) {
    return {Kind::unreadable, error.reason(), claim};
  } catch (const Error& error) {
    return {Kind::unreadable, error.what(), claim};
  }
  if (ruling.agreement != Agreement::different)
    return {ruling.agreement == Agreement::same ? Kind::agreed : Kind::given_up};
  if (!is_a_rewrite)
    return {Kind::failed, {{"satisfiable", ruling.expected}}, claim, "", ruling.witness};
  Json got{{"rewritten", claim["text"]}, {"answer", ruling.got}};
  if (has_key(claim, "flags")) got["flags"] = claim["flags"];
  return {Kind::failed, ruling.expected, got, "", ruling.witness};
}

Verdict Comparison::verdict_on(const Question& question, const Json& expected,
                               const Json& got) const {
  using Kind = Verdict::Kind;
  if (has_key(expected, "skip") || has_key(got, "skip")) return {Kind::skipped};
  if (has_key(expected, "error") && has_key(got, "error")) return {Kind::both_refused};
  if (has_key(got, "error") && (takes_only_crashes_ || reference_.is_own_property()))
    return {Kind::refused, {}, got};
  const Tree& tree = *tree_of(question.entry->item);
  if (has_key(got, "error") && has_seen_a_claim_ && !reference_.has_a_meaning(tree))
    return {Kind::given_up};
  if (is_an_answer(expected) && is_an_answer(got)) {
    if (takes_only_crashes_) return {Kind::agreed};
    if (has_seen_a_claim_ && has_key(got, "claim")) return verdict_on_claim(tree, got["claim"]);
    const auto compare = [&](const Json& a, const Json& b) {
      return reference_.compare(tree, question.input, a, b);
    };
    Agreement agreement = compare(expected, got);
    // Either of two harnesses may be the one that says less.
    if (agreement == Agreement::different && harnesses_.size() == 2)
      agreement = compare(got, expected);
    if (agreement != Agreement::different)
      return {agreement == Agreement::same ? Kind::agreed : Kind::given_up};
  }
  return {Kind::failed, expected, got};
}

std::vector<Verdict> Comparison::collect(const std::vector<Question>& questions) {
  const bool compares_two = harnesses_.size() == 2;
  const std::vector<Reply> of_first = compares_two ? harnesses_[0].collect() : std::vector<Reply>();
  const std::vector<Reply> replies = harnesses_.back().collect();
  std::vector<Verdict> verdicts(compares_two ? std::min(of_first.size(), replies.size())
                                             : replies.size());
  for (std::size_t i = 0; i < verdicts.size(); ++i) {
    const Question& question = questions[i];
    if (!question.expected.empty() && plainly_agrees(replies[i].line, question)) continue;
    Json expected{{"error", "not valid"}};  // for a near miss
    if (compares_two) expected = outcome_of(harnesses_[0], of_first[i], question);
    if (!question.expected.empty()) expected = Json::parse(question.expected);
    verdicts[i] =
        verdict_on(question, expected, outcome_of(harnesses_.back(), replies[i], question));
    if (compares_two && of_first[i].death) verdicts[i].last_words = of_first[i].death->last_words;
    if (replies[i].death) verdicts[i].last_words = replies[i].death->last_words;
  }
  return verdicts;
}

std::optional<Verdict> Comparison::fails_again(const Question& question,
                                               const std::string& manner) {
  // Some engines compile a pattern anew once they have used it a few times.
  constexpr int asks = 8;
  for (int ask = 0; ask < asks; ++ask) {
    post({question});
    Verdict verdict = std::move(collect({question}).at(0));
    if (verdict.kind != Verdict::Kind::failed) continue;
    if (starts_with(manner_of(verdict.expected, verdict.got), manner)) return verdict;
    if (verdict.is_hang()) break;
  }
  return std::nullopt;
}

Comparison::Sign Comparison::sign_of_life(const PrintedCase& valid) {
  const Question question = plain_question(valid);
  post({question});
  Sign sign;
  for (HarnessPool& harness : harnesses_) {
    const Json outcome = outcome_of(harness, harness.collect().at(0), question);
    if (is_an_answer(outcome)) continue;
    sign.is_answered = false;
    sign.has_crashed = sign.has_crashed || has_key(outcome, "crash");
    sign.instead = line_of(outcome);
  }
  return sign;
}

void Comparison::finish() {
  for (HarnessPool& harness : harnesses_) harness.finish();
}

}  // namespace rapidtree::detail
