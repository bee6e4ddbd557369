#include "gens/languages/grammar/framing.hpp"

#include <rapidtree/error.hpp>

#include "gens/base/text.hpp"
#include "gens/base/utf8.hpp"

namespace rapidtree::detail::g4 {

Framing::Framing(const Settings& settings) {
  const Setting* encoding = last_of(settings, Setting::Kind::encoding);
  has_bytes = encoding != nullptr && encoding->texts[0] == "bytes";
  for (const Setting& setting : settings) {
    if (setting.kind == Setting::Kind::prelude) prelude += setting.texts[0];
    if (setting.kind == Setting::Kind::ending) ending += setting.texts[0];
    for (const std::string& text : setting.texts) {
      if (has_bytes && setting.kind != Setting::Kind::lib && !to_latin1(text))
        throw Error(setting.location + "with the encoding bytes, no character may be past U+00FF");
    }
  }
}

std::string Framing::encoded(std::string text) const {
  return has_bytes ? to_latin1(text).value() : std::move(text);
}

std::string Framing::bytes_of(std::string text) const {
  return encoded(prelude.empty() && ending.empty() ? std::move(text) : prelude + text + ending);
}

std::string Framing::text_of(std::string_view bytes) const {
  std::string text = has_bytes ? from_latin1(bytes) : std::string(bytes);
  if (text.size() >= prelude.size() + ending.size() && starts_with(text, prelude) &&
      ends_with(text, ending))
    text.erase(text.size() - ending.size()).erase(0, prelude.size());
  return text;
}

}  // namespace rapidtree::detail::g4
