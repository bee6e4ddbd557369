// The test that a reduction keeps to, and the smallest text that has failed it.
#pragma once

#include <cstdint>
#include <string>
#include <unordered_set>
#include <vector>

#include "gens/base/text.hpp"

namespace rapidtree::detail {

class TextTest {
 public:
  /// `text` is known to fail.
  explicit TextTest(std::string text) : best_(std::move(text)) {}
  virtual ~TextTest() = default;

  /// If so, the text becomes the best. None is tried twice.
  bool still_fails(const std::string& text) {
    if (!is_new(text)) return text == best_;
    if (!fails(text)) {
      passed_.insert(hash_text(text));
      return false;
    }
    best_ = text;
    return true;
  }
  const std::string& best() const { return best_; }

  /// How many texts it can try at once. It is shown them first, which must change no result.
  virtual std::size_t jobs() const { return 1; }
  virtual void look_ahead(const std::vector<std::string>& /*texts*/) {}

 protected:
  virtual bool fails(const std::string& text) = 0;

  bool is_new(const std::string& text) const {
    return text != best_ && passed_.count(hash_text(text)) == 0;
  }
  bool has_any_passed() const { return !passed_.empty(); }
  void forget_those_that_passed() { passed_.clear(); }

 private:
  std::string best_;
  std::unordered_set<std::uint64_t> passed_;  // hashes
};

}  // namespace rapidtree::detail
