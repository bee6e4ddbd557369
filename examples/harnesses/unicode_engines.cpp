// Oniguruma and ICU, as one harness. Both are always in a Unicode mode, and near to PCRE2 in
// syntax:
//     rapidtree check regex --full --with unicode --dialect pcre2 --judge -- unicode_engines icu
//
// Oniguruma also exports regcomp, so it must stay out of the harness that tests glibc's.
#define ONIG_ESCAPE_UCHAR_COLLISION  // ICU has a UChar too
#include <oniguruma.h>
#include <unicode/regex.h>

#include <iostream>
#include <memory>

#include <nlohmann/json.hpp>

namespace {

using Json = nlohmann::json;

Json span(long start, long end) { return start < 0 ? Json() : Json{start, end}; }

Json oniguruma(const std::string& pattern, const std::string& text) {
  const auto* source = reinterpret_cast<const OnigUChar*>(pattern.data());
  OnigRegex compiled = nullptr;
  const int status = onig_new(&compiled, source, source + pattern.size(), ONIG_OPTION_CAPTURE_GROUP,
                              ONIG_ENCODING_UTF8, ONIG_SYNTAX_PERL_NG, nullptr);
  if (status != ONIG_NORMAL) return {{"error", status}};
  const std::shared_ptr<OnigRegexType> owner(compiled, onig_free);
  const std::shared_ptr<OnigRegion> region(onig_region_new(),
                                           [](OnigRegion* each) { onig_region_free(each, 1); });
  const auto* first = reinterpret_cast<const OnigUChar*>(text.data());
  const OnigUChar* end = first + text.size();
  const int found = onig_search(compiled, first, end, first, end, region.get(), ONIG_OPTION_NONE);
  if (found < ONIG_MISMATCH) return {{"skip", "the engine gave up"}};
  Json spans;
  for (int i = 0; found >= 0 && i < region->num_regs; ++i)
    spans.push_back(span(region->beg[i], region->end[i]));
  return {{"answer", spans}};
}

Json icu_regex(const std::string& pattern, const std::string& text) {
  UErrorCode status = U_ZERO_ERROR;
  const icu::UnicodeString subject = icu::UnicodeString::fromUTF8(text);
  icu::RegexMatcher matcher(icu::UnicodeString::fromUTF8(pattern), subject, UREGEX_UNIX_LINES,
                            status);
  if (status > U_ZERO_ERROR) return {{"error", u_errorName(status)}};
  matcher.setTimeLimit(100, status);
  const bool has_matched = matcher.find(status) != 0;
  if (status > U_ZERO_ERROR) return {{"skip", u_errorName(status)}};
  Json spans;
  for (int i = 0; has_matched && i <= matcher.groupCount(); ++i)
    spans.push_back(span(matcher.start(i, status), matcher.end(i, status)));
  return {{"answer", spans}, {"units", "utf-16"}};
}

}  // namespace

int main(int argc, char** argv) {
  const std::string engine = argc == 2 ? argv[1] : "";
  if (engine != "oniguruma" && engine != "icu") {
    std::cerr << "Give one of these engines: oniguruma, icu\n";
    return 2;
  }
  OnigEncoding encoding = ONIG_ENCODING_UTF8;
  onig_initialize(&encoding, 1);
  const std::string verbs = "(*UTF)(*UCP)";
  for (std::string line; std::getline(std::cin, line);) {
    const Json question = Json::parse(line);
    const std::string text = question["text"];
    Json reply{{"skip", "this engine has no ASCII mode"}};
    if (text.rfind(verbs, 0) == 0)
      reply =
          (engine == "icu" ? icu_regex : oniguruma)(text.substr(verbs.size()), question["input"]);
    std::cout << reply << std::endl;
  }
}
