#include "adapters/cli/request.hpp"

#include <algorithm>

#include <rapidtree/error.hpp>

#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/samplers/algorithms.hpp"

namespace rapidtree::cli {
namespace {

using detail::quote;

template <class Number>
Number read_number(const std::string& flag, std::string_view text) {
  if (const auto number = detail::to_number<Number>(detail::trim(text))) return *number;
  const char* kind = std::is_floating_point_v<Number> ? "a number"
                     : std::is_signed_v<Number>       ? "a whole number of at most 64 bits"
                                                      : "a whole number from 0 to 2^64-1";
  throw Error(flag + ": " + quote(text) + " is not " + kind);
}

std::size_t index_of(const std::string& flag, const std::string& name,
                     const std::vector<std::string>& names) {
  const auto found = std::find(names.begin(), names.end(), name);
  if (found == names.end())
    throw Error(flag + ": unknown name " + quote(name) + detail::suggestion(name, names));
  return static_cast<std::size_t>(found - names.begin());
}

}  // namespace

std::optional<std::uint64_t> Request::number(const std::string& flag) const {
  if (!has(flag)) return std::nullopt;
  return read_number<std::uint64_t>(flag, given.at(flag));
}

std::vector<std::size_t> Request::numbers(const std::string& flag) const {
  std::vector<std::size_t> all;
  for (const std::string_view each : detail::split(given.at(flag), ','))
    all.push_back(read_number<std::size_t>(flag, each));
  return all;
}

Names Request::names(const std::string& flag) const {
  Names all;
  const std::string list = text(flag);
  if (list.empty()) return all;
  for (const std::string_view untrimmed : detail::split(list, ',')) {
    const std::string_view each = detail::trim(untrimmed);
    // In `<=` and `==` the sign belongs to the name.
    const std::size_t sign = each.rfind('=');
    const bool weighted =
        sign != std::string_view::npos && sign > 0 &&
        (detail::to_number<double>(each.substr(sign + 1)) || detail::word_length(each) == sign);
    all.emplace_back(std::string(weighted ? detail::trim(each.substr(0, sign)) : each),
                     weighted ? read_number<std::int64_t>(
                                    flag + ", the weight of " + quote(each.substr(0, sign)),
                                    each.substr(sign + 1))
                              : 1);
  }
  return all;
}

std::vector<std::size_t> Request::choices(const std::string& flag,
                                          const std::vector<std::string>& known) const {
  std::vector<std::size_t> chosen;
  for (Weighted each : names(flag)) {
    std::replace(each.name.begin(), each.name.end(), '_', '-');
    chosen.push_back(index_of(flag, each.name, known));
  }
  return chosen;
}

template <class Number>
std::pair<Number, Number> Request::range(const std::string& flag) const {
  const std::string_view value = given.at(flag);
  const std::size_t dots = value.find("..");
  const auto min = read_number<Number>(flag, value.substr(0, dots));
  return {min,
          dots == std::string_view::npos ? min : read_number<Number>(flag, value.substr(dots + 2))};
}

template std::pair<std::int64_t, std::int64_t> Request::range(const std::string&) const;
template std::pair<double, double> Request::range(const std::string&) const;

std::optional<SizeRange> Request::sizes() const {
  if (!has("--size")) return std::nullopt;
  const auto [min, max] = range<std::size_t>("--size");
  return Options().nodes(min, max).nodes();
}

Options Request::options() const {
  Options options;
  if (const auto depth = number("--max-depth")) options = options.max_depth(*depth);
  if (has("--distribution")) {
    options = options.distribution(static_cast<Distribution>(
        index_of("--distribution", text("--distribution"), {"uniform", "bst", "swarm", "cover"})));
  }
  if (has("--sampler")) {
    std::vector<std::string> names;
    for (const detail::AlgorithmEntry& entry : detail::algorithms()) names.emplace_back(entry.name);
    options =
        options.sampler(static_cast<Algorithm>(index_of("--sampler", text("--sampler"), names)));
  }
  return options;
}

}  // namespace rapidtree::cli
