#include <tate3/notation/files.hpp>

#include "support/catch.hpp"
#include "support/files.hpp"

namespace tate3::test {
namespace {

namespace fs = std::filesystem;

TEST_CASE("a secret gets mode 0600, also over a file that all could read") {
  const Scratch scratch;
  const std::string path = scratch.write("old");
  fs::permissions(path, fs::perms::all);
  write_files(std::array{OutputFile{path, "new", true}}, Existing::replace);
  CHECK(contents(path) == "new");
  CHECK(fs::status(path).permissions() == (fs::perms::owner_read | fs::perms::owner_write));
  CHECK(scratch.entries() == 1);
}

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

}  // namespace
}  // namespace tate3::test
