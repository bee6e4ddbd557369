// The engines that C++ can call, as one harness:
//     rapidtree check regex --full --dialect re2 --judge -- cxx_engines re2
#include <re2/re2.h>
#include <regex.h>

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>

#include <functional>
#include <iostream>
#include <map>

#include <nlohmann/json.hpp>

#include "../regex_engines.hpp"

namespace {

using engines::Answer;
using Text = const std::string&;

Answer google_re2(Text pattern, Text /*flags*/, Text text) {
  const RE2 compiled(pattern, RE2::Quiet);
  if (!compiled.ok()) throw std::runtime_error(compiled.error());
  std::vector<re2::StringPiece> groups(
      static_cast<std::size_t>(compiled.NumberOfCapturingGroups()) + 1);
  if (!compiled.Match(text, 0, text.size(), RE2::UNANCHORED, groups.data(),
                      static_cast<int>(groups.size())))
    return {};
  return engines::match_of(groups.size(), [&](std::size_t i) {
    const long start = groups[i].data() == nullptr ? -1 : groups[i].data() - text.data();
    return std::pair(start, start + static_cast<long>(groups[i].size()));
  });
}

template <std::uint32_t Options, bool WithJit>
Answer pcre2(Text pattern, Text /*flags*/, Text text) {
  int error = 0;
  PCRE2_SIZE offset = 0;
  const std::shared_ptr<pcre2_code> code(
      pcre2_compile(reinterpret_cast<PCRE2_SPTR>(pattern.data()), pattern.size(),
                    PCRE2_UTF | Options, &error, &offset, nullptr),
      pcre2_code_free);
  if (!code) throw std::runtime_error("error " + std::to_string(error));
  if (WithJit && pcre2_jit_compile(code.get(), PCRE2_JIT_COMPLETE) != 0)
    throw std::runtime_error("no JIT");
  const std::shared_ptr<pcre2_match_data> data(
      pcre2_match_data_create_from_pattern(code.get(), nullptr), pcre2_match_data_free);
  const int result = pcre2_match(code.get(), reinterpret_cast<PCRE2_SPTR>(text.data()), text.size(),
                                 0, 0, data.get(), nullptr);
  if (result == PCRE2_ERROR_NOMATCH) return {};
  if (result < 0) throw engines::GaveUp();
  const PCRE2_SIZE* ends = pcre2_get_ovector_pointer(data.get());
  return engines::match_of(pcre2_get_ovector_count(data.get()), [&](std::size_t i) {
    return std::pair(static_cast<long>(ends[2 * i]), static_cast<long>(ends[2 * i + 1]));
  });
}

Answer glibc(Text pattern, Text flags, Text text) {
  const int icase = engines::has(flags, 'i') ? REG_ICASE : 0;
  const int newline = engines::has(flags, 'm') ? REG_NEWLINE : 0;
  regex_t compiled;
  if (regcomp(&compiled, pattern.c_str(), REG_EXTENDED | icase | newline) != 0)
    throw std::runtime_error("regcomp refuses it");
  const std::unique_ptr<regex_t, void (*)(regex_t*)> owner(&compiled, regfree);
  std::vector<regmatch_t> spans(compiled.re_nsub + 1);
  if (regexec(&compiled, text.c_str(), spans.size(), spans.data(), 0) != 0) return {};
  return engines::match_of(spans.size(), [&](std::size_t i) {
    return std::pair<long, long>(spans[i].rm_so, spans[i].rm_eo);
  });
}

using Engine = std::function<Answer(Text, Text, Text)>;

const std::map<std::string, Engine> all{
    {"re2", google_re2},
    {"pcre2", pcre2<0, false>},
    {"pcre2-jit", pcre2<0, true>},
    // A difference that this does not show lies in one of PCRE2's own optimisations.
    {"pcre2-plain",
     pcre2<PCRE2_NO_AUTO_POSSESS | PCRE2_NO_START_OPTIMIZE | PCRE2_NO_DOTSTAR_ANCHOR, false>},
    {"boost", engines::boost_perl},
    {"std",
     [](Text p, Text f, Text t) { return engines::standard(std::regex::ECMAScript, p, f, t); }},
    {"std-extended",
     [](Text p, Text f, Text t) { return engines::standard(std::regex::extended, p, f, t); }},
    {"glibc", glibc},
};

}  // namespace

int main(int argc, char** argv) {
  if (argc != 2 || all.count(argv[1]) == 0) {
    std::cerr << "Give one of these engines:\n";
    for (const auto& each : all) std::cerr << "  " << each.first << "\n";
    return 2;
  }
  for (std::string line; std::getline(std::cin, line);) {
    const nlohmann::json question = nlohmann::json::parse(line);
    try {
      const Answer answer =
          all.at(argv[1])(question["text"], question.value("flags", ""), question["input"]);
      std::cout << "{\"answer\":" << answer << "}" << std::endl;
    } catch (const engines::GaveUp&) {
      std::cout << R"({"skip":"the engine gave up"})" << std::endl;
    } catch (const std::exception& error) {
      std::cout << nlohmann::json{{"error", error.what()}} << std::endl;
    }
  }
}
