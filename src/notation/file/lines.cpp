#include <fcntl.h>
#include <iconv.h>
#include <poll.h>

#include <algorithm>
#include <array>
#include <utility>

#include <tate3/notation/lines.hpp>

#include "formats.hpp"
#include "posix.hpp"

namespace tate3 {
namespace {

using namespace std::string_view_literals;

/// The name of a wide encoding, from a byte-order mark or from where an ASCII start has its zeros;
/// null for UTF-8. Other bytes pass as UTF-8 does: values and keys are ASCII, so no code page
/// matters.
const char* wide_encoding(std::string_view start) {
  if (start.size() < 4) return start == "\xff\xfe"sv ? "UTF-16LE" : nullptr;
  if (start.starts_with("\xff\xfe\0\0"sv)) return "UTF-32LE";
  if (start.starts_with("\0\0\xfe\xff"sv)) return "UTF-32BE";
  const bool even_zeros = start[0] == 0 && start[2] == 0;
  const bool odd_zeros = start[1] == 0 && start[3] == 0;
  if (start.starts_with("\xff\xfe"sv) || (odd_zeros && !even_zeros)) return "UTF-16LE";
  if (start.starts_with("\xfe\xff"sv) || (even_zeros && !odd_zeros)) return "UTF-16BE";
  return nullptr;
}

/// Byte-order marks, zero-width spaces and no-break spaces come with pasted text. They become
/// spaces.
void blank_invisibles(std::span<char> line) {
  const std::string_view view(line.data(), line.size());
  for (const auto invisible : {"\xef\xbb\xbf"sv, "\xe2\x80\x8b"sv, "\xc2\xa0"sv}) {
    for (auto i = view.find(invisible); i != std::string_view::npos; i = view.find(invisible, i)) {
      std::ranges::fill(line.subspan(i, invisible.size()), ' ');
    }
  }
}

std::string_view trimmed(std::string_view line) {
  line.remove_prefix(std::min(line.find_first_not_of(" \t"), line.size()));
  return line.substr(0, line.find_last_not_of(" \t") + 1);
}

}  // namespace

class LineReader::State {
 public:
  std::string name;
  std::size_t line_number = 0;
  std::size_t leading_tabs = 0;
  std::size_t bytes_read = 0;

  explicit State(const std::string& path)
      : name(path == "-" ? "standard input" : path),
        file_(path == "-" ? ::fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 3)
                          : ::open(path.c_str(), O_RDONLY | O_CLOEXEC)) {
    if (file_.get() < 0) posix::fail(name, "open it");
  }

  std::optional<std::span<char>> next_as_written() {
    while (!has_line()) fill();
    if (pending().empty()) return std::nullopt;
    const std::span line(text_.data() + start_, std::min(pending().find('\n'), pending().size()));
    start_ = std::min(start_ + line.size() + 1, text_.size());
    ++line_number;
    if (std::string_view(line.data(), line.size()).find('\0') != std::string_view::npos) {
      refuse(line_number, "this is not a text file: it holds a zero byte");
    }
    if (line.size() > max_line_size) {
      refuse(line_number,
             fmt::format("the line is longer than the limit of {} bytes{}", max_line_size,
                         text::markup_advice({line.data(), line.size()})));
    }
    return line;
  }

  std::optional<std::string_view> next() {
    const auto written = next_as_written();
    if (!written) return std::nullopt;
    const std::span line = *written;
    blank_invisibles(line);
    const std::string_view kept = trimmed({line.data(), line.size()});
    leading_tabs =
        static_cast<std::size_t>(std::count<const char*>(line.data(), kept.data(), '\t'));
    return kept;
  }

  bool ready() {
    constexpr int moment_ms = 20;
    for (pollfd request = {file_.get(), POLLIN, 0}; !has_line(); fill()) {
      if (::poll(&request, 1, moment_ms) == 0) return false;
    }
    return true;
  }

 private:
  static constexpr std::size_t block_size = 32768;

  std::string_view pending() const { return std::string_view(text_).substr(start_); }

  bool has_line() const {
    return ended_ || pending().size() > max_line_size ||
           pending().find('\n') != std::string_view::npos;
  }

  [[noreturn]] void refuse(std::size_t line, std::string_view cause) const {
    throw Error(fmt::format("{}:{}: {}", name, line, cause));
  }

  /// Reads a block, and adds it to the text in UTF-8 with LF.
  void fill() {
    const std::size_t kept = raw_.size();
    raw_.resize(kept + block_size);
    ssize_t count = 0;
    do count = ::read(file_.get(), raw_.data() + kept, block_size);
    while (count < 0 && errno == EINTR);
    if (count < 0) posix::fail(name, "read it");
    raw_.resize(kept + static_cast<std::size_t>(count));
    bytes_read += static_cast<std::size_t>(count);
    ended_ = count == 0;

    if (!detected_) {
      if (raw_.size() < 4 && !ended_) return;
      detect_encoding();
    }
    text_.erase(0, std::exchange(start_, 0));
    append(converter_ ? convert() : std::exchange(raw_, {}));
  }

  void detect_encoding() {
    detected_ = true;
    if (const std::string format = text::binary_format(raw_); !format.empty())
      throw Error(fmt::format("{}: {}", name, format));
    const char* encoding = wide_encoding(raw_);
    if (encoding == nullptr) return;
    iconv_t converter = ::iconv_open("UTF-8", encoding);
    if (reinterpret_cast<std::intptr_t>(converter) == -1) posix::fail(name, "decode it");
    converter_.reset(converter);
  }

  /// Leaves a character that the block's end has split for the next block.
  SecretText convert() {
    SecretText utf8(2 * raw_.size(), ' ');
    char* from = raw_.data();
    char* to = utf8.data();
    std::size_t from_left = raw_.size();
    std::size_t to_left = utf8.size();
    ::iconv(converter_.get(), &from, &from_left, &to, &to_left);
    if (from_left > 0 && (errno != EINVAL || ended_)) {
      throw Error(
          fmt::format("{}: the file starts as UTF-16 or UTF-32, but is damaged or cut off", name));
    }
    raw_.erase(0, raw_.size() - from_left);
    utf8.resize(utf8.size() - to_left);
    return utf8;
  }

  void append(std::string_view block) {
    while (!block.empty()) {
      if (std::exchange(after_return_, false) && block[0] == '\n') block.remove_prefix(1);
      const std::size_t end = block.find('\r');
      text_.append(block.substr(0, end));
      if (end == std::string_view::npos) return;
      text_ += '\n';
      after_return_ = true;
      block.remove_prefix(end + 1);
    }
  }

  posix::Descriptor file_;
  std::unique_ptr<std::remove_pointer_t<iconv_t>, int (*)(iconv_t)> converter_{nullptr,
                                                                               ::iconv_close};
  SecretText raw_;
  SecretText text_;
  std::size_t start_ = 0;  ///< in the text, of the next line
  bool detected_ = false;
  bool after_return_ = false;
  bool ended_ = false;
};

LineReader::LineReader(const std::string& path) : state_(std::make_unique<State>(path)) {}
LineReader::LineReader(LineReader&&) noexcept = default;
LineReader& LineReader::operator=(LineReader&&) noexcept = default;
LineReader::~LineReader() = default;

std::optional<std::string_view> LineReader::next() { return state_->next(); }
std::optional<std::string_view> LineReader::next_as_written() {
  const auto line = state_->next_as_written();
  return line ? std::optional(std::string_view(line->data(), line->size())) : std::nullopt;
}
bool LineReader::ready() { return state_->ready(); }
const std::string& LineReader::name() const { return state_->name; }
std::size_t LineReader::line_number() const { return state_->line_number; }
std::size_t LineReader::leading_tabs() const { return state_->leading_tabs; }
std::size_t LineReader::bytes_read() const { return state_->bytes_read; }

SecretText read_key_text(const std::string& path) {
  LineReader reader(path);
  SecretText text;
  while (const auto line = reader.next()) {
    if (reader.bytes_read() > max_key_file_size) {
      throw Error(fmt::format("{}: not a key file: it is larger than the limit of {} bytes",
                              reader.name(), max_key_file_size));
    }
    text.append(*line) += '\n';
  }
  return text;
}

}  // namespace tate3
