// Fuzzes the reader of regression files, and the decoding of text before it.
#include <rapidtree/error.hpp>
#include <rapidtree/libfuzzer.hpp>

#include "adapters/gtest/regression_format.hpp"
#include "gens/system/text_file.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace rapidtree::detail;
  try {
    read_regressions(decode_text(as_text(data, size)), "Ltl.Rewrites");
  } catch (const rapidtree::Error&) {  // a refusal is a right answer
  }
  return 0;
}
