#include "tests/support/support.hpp"

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <fstream>
#include <sstream>
#include "gens/system/atomic_file.hpp"
#include "gens/system/paths.hpp"

namespace support {
namespace {

// NOLINTBEGIN(misc-no-recursion): brute force on a few nodes, kept as plain as can be
Distribution trees_at(const rt::Signature& signature, const rt::Sort& place, std::size_t nodes,
                      std::size_t depth);

Distribution forests(const rt::Signature& signature, const rt::Symbol& parent, std::size_t from,
                     std::size_t nodes, std::size_t depth) {
  if (from == parent.arity()) return nodes == 0 ? Distribution{{"", 1}} : Distribution{};
  Distribution all;
  for (std::size_t first = 1; first <= nodes; ++first) {
    const Distribution rest = forests(signature, parent, from + 1, nodes - first, depth);
    if (rest.empty()) continue;
    for (const auto& [head, weight] : trees_at(signature, parent.arguments()[from], first, depth)) {
      for (const auto& [tail, other] : rest) all[head + tail] = weight * other;
    }
  }
  return all;
}

Distribution trees_at(const rt::Signature& signature, const rt::Sort& place, std::size_t nodes,
                      std::size_t depth) {
  Distribution all;
  if (nodes == 0 || depth == 0) return all;
  for (const rt::Symbol& symbol : signature.symbols()) {
    if (std::count(place.names().begin(), place.names().end(), symbol.sort().names()[0]) == 0)
      continue;
    for (const auto& [below, weight] : forests(signature, symbol, 0, nodes - 1, depth - 1)) {
      all[symbol.name() + " " + below] = weight * static_cast<double>(symbol.weight());
    }
  }
  return all;
}
// NOLINTEND(misc-no-recursion)

}  // namespace

double deviation(const Distribution& distribution, const std::function<std::string()>& draw,
                 std::size_t per_object) {
  const std::size_t draws = per_object * std::max<std::size_t>(distribution.size(), 20);
  Distribution seen;
  for (std::size_t i = 0; i < draws; ++i) {
    const std::string object = draw();
    if (distribution.count(object) == 0) return INFINITY;
    ++seen[object];
  }
  double total = 0;
  for (const auto& each : distribution) total += each.second;
  double chi_square = 0;
  for (const auto& [object, weight] : distribution) {
    const double expected = static_cast<double>(draws) * weight / total;
    chi_square += std::pow(seen[object] - expected, 2) / expected;
  }
  if (distribution.size() == 1) return 0;
  // Wilson and Hilferty (1931): the cube root is close to normal.
  const auto freedom = static_cast<double>(distribution.size() - 1);
  return (std::cbrt(chi_square / freedom) - 1 + 2 / (9 * freedom)) / std::sqrt(2 / (9 * freedom));
}

std::string names_of(const rt::Tree& tree) {
  std::string names;
  for (std::size_t i = 0; i < tree.size(); ++i) names += tree[i].name() + " ";
  return names;
}

Distribution all_trees(const rt::Signature& signature, std::size_t nodes, std::size_t max_depth) {
  return trees_at(signature, signature.root(), nodes, max_depth);
}

rt::Signature typed_signature() {
  return {{rt::Symbol("x", "int", {}), rt::Symbol("p", "bool", {}).weight(2),
           rt::Symbol("neg", "int", {"int"}), rt::Symbol("add", "int", {"int", "int"}).weight(2),
           rt::Symbol("less", "bool", {"int", "int"}),
           rt::Symbol("size", "int", {rt::Sort("int") | "bool"}),
           rt::Symbol("if", "int", {"bool", "int", "int"}).weight(3)},
          "int"};
}

testing::AssertionResult refuses(const std::function<void()>& work, const std::string& part) {
  try {
    work();
  } catch (const rt::Error& error) {
    if (std::string(error.what()).find(part) != std::string::npos)
      return testing::AssertionSuccess();
    return testing::AssertionFailure() << "the message lacks '" << part << "': " << error.what();
  }
  return testing::AssertionFailure() << "nothing was thrown; expected '" << part << "'";
}

TemporaryFolder::TemporaryFolder()
    : path_(rt::detail::from_path(rt::detail::make_temporary_folder())) {}

TemporaryFolder::~TemporaryFolder() {
  std::error_code ignored;
  std::filesystem::remove_all(rt::detail::to_path(path_), ignored);
}

std::string TemporaryFolder::write(const std::string& name, const std::string& bytes) const {
  std::ofstream(rt::detail::to_path(file(name)), std::ios::binary) << bytes;
  return file(name);
}

std::string read_file(const std::string& path) {
  std::ostringstream bytes;
  bytes << std::ifstream(rt::detail::to_path(path), std::ios::binary).rdbuf();
  return bytes.str();
}

}  // namespace support
