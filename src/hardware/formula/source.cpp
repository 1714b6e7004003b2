#include "source.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>

namespace tate3::hw {
namespace {

constexpr char32_t byte_order_mark = 0xfeff;

/// Controls, and what would break or turn a line.
bool is_unprintable(char32_t c) {
  return c < ' ' || (c >= 0x7f && c <= 0x9f) || (c >= 0x2028 && c <= 0x202e) ||
         (c >= 0x2066 && c <= 0x2069);
}

}  // namespace

Source::Character Source::beyond_ascii(std::size_t offset) const {
  const auto byte = [&](std::size_t i) { return static_cast<unsigned char>(text[offset + i]); };
  const Character alone = {byte(0), 1};
  const auto bytes = static_cast<std::size_t>(std::countl_one(byte(0)));
  if (bytes < 2 || bytes > 4 || offset + bytes > text.size()) return alone;
  char32_t code = byte(0) & (0x7fU >> bytes);
  for (std::size_t i = 1; i < bytes; ++i) {
    if (byte(i) >> 6 != 2) return alone;
    code = code << 6 | (byte(i) & 0x3fU);
  }
  const char32_t least = bytes == 2 ? 0x80 : bytes == 3 ? 0x800 : 0x10000;
  const bool is_surrogate = code >> 11 == 0x1b;
  return code < least || code >= end_of_text || is_surrogate ? alone : Character{code, bytes};
}

std::string Source::excerpt(std::size_t begin, std::size_t end) const {
  std::string shown;
  for (std::size_t i = begin; i < end; i += at(i).bytes) {
    const auto [code, bytes] = at(i);
    if (is_unprintable(code)) {
      shown += code == '\t' ? " " : "�";
    } else if (bytes == 1 && code >= 0x80) {
      shown += {static_cast<char>(0xc0 | code >> 6), static_cast<char>(0x80 | (code & 0x3f))};
    } else if (code != byte_order_mark) {
      shown.append(text, i, bytes);
    }
  }
  return shown;
}

Error Source::error(std::size_t offset, std::string_view cause) const {
  std::size_t line = 1;
  std::size_t begin = 0;
  for (std::size_t i = 0; i < offset; ++i) {
    if (text[i] != '\n' && (text[i] != '\r' || at(i + 1).code == '\n')) continue;
    ++line;
    begin = i + 1;
  }
  const std::size_t end = std::min(text.find_first_of("\r\n", begin), text.size());

  constexpr std::size_t reach = 60;  // A long line is shown for so many bytes on either side.
  std::size_t column = 1;
  std::size_t first = begin;
  std::size_t last = begin;
  for (; last < std::min(end, offset + reach); last += at(last).bytes) {
    column += last < offset && at(last).code != byte_order_mark;
    if (last + reach < offset) first = last + at(last).bytes;
  }
  const std::string place =
      file.empty() ? fmt::format("line {}, column {}", line, column)
                   : fmt::format("{}:{}:{}", file == "-" ? "standard input" : file, line, column);
  return Error{fmt::format("{}: {}{}{}{}{}", place, cause, begin < end ? "; the line is: " : "",
                           first > begin ? "…" : "", excerpt(first, last), last < end ? "…" : "")};
}

}  // namespace tate3::hw
