// What the user typed, and its conversion to precise types.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include <rapidtree/options.hpp>
#include <rapidtree/signature.hpp>

#include "adapters/cli/flags.hpp"

namespace rapidtree::cli {

struct Request {
  bool has(const std::string& flag) const { return given.count(flag) != 0; }
  std::string text(const std::string& flag) const { return has(flag) ? given.at(flag) : ""; }

  // Each throws an Error that names the flag if its value is malformed.
  std::optional<std::uint64_t> number(const std::string& flag) const;
  std::vector<std::size_t> numbers(const std::string& flag) const;
  /// `x,y=3`
  Names names(const std::string& flag) const;
  /// The position among `known` of each name in the list.
  std::vector<std::size_t> choices(const std::string& flag,
                                   const std::vector<std::string>& known) const;
  /// `A..B` or `A`
  template <class Number>
  std::pair<Number, Number> range(const std::string& flag) const;

  /// From --max-depth, --distribution and --sampler.
  Options options() const;
  bool is_of_a_grammar() const { return names_a_grammar(language); }
  std::optional<SizeRange> sizes() const;

  std::string language;
  std::optional<std::string> file;
  std::map<std::string, std::string> given;
  std::vector<std::string> own_arguments;  // those before `--`
  std::vector<std::string> command;        // those after it
};

}  // namespace rapidtree::cli
