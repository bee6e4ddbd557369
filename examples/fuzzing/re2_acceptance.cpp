// A fuzz target for RE2's parser, which reports at exit how many inputs it accepted.
#include <re2/re2.h>

#include <cstdint>
#include <cstdio>

namespace {

struct Tally {
  ~Tally() { std::fprintf(stderr, "accepted %ld of %ld\n", accepted, tried); }

  long accepted = 0;
  long tried = 0;
} tally;

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const RE2 compiled(re2::StringPiece(reinterpret_cast<const char*>(data), size), RE2::Quiet);
  ++tally.tried;
  tally.accepted += compiled.ok() ? 1 : 0;
  return 0;
}
