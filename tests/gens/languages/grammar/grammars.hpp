// Small grammars for tests, and the texts that they give.
#pragma once

#include <set>
#include <string>

#include <rapidtree/grammar.hpp>
#include <rapidtree/sampler.hpp>

#include "tests/support/support.hpp"

namespace grammars {

using Texts = std::set<std::string>;

inline rt::Language grammar_of(const std::string& rules, const std::string& settings = "") {
  const support::TemporaryFolder folder;
  folder.write("G.rapidtree", settings);
  return rt::load_grammar(folder.write("G.g4", "grammar G;\n" + rules));
}

inline std::string tokens_of(const rt::Tree& tree) {
  const std::string names = support::names_of(without_links(tree));
  return names.substr(names.find(' ') + 1);
}

inline Texts texts_of(const rt::Language& language, std::size_t most_tokens) {
  const rt::Sampler sampler(language.signature());
  Texts texts;
  for (std::uint64_t seed = 0; seed < 500; ++seed)
    texts.insert(language.str(sampler.up_to(rt::Rng(seed), most_tokens)));
  return texts;
}

}  // namespace grammars
