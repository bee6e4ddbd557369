// Files of a language to learn from. docs/samples.md is the manual.
#pragma once

#include <string>
#include <vector>

#include <rapidtree/language.hpp>

namespace rapidtree {

class Samples {
 public:
  /// Reads a file, or every file in a folder and below it whose name does not start with a dot. A
  /// file of a grammar is one text; any other has one a line, in the language's default dialect.
  /// One warning counts and names those that cannot be read. Throws an Error if none can.
  Samples(const Language& language, const std::string& path);

  const Language& language() const { return language_; }
  /// Each distinct one once, in an order that depends on their contents alone.
  const std::vector<Tree>& trees() const { return trees_; }

 private:
  Language language_;
  std::vector<Tree> trees_;
};

}  // namespace rapidtree
