#include "adapters/cli/oracle.hpp"

#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <fstream>

#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/system/atomic_file.hpp"
#include "gens/system/child.hpp"
#include "gens/system/descriptor.hpp"

namespace rapidtree::cli {
namespace {

detail::StopFlag caught_signal = 0;

extern "C" void note_signal(int number) { caught_signal = number; }

std::chrono::milliseconds timeout_of(const Request& request) {
  constexpr double longest = 1e9;
  const std::optional<double> seconds =
      request.has("--timeout") ? detail::to_number<double>(request.text("--timeout")) : longest;
  if (!seconds || !(*seconds > 0 && *seconds <= longest)) {
    throw Error("--timeout takes a positive number of seconds, not " +
                detail::quote(request.text("--timeout")));
  }
  return std::chrono::milliseconds(std::llround(std::ceil(*seconds * 1000)));
}

std::shared_ptr<regex_t> compile(const std::string& pattern) {
  auto compiled = std::make_unique<regex_t>();
  if (const int code =
          regcomp(compiled.get(), pattern.c_str(), REG_EXTENDED | REG_NOSUB | REG_NEWLINE)) {
    std::array<char, 128> reason{};
    regerror(code, compiled.get(), reason.data(), reason.size());
    throw Error("--match: " + detail::quote(pattern) + " is not a regex: " + reason.data());
  }
  return {compiled.release(), [](regex_t* each) {
            regfree(each);
            delete each;
          }};
}

// A process that left the command's group becomes our child when its parent ends.
void end_strays() {
  for (bool found = true; found;) {
    found = false;
    std::ifstream children("/proc/thread-self/children");
    for (pid_t child = 0; children >> child;) {
      if (kill(child, SIGKILL) == 0) found = waitpid(child, nullptr, 0) == child || found;
    }
  }
}

}  // namespace

Oracle::Oracle(const Request& request) : command_(request.command), budget_{timeout_of(request)} {
  if (command_.empty()) throw Error("give the command to run after --");
  if (request.has("--match")) match_ = compile(request.text("--match"));
  for (std::string& argument : command_) {
    for (std::size_t at = 0; (at = argument.find("{}", at)) != std::string::npos;
         at += file_.native().size()) {
      if (file_.empty()) {
        std::string folder = std::filesystem::temp_directory_path() / "rapidtree-XXXXXX";
        if (mkdtemp(folder.data()) == nullptr)
          detail::throw_system_error("cannot make a temporary folder");
        // Some programs go by the extension.
        file_ = folder + "/expression" +
                std::filesystem::path(request.file.value_or("")).extension().string();
      }
      argument.replace(at, 2, file_.native());
    }
  }
  prctl(PR_SET_CHILD_SUBREAPER, 1);
  for (const int number : {SIGINT, SIGTERM, SIGHUP}) std::signal(number, note_signal);
}

Oracle::~Oracle() {
  std::error_code ignored;
  if (!file_.empty()) std::filesystem::remove_all(file_.parent_path(), ignored);
}

bool Oracle::matches(const std::string& output) const {
  std::string text = output;
  std::replace(text.begin(), text.end(), '\0', '\n');
  return regexec(match_.get(), text.c_str(), 0, nullptr, 0) == 0;
}

std::optional<Ending> Oracle::failure_on(const std::string& text) {
  ++runs_;
  if (!file_.empty()) {
    std::filesystem::remove(file_);
    detail::create_file(file_, text + "\n");
  }
  const ProgramRun run =
      detail::run_program(command_, file_.empty() ? text + "\n" : "", budget_, &caught_signal);
  end_strays();
  if (caught_signal != 0) throw Interrupted{caught_signal};
  if (run.finished() || (match_ && !matches(run.output) && !matches(run.errors)))
    return std::nullopt;
  return run.ending;
}

}  // namespace rapidtree::cli
