// A wrong answer of std::regex, caught. With libstdc++ 12 this suite fails.
#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <regex>

#include <rapidtree/rapidcheck.hpp>
namespace rt = rapidtree;
using Feature = rt::Regex::Feature;

RC_GTEST_PROP(StdRegex, FindsAMatchIfThereIsOne, ()) {
  const auto syntax = rt::RegexOptions().with(Feature::anchors).with(Feature::lookahead);
  const rt::Regex regex = *rt::gen::regex(syntax, rt::Options().nodes(1, 10));
  const std::string text = *rt::gen::input_for(regex);
  RC_ASSERT(std::regex_search(text, std::regex(regex.str())) == regex.search(text).has_value());
}
