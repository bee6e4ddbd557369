// Fuzzes the reader of grammars and of their settings, and draws from what it accepts.
#include <rapidtree/error.hpp>
#include <rapidtree/libfuzzer.hpp>
#include <rapidtree/sampler.hpp>

#include "gens/base/warning.hpp"
#include "gens/languages/grammar/grammar.hpp"
#include "gens/system/text_file.hpp"

namespace detail = rapidtree::detail;

// What follows the first `%%` is the settings.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const detail::WarningScope quiet(detail::WarningScope::ignore);
  try {
    const std::string text = detail::decode_text(detail::as_text(data, size));
    const std::size_t end = std::min(text.find("%%"), text.size());
    const auto settings =
        detail::g4::read_settings(text.substr(std::min(end + 2, text.size())), "settings");
    const rapidtree::Language language = detail::g4::language_of(
        "G.g4", "", settings, [&](const std::string&) { return text.substr(0, end); });
    const detail::SignatureData& signature = detail::data_of(language.signature());
    if (signature.constraint.ties->settles(signature, 0))
      return 0;  // it may reject trees for seconds
    const rapidtree::Sampler sampler(language.signature(), rapidtree::Options().nodes(1, 20));
    language.parse(language.str(sampler(rapidtree::Rng(1))));
  } catch (const rapidtree::Error&) {  // a refusal is a right answer
  }
  return 0;
}
