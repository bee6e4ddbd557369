// What the tests share: statistics, brute force, and checks on errors.
#pragma once

#include <gtest/gtest.h>

#include <functional>
#include <map>
#include <string>
#include <vector>

#include <rapidtree/error.hpp>
#include <rapidtree/tree.hpp>

namespace rt = rapidtree;

namespace support {

/// Objects, as text, with their relative chances.
using Distribution = std::map<std::string, double>;

/// A sound sampler stays below this many standard deviations, and a biased one goes past `biased`.
inline constexpr double sound = 4.5;
inline constexpr double biased = 9;

/// The chi-square of `per_object` draws for each object of the distribution, in standard deviations
/// above its mean. Infinite if something outside the distribution is drawn.
double deviation(const Distribution& distribution, const std::function<std::string()>& draw,
                 std::size_t per_object = 100);

/// The names in preorder, without values.
std::string names_of(const rt::Tree& tree);

/// names_of every tree, with the product of its weights. Written without the library's algorithms.
Distribution all_trees(const rt::Signature& signature, std::size_t nodes,
                       std::size_t max_depth = 1000);

/// Two sorts, a ternary symbol and weights.
rt::Signature typed_signature();

/// Whether `work` throws a rapidtree::Error whose message holds `part`.
testing::AssertionResult refuses(const std::function<void()>& work, const std::string& part);

/// A folder that is removed with the object.
class TemporaryFolder {
 public:
  TemporaryFolder();
  TemporaryFolder(const TemporaryFolder&) = delete;
  TemporaryFolder& operator=(const TemporaryFolder&) = delete;
  ~TemporaryFolder();

  std::string file(const std::string& name) const { return path_ + "/" + name; }
  std::string write(const std::string& name, const std::string& bytes) const;

 private:
  std::string path_;
};

std::string read_file(const std::string& path);

}  // namespace support

#define EXPECT_REFUSED(statement, part) \
  EXPECT_TRUE(::support::refuses([&] { static_cast<void>(statement); }, part))
