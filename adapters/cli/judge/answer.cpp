// The command `answer`. It replies as a harness does, one line for each question and as soon as it
// has read it.
#include <rapidtree/error.hpp>
#include <rapidtree/limits.hpp>

#include "adapters/cli/commands.hpp"
#include "adapters/cli/judge/examiner.hpp"
#include "adapters/cli/output.hpp"
#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/base/utf8.hpp"
#include "gens/base/warning.hpp"
#include "gens/system/text_file.hpp"

namespace rapidtree::cli {
namespace {

std::string string_at(const Json& question, const char* key) {
  const Json value = question.value(key, Json(""));
  if (!value.is_string()) throw Error(detail::json_string(key) + " must be a string");
  return value.get<std::string>();
}

std::string reply_to(std::string_view line, const Language& language, const Examiner& examiner) {
  if (!detail::is_utf8(line))
    throw Error("this is not UTF-8 or UTF-16 text; save the file as UTF-8");
  const Json question = parse_json(line);
  if (!question.is_object() || !question.contains("text") || !question.contains("input")) {
    throw Error(R"(a question is an object with "text" and "input")");
  }
  refuse_misspelt(question, "flags");
  std::optional<Tree> tree;
  try {
    tree = language.parse(string_at(question, "text"));
  } catch (const ParseError& error) {
    throw Error("in the text, at byte " + std::to_string(error.offset() + 1) + ": " +
                error.reason());
  }
  tree = examiner.with_flags(*tree, string_at(question, "flags"));
  const std::optional<std::string> answer =
      examiner.answers(*tree, {examiner.read_input(question["input"])})[0];
  return answer ? "{\"answer\":" + *answer + "}" : R"({"skip":"the reference gave up"})";
}

}  // namespace

Status run_answer(const Request& request) {
  const Language language = require_language(request).for_dialect(request.text("--dialect"));
  const std::unique_ptr<Examiner> examiner = make_examiner(request);
  if (!examiner->has_reference()) throw Error("only regex, ltl and arith have a reference");
  const std::string path = request.file.value_or("-");
  detail::LineReader lines(path, limits::file_bytes);
  LineWriter out;
  Status status = Status::done;
  std::size_t number = 0;
  const auto place = [&] {
    return detail::name_of_file(path) + ": line " + std::to_string(number) + ": ";
  };
  const detail::WarningScope placing(
      [&](const detail::Warning& warning) { detail::warn({place() + warning.reason}); });
  while (const std::optional<std::string> line = lines.next([&] { out.flush(); })) {
    ++number;
    const std::string_view question = detail::trim(*line);
    if (question.empty()) continue;
    try {
      out.text() += reply_to(question, language, *examiner);
    } catch (const Error& error) {
      tell(place() + error.what());
      out.text() += line_of({{"error", error.what()}});
      status = Status::bad_input;
    }
    out.text() += '\n';
  }
  out.flush();
  return status;
}

}  // namespace rapidtree::cli
