// A user's harness, kept running. Questions go to it in batches, so that it works while we prepare
// the next.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "adapters/harness/protocol.hpp"
#include "gens/check/outcome.hpp"
#include "gens/system/descriptor.hpp"
#include "gens/system/interrupts.hpp"
#include "gens/system/program.hpp"

namespace rapidtree::detail {

struct Reply {
  std::string line;
  std::optional<RunOutcome> death{};  // in place of a line
};

class Harness {
 public:
  /// `greeting` is a question that any harness answers. It is asked alone after each start, which
  /// tells a harness that is broken or does not flush from an engine that crashes or hangs.
  Harness(std::vector<std::string> command, std::chrono::milliseconds timeout,
          std::string greeting);

  /// Starts to send `count` questions, each a line.
  void post(std::string questions, std::size_t count);
  /// Their replies. If the harness dies, that is the last, and the next `post` starts it anew.
  std::vector<Reply> collect();

  /// Closes its input and ends it; the next `post` starts it anew. Throws an Error if it turns out
  /// to have written a reply too many.
  void finish();

  /// The reply in one of its lines; or else it throws an Error that quotes the line.
  Json reply_in(const std::string& line, const std::string& question) const;
  [[noreturn]] void refuse_reply(const std::string& line, const std::string& question,
                                 const Error& cause) const;

 private:
  std::string name() const;
  [[noreturn]] void refuse_extra(std::string_view lines) const;
  void start();
  void wait_until_it_reads();
  void send_what_fits();
  std::optional<std::string> next_line(std::chrono::milliseconds time);
  RunOutcome end();

  std::vector<std::string> command_;
  std::string greeting_;
  std::chrono::milliseconds timeout_;
  ChildPolicy policy_;
  std::optional<Feed> input_;
  std::unique_ptr<Program> program_;
  std::string first_line_;
  std::string unsent_;
  std::size_t sent_ = 0;  // bytes of it
  std::size_t read_ = 0;  // bytes of the program's output
  std::size_t awaited_ = 0;
};

}  // namespace rapidtree::detail
