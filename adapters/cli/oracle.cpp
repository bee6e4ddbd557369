#include "adapters/cli/oracle.hpp"

#include <cstdlib>

#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/system/atomic_file.hpp"
#include "gens/system/descriptor.hpp"
#include "gens/system/program.hpp"

namespace rapidtree::cli {
namespace {

// Its path is absolute, since the command may change its own folder.
std::filesystem::path make_temporary_folder() {
  const char* chosen = std::getenv("TMPDIR");
  const std::string parent = chosen != nullptr && *chosen != '\0' ? chosen : "/tmp";
  std::string folder = std::filesystem::absolute(parent) / "rapidtree-XXXXXX";
  if (mkdtemp(folder.data()) == nullptr) {
    detail::throw_system_error("cannot make a temporary folder in " + detail::quote(parent) +
                               " (set TMPDIR to another place)");
  }
  return folder;
}

}  // namespace

Oracle::Oracle(const Request& request)
    : budget_{timeout_of(request).value_or(std::chrono::milliseconds::max())},
      policy_(interruptible_policy()) {
  if (request.command.empty()) throw Error("give the command to run after --");
  try {
    if (request.has("--match")) match_.emplace(request.text("--match"));
  } catch (const Error& error) {
    throw Error(std::string("--match: ") + error.what());
  }
  for (const std::string& argument : request.command) {
    command_.push_back(with_file(argument, request));
  }
}

Oracle::~Oracle() {
  std::error_code ignored;
  if (!file_.empty()) std::filesystem::remove_all(file_.parent_path(), ignored);
}

// {} becomes the file's path, and {{}} becomes {}.
std::string Oracle::with_file(std::string_view argument, const Request& request) {
  std::string result;
  while (!argument.empty()) {
    if (detail::starts_with(argument, "{{}}")) {
      result += "{}";
      argument.remove_prefix(4);
    } else if (detail::starts_with(argument, "{}")) {
      // Some programs go by the extension.
      const std::filesystem::path original = request.file.value_or("");
      if (file_.empty()) file_ = make_temporary_folder() / "expression" += original.extension();
      result += file_.native();
      argument.remove_prefix(2);
    } else {
      result += argument[0];
      argument.remove_prefix(1);
    }
  }
  return result;
}

std::optional<Failure> Oracle::failure_on(const std::string& text) {
  ++runs_;
  if (!file_.empty()) {
    std::filesystem::remove(file_);
    detail::create_file(file_, text + "\n");
  }
  const ProgramRun run =
      detail::run_program(command_, file_.empty() ? text + "\n" : "", budget_, policy_);
  throw_if_interrupted();
  if (run.finished()) return std::nullopt;
  if (match_ && !match_->occurs_in(run.output) && !match_->occurs_in(run.errors)) {
    ++passed_over_;
    return std::nullopt;
  }
  Failure failure = failure_of(run);
  if (match_) failure.kind.reset();  // the user has said what makes it the same failure
  return failure;
}

}  // namespace rapidtree::cli
