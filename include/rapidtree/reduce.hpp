// Makes a text or a file's bytes smaller for as long as they fail. docs/reducing.md is the manual.
#pragma once

#include <functional>
#include <string>

#include <rapidtree/language.hpp>

namespace rapidtree {

/// The smallest bytes found on which `still_fails` holds. It gets `text` first, exactly, and then
/// each candidate at most once. Candidates need not be valid in any language, so it should tell a
/// syntax error from the failure. Throws an Error if it does not hold on `text`; what it throws
/// is passed on.
std::string reduce(const std::string& text,
                   const std::function<bool(const std::string&)>& still_fails);

/// The same by the tree that `language` gives, which takes fewer calls. After a grammar has done
/// what it can, the reduction goes on without it. For any other language every candidate is valid,
/// and a text that it cannot read throws a ParseError.
std::string reduce(const std::string& text,
                   const std::function<bool(const std::string&)>& still_fails,
                   const Language& language);

}  // namespace rapidtree
