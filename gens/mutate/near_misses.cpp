#include "gens/mutate/near_misses.hpp"

#include "gens/base/text.hpp"
#include "gens/base/utf8.hpp"
#include "gens/syntax/notation_data.hpp"
#include "gens/syntax/pattern.hpp"

namespace rapidtree::detail {

NearMisses::NearMisses(const Notation& notation,
                       std::function<bool(const std::string&)> is_malformed)
    : spaces_matter_(data_of(notation).table.spaces_matter),
      is_malformed_(std::move(is_malformed)) {
  std::set<std::string> signs = words_of(data_of(notation).table.spellings);
  signs.insert({"(", ")"});
  if (spaces_matter_) signs.insert({"[", "\\"});
  signs_.assign(signs.begin(), signs.end());
}

// Each is a part of `text`, and the last is the empty one at its end.
std::vector<std::string_view> NearMisses::tokens_in(const std::string& text) const {
  const std::string_view whole = text;
  std::vector<std::string_view> tokens;
  std::size_t offset = 0;
  while (spaces_matter_ && offset < whole.size()) {
    const std::size_t start = offset;
    next_code_point(whole, offset);
    tokens.push_back(whole.substr(start, offset - start));
  }
  for (const std::string& token : tokens_of(whole.substr(offset), false)) {
    offset = whole.find(token, offset) + token.size();
    tokens.push_back(whole.substr(offset - token.size(), token.size()));
  }
  tokens.push_back(whole.substr(whole.size()));
  return tokens;
}

std::optional<std::string> NearMisses::applied(const TokenEdit& edit, const std::string& text,
                                               std::size_t offset) const {
  std::string before = text.substr(0, offset);
  std::string after = text.substr(offset + edit.removed.size());
  if (!spaces_matter_) {  // so that the neighbours do not run together into another token
    before = std::string(trim(before)) + " ";
    after = (edit.added.empty() ? "" : " ") + std::string(trim(after));
  }
  std::string changed = before + edit.added + after;
  if (!spaces_matter_) changed = std::string(trim(changed));
  if (changed.empty() || !is_malformed_(changed)) return std::nullopt;
  return changed;
}

std::optional<std::pair<TokenEdit, std::string>> NearMisses::draw(const Random& random,
                                                                  const std::string& text) const {
  constexpr int attempts = 64;
  const std::vector<std::string_view> tokens = tokens_in(text);
  for (int attempt = 0; attempt < attempts; ++attempt) {
    enum Kind { removal, insertion, replacement, doubling, kinds };
    const std::uint64_t kind = random.below(kinds);
    const std::string_view token = tokens[random.below(tokens.size())];
    TokenEdit edit;
    if (kind == removal || kind == replacement) edit.removed = token;
    if (kind != removal)
      edit.added = kind == doubling ? token : signs_[random.below(signs_.size())];
    const auto offset = static_cast<std::size_t>(token.data() - text.data());
    if (auto changed = applied(edit, text, offset)) return std::pair(edit, std::move(*changed));
  }
  return std::nullopt;
}

std::vector<std::string> NearMisses::all_by(const TokenEdit& edit, const std::string& text) const {
  constexpr std::size_t most = 8;
  std::vector<std::string> texts;
  for (const std::string_view token : tokens_in(text)) {
    if (!edit.removed.empty() && token != edit.removed) continue;
    const auto offset = static_cast<std::size_t>(token.data() - text.data());
    if (auto changed = applied(edit, text, offset)) texts.push_back(std::move(*changed));
    if (texts.size() == most) break;
  }
  return texts;
}

}  // namespace rapidtree::detail
