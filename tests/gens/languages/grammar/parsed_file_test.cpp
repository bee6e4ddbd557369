#include "gens/languages/grammar/parsed_file.hpp"

#include <gtest/gtest.h>

#include <rapidtree/error.hpp>
#include <rapidtree/shrink.hpp>

#include "gens/base/warning.hpp"
#include "tests/gens/languages/grammar/grammars.hpp"

namespace grammars {
namespace {

using namespace std::string_literals;
using rt::detail::ParsedFile;

struct Read {
  Read(const rt::Language& language, const std::string& bytes) {
    const rt::detail::WarningScope scope(
        [&](const auto& each) { warnings.push_back(each.reason); });
    file = ParsedFile::of(language, bytes, ParsedFile::Leniency::opaque_pieces);
    EXPECT_EQ(file->bytes_of(language.str(file->tree)), bytes);
  }

  std::optional<ParsedFile> file;
  std::vector<std::string> warnings;
};

const rt::Language& json() {
  static const rt::Language language = rt::load_grammar(EXAMPLES "/grammars/Json.g4");
  return language;
}

TEST(ParsedFile, AnyEncodingAndLineEndComesBackAsItWas) {
  const rt::Tree clean = json().parse("[\"\u00e9\",\n1]");
  for (const std::string& bytes : {"\xEF\xBB\xBF[\"\u00e9\",\r\n1]"s, "[\"\xE9\",\n1]"s,
                                   "\xFF\xFE[\0\"\0\xE9\0\"\0,\0\r\0\n\0\x31\0]\0"s}) {
    const Read read(json(), bytes);
    EXPECT_EQ(read.file->tree, clean);
    EXPECT_TRUE(read.warnings.empty());
  }
}

TEST(ParsedFile, AGrammarMayNeedItsCarriageReturns) {
  EXPECT_TRUE(
      Read(grammar_of(R"(s : (A '\r\n')+ EOF ; A : [a-z]+ ;)"), "ab\r\ncd\r\n").warnings.empty());
}

TEST(ParsedFile, AFileWithoutThePreludeStaysWithout) {
  const rt::Language language = grammar_of("s : 'a'+ EOF ;", "prelude <\nending >");
  EXPECT_EQ(Read(language, "aa").file->tree, Read(language, "<aa>").file->tree);
}

TEST(ParsedFile, WhatTheGrammarLacksIsKeptWithOneWarning) {
  const std::string text =
      R"({"list": [1, 2, NaN, 3, 4, 5], "more": true, "call": f(1, [2]), "last": "entry"})";
  const Read read(json(), text);
  ASSERT_EQ(read.warnings.size(), 1U);
  EXPECT_NE(read.warnings[0].find("as are 1 more"), std::string::npos) << read.warnings[0];
  EXPECT_THROW(ParsedFile::of(json(), text, ParsedFile::Leniency::strict), rt::ParseError);
  const auto smallest_with = [&](const std::string& needle) {
    return json().str(rt::shrink(read.file->tree, [&](const rt::Tree& tree) {
      return json().str(tree).find(needle) != std::string::npos;
    }));
  };
  EXPECT_EQ(smallest_with("true"), "true");
  EXPECT_EQ(smallest_with("NaN"), "[null, NaN,null]");
}

TEST(ParsedFile, AStrayOrOpenBracketIsOpaqueToo) {
  const rt::Language calls =
      grammar_of("s : (A '(' s ')' | A ';')* ; A : [a-z] ; WS : ' ' -> skip ;");
  for (const char* text : {"a; b(c;) ) d; e; f;", "a; b; c; d; e(f;", "a; b; c; d; e"})
    EXPECT_EQ(Read(calls, text).warnings.size(), 1U) << text;
}

TEST(ParsedFile, AnUnknownStatementGoesWithItsIndentedBlock) {
  const rt::Language blocks = rt::load_grammar(EXAMPLES "/grammars/Blocks.g4");
  const Read read(blocks,
                  "if first:\n  pass\n  try!:\n    a = 1\n  second = third + 1\nlast = 2\n");
  EXPECT_EQ(read.warnings.size(), 1U);
}

TEST(ParsedFile, AFileOfAnotherLanguageIsRefused) {
  EXPECT_THROW(Read(json(), "int main() { return 1; }"), rt::ParseError);
}

}  // namespace
}  // namespace grammars
