// Fuzzes the reader of language files, and the decoding of text before it.
#include <rapidtree/error.hpp>
#include <rapidtree/language_file.hpp>
#include <rapidtree/libfuzzer.hpp>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  try {
    rapidtree::describe(rapidtree::parse_language(rapidtree::detail::as_text(data, size)));
  } catch (const rapidtree::Error&) {  // a refusal is a right answer
  }
  return 0;
}
