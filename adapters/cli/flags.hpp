// Every option of the command line, with its help.
#pragma once

#include <string>
#include <vector>

namespace rapidtree::cli {

/// An option that means something else in another command has one of these for each meaning.
struct Flag {
  /// Whether that LANGUAGE takes it; "" stands for none.
  bool is_for(const std::string& language) const;

  const char* name;
  const char* value;     // its placeholder in the help; null for a switch
  const char* commands;  // those that take it, separated by spaces; "" for all
  const char* owner;     // the one LANGUAGE that it is for, "built-in", or ""
  const char* help;      // in lines of at most 70 characters
};

const std::vector<Flag>& flags();
bool names_a_grammar(const std::string& language);

}  // namespace rapidtree::cli
