// Texts that are one token away from a valid one, and that are surely not valid.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include <rapidtree/notation.hpp>
#include <rapidtree/random.hpp>

namespace rapidtree::detail {

/// One token taken out, put in, or put in the place of another.
struct TokenEdit {
  std::string removed;
  std::string added;
};

class NearMisses {
 public:
  /// `is_malformed` says whether a text is certainly none of the language.
  NearMisses(const Notation& notation, std::function<bool(const std::string&)> is_malformed);

  /// Nothing if the edits that it tried all leave the text valid.
  std::optional<std::pair<TokenEdit, std::string>> draw(const Random& random,
                                                        const std::string& text) const;

  /// The first few near misses that this edit makes of the text.
  std::vector<std::string> all_by(const TokenEdit& edit, const std::string& text) const;

 private:
  std::vector<std::string_view> tokens_in(const std::string& text) const;
  std::optional<std::string> applied(const TokenEdit& edit, const std::string& text,
                                     std::size_t offset) const;

  bool spaces_matter_;
  std::vector<std::string> signs_;  // of the notation
  std::function<bool(const std::string&)> is_malformed_;
};

}  // namespace rapidtree::detail
