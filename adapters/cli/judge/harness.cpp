#include "adapters/cli/judge/harness.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <array>
#include <cerrno>

#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/system/descriptor.hpp"

namespace rapidtree::cli {

using namespace std::chrono_literals;

Harness::Harness(const Request& request, std::vector<std::string> command, std::string greeting)
    : command_(std::move(command)),
      greeting_(std::move(greeting)),
      timeout_(timeout_of(request).value_or(2s)),
      policy_(interruptible_policy()) {}

std::string Harness::name() const {
  return "the harness " + detail::quote(detail::join(command_, " "));
}

void Harness::start() {
  std::array<int, 2> ends{};
  if (pipe2(ends.data(), O_CLOEXEC) != 0) detail::throw_system_error("cannot make a pipe");
  const detail::Descriptor reading(ends[0]);
  input_.reset(ends[1]);
  fcntl(input_.get(), F_SETFL, O_NONBLOCK);
  fcntl(input_.get(), F_SETPIPE_SZ, 1 << 20);  // room for a whole batch, where the system allows
  program_ = std::make_unique<detail::Program>(command_, reading.get(), 0, policy_);
  unsent_ = greeting_;
  sent_ = read_ = 0;
  constexpr auto start_up = 5s;
  if (next_line(timeout_ + start_up)) return;

  const bool has_part_of_a_line = !program_->output().empty();
  const detail::RunOutcome failure = end();
  std::string why = "it " + failure.description();
  if (failure.kind == detail::RunOutcome::Kind::timed_out) {
    why = has_part_of_a_line ? "end each reply with a newline, and flush the output"
                             : "does it flush its output after each line?";
  }
  throw Error(name() + " gave no reply to its first question, " +
              std::string(detail::trim(greeting_)) + "; " + why +
              (failure.last_words.empty() ? "" : "\n" + failure.last_words));
}

void Harness::send_what_fits() {
  if (sent_ == unsent_.size()) return;
  const ssize_t count = write(input_.get(), unsent_.data() + sent_, unsent_.size() - sent_);
  if (count > 0) sent_ += static_cast<std::size_t>(count);
  if (count < 0 && errno == EPIPE) sent_ = unsent_.size();
}

std::optional<std::string> Harness::next_line(std::chrono::milliseconds time) {
  std::string& output = program_->output();
  const auto has_line = [&] {
    send_what_fits();
    return output.find('\n', read_) != std::string::npos;
  };
  while (true) {
    // While there is more to send, the wait also ends when all is sent, and then goes on without.
    const bool is_sending = sent_ < unsent_.size();
    const auto is_satisfied = [&] { return has_line() || (is_sending && sent_ == unsent_.size()); };
    const auto outcome = program_->child().wait(time, is_satisfied, is_sending ? input_.get() : -1);
    throw_if_interrupted();
    if (!has_line()) {
      if (outcome != detail::Child::Wait::satisfied) return std::nullopt;
      continue;
    }
    const std::size_t start = std::exchange(read_, output.find('\n', read_) + 1);
    std::string line = output.substr(start, read_ - start - 1);
    if (detail::space_length(line) < line.size()) return line;
  }
}

detail::RunOutcome Harness::end() {
  program_->output().erase(0, read_);
  const std::unique_ptr<detail::Program> program = std::move(program_);
  ProgramRun run = program->end();
  if (run.finished()) run.ending.kind = Ending::Kind::exited;  // before it had replied
  return {run, {}};
}

void Harness::post(std::string questions, std::size_t count) {
  awaited_ = count;
  if (count == 0) return;
  if (!program_) start();
  program_->output().erase(0, std::exchange(read_, 0));
  if (const std::string_view extra = detail::trim(program_->output()); !extra.empty()) {
    throw Error(name() + " wrote more lines than it was asked questions: " + detail::quote(extra) +
                "; write anything else to standard error");
  }
  program_->errors().clear();
  unsent_ = std::move(questions);
  sent_ = 0;
  send_what_fits();
}

std::vector<Reply> Harness::collect() {
  std::vector<Reply> replies;
  replies.reserve(awaited_);
  while (replies.size() < awaited_) {
    std::optional<std::string> line = next_line(timeout_);
    if (!line) {
      replies.push_back({"", end()});
      break;
    }
    replies.push_back({std::move(*line)});
  }
  return replies;
}

}  // namespace rapidtree::cli
