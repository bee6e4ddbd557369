#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include <rapidtree/notation.hpp>
#include <rapidtree/signature.hpp>
#include <rapidtree/tree.hpp>

namespace rapidtree {
namespace detail {
struct LanguageData;
}

/// A signature and the dialects that it is written in. Immutable and cheap to copy.
class Language {
 public:
  /// The first dialect is the default. `sexpr`, `prefix` and `dot` are added after those given.
  Language(std::string name, Signature signature, std::vector<Notation> dialects = {});

  const std::string& name() const;
  const Signature& signature() const;
  const std::vector<Notation>& dialects() const;
  /// The dialect of that name, or the default for "". Here and below, an unknown name throws an
  /// Error.
  const Notation& dialect(std::string_view name = {}) const;

  /// The language with that dialect as its default, and without the operators that it lacks.
  Language for_dialect(std::string_view name) const;

  /// The tree's text. Throws an Error if the dialect cannot write it.
  std::string str(const Tree& tree, std::string_view dialect = {}) const;
  /// A built-in language also takes names and numbers that its signature lacks. The tree then has
  /// a signature with those added. Throws ParseError.
  Tree parse(std::string_view text, std::string_view dialect = {}) const;

 private:
  friend struct detail::Access;
  explicit Language(std::shared_ptr<const detail::LanguageData> data) : data_(std::move(data)) {}

  std::shared_ptr<const detail::LanguageData> data_;
};

}  // namespace rapidtree
