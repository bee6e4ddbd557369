// The lines of `generate --format jsonl`.
#pragma once

#include <memory>
#include <string>

#include "adapters/cli/run.hpp"

namespace rapidtree::cli {

class Examiner;

class JsonLines {
 public:
  JsonLines(const Request& request, const Run& run);

  /// Appends the line of item `index`.
  void append(const Source& source, const Item& item, std::uint64_t index,
              std::string& lines) const;

 private:
  const Run& run_;
  std::optional<std::size_t> cases_;
  std::shared_ptr<const Examiner> examiner_;
};

}  // namespace rapidtree::cli
