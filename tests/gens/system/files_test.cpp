#include <thread>

#include "gens/system/atomic_file.hpp"
#include "gens/system/posix_regex.hpp"
#include "gens/system/text_file.hpp"
#include "tests/support/support.hpp"

namespace {

using namespace rt::detail;

TEST(Files, KeepEveryByte) {
  const support::TemporaryFolder folder;
  const std::string path = folder.file("a");
  const std::string bytes("a\nb\r\n\x1A\0c", 8);
  create_file(path, bytes);
  create_file(path, "second");
  EXPECT_EQ(read_file_bytes(path, 100), bytes);
  replace_file(path, "third\n");
  EXPECT_EQ(read_file_bytes(path, 100), "third\n");
  EXPECT_REFUSED(replace_file(folder.file("none/a"), ""), "cannot write");
  EXPECT_REFUSED(read_file_bytes(folder.file("b"), 100), "cannot open");
}

TEST(Files, ALockedFolderHasOneWriterAtATime) {
  const support::TemporaryFolder folder;
  const std::string path = folder.write("a", "");
  const auto append = [&] {
    for (int i = 0; i < 10; ++i) {
      const FolderLock lock(folder.file(""));
      replace_file(path, read_file_bytes(path, 100) + "x");
    }
  };
  std::thread other(append);
  append();
  other.join();
  EXPECT_EQ(support::read_file(path), std::string(20, 'x'));
}

TEST(PosixRegex, LooksAtEachLine) {
  EXPECT_TRUE(PosixRegex("^b+$").occurs_in("a\nbb\nc"));
  EXPECT_FALSE(PosixRegex("a.b").occurs_in("a\nb"));
  EXPECT_EQ(PosixRegex("(x)?(b+)").groups_in("abb"), (std::vector<std::string>{"bb", "", "bb"}));
  EXPECT_REFUSED(PosixRegex("("), "is not a regex");
}

}  // namespace
