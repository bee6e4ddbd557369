// Random walks through a lexer's network, which spell texts that its rules match.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include <rapidtree/random.hpp>

#include "gens/languages/grammar/lexer.hpp"

namespace rapidtree::detail::g4 {

/// The characters that a walk may write.
enum class Alphabet {
  familiar,  ///< no carriage return, and of a Unicode property only its members in common scripts
  whole,     ///< all that a text file can hold
  bytes,     ///< from U+0000 to U+00FF
};

class Walker {
 public:
  enum class Manner {
    shortest,  ///< with the first letter or digit that fits
    plain,     ///< short, and of letters and digits where it may be
    unusual,   ///< longer, with signs and characters outside ASCII
  };

  Walker(const Network& network, Alphabet alphabet);

  /// From that entry, and on through others for as long as they say `more`. Nothing at a dead end.
  std::optional<std::string> walk(const Random& random, std::size_t entry, Manner manner) const;

 private:
  CharSet letters_of(const Network::State& state) const;
  bool is_writable(char32_t code) const;
  bool spell(const Random& random, Network::StateId start, Manner manner, std::string& text) const;

  const Network& network_;
  Alphabet alphabet_;
  std::vector<CharSet> letters_;           // for each state, as is the next
  std::vector<std::size_t> steps_to_end_;  // of its rule
  std::vector<std::vector<std::size_t>> entries_of_mode_;
};

}  // namespace rapidtree::detail::g4
