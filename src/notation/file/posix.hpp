#pragma once

#include <fmt/format.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>

#include <tate3/notation/files.hpp>

namespace tate3::posix {

/// Throws the error in errno, as "path: cannot <action>: <reason>".
[[noreturn]] inline void fail(std::string_view path, std::string_view action) {
  throw Error(
      fmt::format("{}: cannot {}: {}", path, action, std::generic_category().message(errno)));
}

/// `path` is for the error.
inline void write_all(int file, std::string_view content, std::string_view path) {
  while (!content.empty()) {
    const ssize_t count = ::write(file, content.data(), content.size());
    if (count < 0 && errno != EINTR) fail(path, "write it");
    if (count > 0) content.remove_prefix(static_cast<std::size_t>(count));
  }
}

/// Closes its file.
class Descriptor {
 public:
  explicit Descriptor(int number) : number_(number) {}
  Descriptor(const Descriptor&) = delete;
  ~Descriptor() {
    if (number_ >= 0) ::close(number_);
  }
  int get() const { return number_; }

 private:
  int number_;
};

/// Outputs that are written through and never replaced: pipes, devices, and open files by number.
bool is_stream(const std::string& path);
void write_stream(const OutputFile& file);

}  // namespace tate3::posix
