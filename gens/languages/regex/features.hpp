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
