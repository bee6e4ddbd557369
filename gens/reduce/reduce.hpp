// A text and a test in, smaller texts out. Nothing here knows of processes.
#pragma once

#include <string>
#include <vector>

#include <rapidtree/language.hpp>
#include <rapidtree/options.hpp>

namespace rapidtree::detail {

class TextTest {
 public:
  virtual ~TextTest() = default;

  virtual bool still_fails(const std::string& text) = 0;
  /// The last text that did.
  virtual const std::string& best() const = 0;

  /// How many texts it can try at once. It is shown them first, which must change no result.
  virtual std::size_t jobs() const { return 1; }
  virtual void look_ahead(const std::vector<std::string>& /*texts*/) {}
};

/// `tree` is that of the best text, in the language's default dialect.
void reduce_by_tree(const Tree& tree, const Language& language, const Options& options,
                    TextTest& test);

/// For a text that has no tree.
void reduce_by_lines_and_tokens(TextTest& test);

}  // namespace rapidtree::detail
