#include <tate3/notation/files.hpp>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <future>

#include "support/catch.hpp"
#include "support/files.hpp"

namespace {

/// The file system that the library sees.
struct Disk {
  bool has_links = true;
  int renames_left = -1;  ///< Then one fails.
  int folders_synced = 0;
} disk;

}  // namespace

// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name): these replace the C library's.
extern "C" int link(const char* from, const char* to) noexcept {
  errno = EPERM;
  return disk.has_links ? linkat(AT_FDCWD, from, AT_FDCWD, to, 0) : -1;
}

extern "C" int rename(const char* from, const char* to) noexcept {
  errno = EIO;
  return disk.renames_left-- == 0 ? -1 : renameat(AT_FDCWD, from, AT_FDCWD, to);
}

extern "C" int fsync(int file) {
  struct stat status {};
  disk.folders_synced += fstat(file, &status) == 0 && S_ISDIR(status.st_mode);
  return fdatasync(file);
}
// NOLINTEND(readability-inconsistent-declaration-parameter-name)

namespace tate3::test {
namespace {

namespace fs = std::filesystem;

TEST_CASE("if one file cannot be written, none is, and none is changed") {
  const Scratch scratch;
  const std::string old = scratch.write("old");
  const auto write_two = [](const std::string& first, const std::string& second,
                            Existing existing) {
    write_files(std::array{OutputFile{first, "1"}, OutputFile{second, "2"}}, existing);
  };
  CHECK_THROWS_AS(write_two(scratch.path("new"), old, Existing::refuse), FileExists);
  CHECK_THROWS_AS(write_two(scratch.path("new"), scratch.path("new"), Existing::refuse),
                  FileExists);
  CHECK_REFUSED(write_two(old, scratch.path("no/folder"), Existing::replace), "cannot create it");
  CHECK_REFUSED(write_two(old, scratch.path(std::string(300, 'n')), Existing::replace),
                "name too long");
  CHECK_REFUSED(write_two(old, scratch.path(""), Existing::replace), "not a regular file");
  CHECK(contents(old) == "old");
  CHECK(scratch.entries() == 1);
}

TEST_CASE("whichever step fails, with links or without, the files are all old or all new") {
  const bool has_links = GENERATE(true, false);
  const Scratch scratch;
  const std::array files = {OutputFile{scratch.write("old", "a"), "new"},
                            OutputFile{scratch.path("b"), "new"},
                            OutputFile{scratch.write("old", "c"), "new"}};
  int step = 0;
  for (;; ++step) {
    disk = {has_links, step};
    if (refusal([&] { write_files(files, Existing::replace); }) == "accepted") break;
    CHECK(contents(files[0].path) + contents(files[2].path) == "oldold");
    CHECK(scratch.entries() == 2);
  }
  CHECK(step == (has_links ? 3 : 5));
  CHECK(std::exchange(disk, {}).folders_synced == 1);
  for (const OutputFile& file : files) CHECK(contents(file.path) == "new");
  CHECK(scratch.entries() == 3);
}

TEST_CASE("a pipe and an open file's number are written through") {
  const Scratch scratch;
  const std::string pipe = scratch.path("pipe");
  REQUIRE(mkfifo(pipe.c_str(), 0600) == 0);
  auto reader = std::async(std::launch::async, [&] { return contents(pipe); });
  write_files(std::array{OutputFile{pipe, "through", true}});
  CHECK(reader.get() == "through");
  CHECK(fs::is_fifo(pipe));

  const int log = open(scratch.write("first ").c_str(), O_WRONLY | O_APPEND);
  write_files(std::array{OutputFile{"/dev/fd/" + std::to_string(log), "second"}});
  close(log);
  CHECK(contents(scratch.path("file.txt")) == "first second");
}

}  // namespace
}  // namespace tate3::test
