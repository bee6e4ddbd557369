// The command `answer`. It replies as a harness does, one line for each question and as soon as it
// has read it.
#include <rapidtree/limits.hpp>

#include "adapters/cli/commands.hpp"
#include "adapters/cli/options.hpp"
#include "adapters/cli/output.hpp"
#include "adapters/harness/json_lines.hpp"
#include "gens/base/text.hpp"
#include "gens/base/warning.hpp"
#include "gens/system/text_file.hpp"

namespace rapidtree::cli {

using namespace detail;

Status run_answer(const Request& request) {
  const Language language = require_language(request);
  const std::unique_ptr<Reference> reference = make_reference(request);
  if (!reference->has_reference())
    throw Error("rapidtree knows the right answers only for regex, ltl and arith");
  const std::string path = request.file.value_or("-");
  LineReader lines(path, limits::file_bytes);
  LineWriter out;
  Status status = Status::done;
  std::size_t number = 0;
  const auto location = [&] {
    return name_of_file(path) + ": line " + std::to_string(number) + ": ";
  };
  const WarningScope locating([&](const Warning& warning) { warn({location() + warning.reason}); });
  while (const std::optional<std::string> line = lines.next([&] { out.flush(); })) {
    ++number;
    const std::string_view question = trim(*line);
    if (question.empty()) continue;
    try {
      out.text() += reply_to(question, language, *reference);
    } catch (const Error& error) {
      tell(location() + error.what());
      out.text() += error_reply(error.what());
      status = Status::bad_input;
    }
    out.text() += '\n';
  }
  out.flush();
  return status;
}

}  // namespace rapidtree::cli
