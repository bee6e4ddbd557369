// What each feature adds to a regex's symbols.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "gens/languages/regex/dialect_rules.hpp"

namespace rapidtree::detail {

using HasFeature = std::function<bool(Regex::Feature)>;

/// In the order of Regex::Feature, as the command spells them.
const std::vector<std::string>& regex_feature_names();

bool dialect_has(RegexDialect dialect, Regex::Feature feature);

bool is_in_full(RegexDialect dialect, Regex::Feature feature);
/// Whether every pattern then has that flag.
bool has_the_flag_u(RegexDialect dialect, const HasFeature& has);

/// Of two, three and four bytes, and those whose case engines get wrong: k and the Kelvin sign, s
/// and the long s, the sigmas, both sharp s, the Turkish i, a letter in title case, and one of
/// Deseret.
inline constexpr std::u32string_view unicode_letters = U"é中😀k\u212AsſσςΣßẞiİıǅµ𐐀٣";
/// What texts may hold beside those: the edges of UTF-8 and UTF-16, line ends and spaces, and a
/// mark. Unicode has given each of them the same properties since version 14.
inline constexpr std::u32string_view unicode_edges =
    U"\x7F\x80\u07FF\u0800\uFFFD\xFFFF\U00010000\x10FFFF\x85\u2028\u2029\u00A0\u1680\u180E\u3000"
    U"\uFEFF\x1C\u0591²Ⅳ";

/// The symbols that the features bring, but for letters and what the catalogue has.
std::vector<Symbol> symbols_of_features(RegexDialect dialect, const HasFeature& has);

/// The letters that those features can tell apart, the usual ones first.
std::string alphabet_of_features(RegexDialect dialect, const HasFeature& has);

/// The symbol `literal`, over the first two of these letters that need no escape; nothing if none
/// does.
std::optional<Symbol> literal_symbol(std::u32string_view alphabet);

/// The weight under which patterns look like real ones. `letters_before` counts those listed before
/// it.
std::int64_t realistic_weight(const std::string& name, std::size_t letters_before);

}  // namespace rapidtree::detail
