#include "adapters/harness/harness.hpp"

#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"

namespace rapidtree::detail {

using namespace std::chrono_literals;

Harness::Harness(std::vector<std::string> command, std::chrono::milliseconds timeout,
                 std::string greeting)
    : command_(std::move(command)),
      greeting_(std::move(greeting)),
      timeout_(timeout),
      policy_(interruptible_policy()) {}

std::string Harness::name() const { return "the harness " + quote(join(command_, " ")); }

void Harness::start() {
  input_.emplace();
  program_ = std::make_unique<Program>(command_, input_->reading.get(), 0, policy_);
  input_->reading.reset();
  unsent_ = greeting_;
  sent_ = read_ = 0;
  wait_until_it_reads();
  constexpr auto start_up = 5s;
  if (const std::optional<std::string> line = next_line(timeout_ + start_up)) {
    first_line_ = *line;
    reply_in(first_line_, greeting_);
    return;
  }

  const bool has_part_of_a_line = !program_->output().empty();
  const RunOutcome outcome = end();
  std::string why = "it " + outcome.description();
  if (outcome.kind == RunOutcome::Kind::timed_out) {
    why = has_part_of_a_line ? "end each reply with a newline, and flush the output"
                             : "does it flush its output after each line? If it is only slow, "
                               "raise --timeout";
  }
  throw Error(name() + " gave no reply to its first question, " + std::string(trim(greeting_)) +
              "; " + why + (outcome.last_words.empty() ? "" : "\n" + outcome.last_words));
}

// While its first question lies unread in the pipe, it is still starting.
void Harness::wait_until_it_reads() {
  constexpr auto longest_start = 120s;
  send_what_fits();
  const auto has_started = [&] { return !program_->output().empty() || input_->is_drained(); };
  program_->child().wait(longest_start, has_started);
}

Json Harness::reply_in(const std::string& line, const std::string& question) const {
  try {
    return parse_reply(line);
  } catch (const Error& error) {
    refuse_reply(line, question, error);
  }
}

void Harness::refuse_reply(const std::string& line, const std::string& question,
                           const Error& cause) const {
  throw Error(name() + " replied " + quote(line) + " to " + std::string(trim(question)) + ": " +
              cause.what() +
              "; write one JSON object a line and flush it, and anything else to standard error");
}

void Harness::refuse_extra(std::string_view lines) const {
  throw Error(
      name() +
      " wrote more lines than it was asked questions, so its replies do not match the questions: " +
      quote(lines) + " is left over, and its first line was " + quote(first_line_) +
      "; write anything else to standard error");
}

void Harness::finish() {
  if (!program_) return;
  input_.reset();
  program_->child().wait(timeout_);
  throw_if_interrupted();
  const std::string rest = program_->output().substr(read_);
  end();
  // A harness may say goodbye, but not with a reply.
  for (const char* key : {"\"answer\"", "\"error\"", "\"skip\""}) {
    if (rest.find(key) != std::string::npos) refuse_extra(trim(rest));
  }
}

void Harness::send_what_fits() {
  if (sent_ < unsent_.size()) sent_ += input_->send(std::string_view(unsent_).substr(sent_));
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
    const auto outcome =
        program_->child().wait(time, is_satisfied, is_sending ? input_->writing.get() : -1);
    throw_if_interrupted();
    if (!has_line()) {
      if (outcome != Child::Wait::satisfied) return std::nullopt;
      continue;
    }
    const std::size_t start = std::exchange(read_, output.find('\n', read_) + 1);
    std::string line = output.substr(start, read_ - start - 1);
    if (space_length(line) < line.size()) return line;
  }
}

RunOutcome Harness::end() {
  program_->output().erase(0, read_);
  const std::unique_ptr<Program> program = std::move(program_);
  ProgramRun run = program->end();
  if (run.finished()) run.ending.kind = Ending::Kind::exited;  // before it had replied
  return {run, {}};
}

void Harness::post(std::string questions, std::size_t count) {
  awaited_ = count;
  if (count == 0) return;
  if (!program_) start();
  program_->output().erase(0, std::exchange(read_, 0));
  if (const std::string_view extra = trim(program_->output()); !extra.empty()) refuse_extra(extra);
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

}  // namespace rapidtree::detail
