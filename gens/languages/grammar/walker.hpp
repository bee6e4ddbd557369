// Random walks through a lexer's network, which spell texts that its rules match.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include <rapidtree/random.hpp>

#include "gens/languages/grammar/lexer.hpp"

namespace rapidtree::detail::g4 {

class Walker {
 public:
  enum class Manner {
    shortest,  ///< with the first letter or digit that fits
    plain,     ///< short, and of letters and digits where it may be
    unusual,   ///< longer, with signs and characters outside ASCII
  };

  enum class CarriageReturns { never, allowed };

  Walker(const Network& network, CarriageReturns carriage_returns);

  /// From that entry, and on through others for as long as they say `more`. Nothing at a dead end.
  std::optional<std::string> walk(const Random& random, std::size_t entry, Manner manner) const;

 private:
  bool is_writable(char32_t code) const;
  bool spell(const Random& random, Network::StateId start, Manner manner, std::string& text) const;

  const Network& network_;
  CarriageReturns carriage_returns_;
  std::vector<std::size_t> steps_to_end_;  // of its rule, for each state
  std::vector<std::vector<std::size_t>> entries_of_mode_;
};

}  // namespace rapidtree::detail::g4
