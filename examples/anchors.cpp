// A faulty matcher, caught. This suite fails on purpose.
#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>
#include <re2/re2.h>

#include <rapidtree/rapidcheck.hpp>
namespace rt = rapidtree;

// Do ^ and $ round a pattern make a search match the whole text?
RC_GTEST_PROP(Anchors, MatchTheWholeText, (const rt::Regex& regex)) {
  const std::string text = *rt::gen::input_for(regex);
  RC_ASSERT(RE2::PartialMatch(text, "^" + regex.str() + "$") == regex.matches(text));
}
