// A child that is another program.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "gens/system/child.hpp"

namespace rapidtree::detail {

class Program {
 public:
  /// Starts `command[0]`, found on PATH, with the descriptor `input` as its standard input.
  Program(std::vector<std::string> command, int input, std::size_t memory_bytes,
          ChildPolicy policy);

  Child& child() { return child_; }
  /// What it has written so far; the caller may take from it.
  std::string& output() { return output_.received; }
  std::string& errors() { return errors_.received; }

  /// Ends it. Throws an Error if it never started.
  ProgramRun end();

 private:
  [[noreturn]] void become(int input, std::size_t memory_bytes, const char* folder);

  std::vector<std::string> command_;
  std::vector<char*> arguments_;
  Channel output_;
  Channel errors_;
  Channel start_error_;  // errno, as one byte
  Child child_;
};

ProgramRun run_program(const std::vector<std::string>& command, std::string_view input,
                       const Budget& budget, ChildPolicy policy);

}  // namespace rapidtree::detail
