#include "gens/check/refusals.hpp"

#include <algorithm>
#include <vector>

#include "gens/base/text.hpp"
#include "gens/base/utf8.hpp"

namespace rapidtree::detail {
namespace {

std::string_view telling_line(std::string_view output) {
  constexpr std::size_t most_bytes = 1 << 16;
  const std::vector<std::string_view> lines = split(trim(output.substr(0, most_bytes)), '\n');
  // Lines that quote the source are indented.
  const auto found = std::find_if(lines.begin(), lines.end(), [](std::string_view line) {
    return !line.empty() && !is_space(line[0]) &&
           lower_case(line).find("error") != std::string::npos;
  });
  return trim(found == lines.end() ? lines[0] : *found);
}

// The length of the quotation at the start, or 0.
std::size_t quotation_length(std::u32string_view text) {
  const std::size_t mark = std::u32string_view(U"'\"`\u2018").find(text[0]);
  const std::size_t end =
      mark == std::u32string_view::npos ? mark : text.find(U"'\"`\u2019"[mark], 1);
  return end == std::u32string_view::npos ? 0 : end + 1;
}

}  // namespace

std::string reason_in(std::string_view output) {
  constexpr std::size_t longest_reason = 100;
  std::string_view line = telling_line(output);
  if (const std::size_t space = line.find(' ');
      space != std::string_view::npos && line.find('/') < space)
    line.remove_prefix(space + 1);  // a path, with its line and column
  const std::u32string codes = decode(line);
  std::u32string reason;
  for (std::size_t at = 0; at < codes.size() && reason.size() < longest_reason; ++at) {
    const bool follows_a_word = at > 0 && word_length(encode(codes[at - 1])) != 0;
    const char32_t code = codes[at];
    if (const std::size_t quoted =
            follows_a_word ? 0 : quotation_length({&codes[at], codes.size() - at})) {
      reason += U"'...'";
      at += quoted - 1;
    } else if (code >= U'0' && code <= U'9') {
      if (reason.empty() || reason.back() != U'N') reason += U'N';
    } else {
      reason += code < U' ' || is_surrogate(code) ? U'?' : code;
    }
  }
  return encode(reason);
}

void Refusals::add_refused(const std::string& reason) {
  constexpr std::size_t most_reasons = 10'000;
  ++refused_;
  if (by_reason_.size() < most_reasons || by_reason_.count(reason) != 0) ++by_reason_[reason];
}

std::string Refusals::percent(std::uint64_t count) const {
  const std::uint64_t all = accepted_ + refused_;
  const auto percent = (100 * count + all / 2) / all;
  return percent == 0 && count != 0 ? "<1%" : std::to_string(percent) + "%";
}

std::string Refusals::share() const {
  return accepted_ + refused_ == 0 ? "" : percent(accepted_) + " accepted";
}

std::string Refusals::commonest() const {
  constexpr std::size_t most_listed = 5;
  std::vector<std::pair<std::string, std::uint64_t>> reasons(by_reason_.begin(), by_reason_.end());
  std::stable_sort(reasons.begin(), reasons.end(),
                   [](const auto& a, const auto& b) { return a.second > b.second; });
  reasons.resize(std::min(reasons.size(), most_listed));
  std::string lines;
  for (const auto& [reason, count] : reasons) lines += "  " + percent(count) + " " + reason + "\n";
  return lines;
}

}  // namespace rapidtree::detail
