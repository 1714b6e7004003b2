#include "unicode.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <bit>
#include <vector>

namespace tate3::cli {
namespace {

/// The code points. A byte that belongs to none comes as its negative.
std::vector<int> code_points(std::string_view text) {
  constexpr std::array least = {0, 0, 0x80, 0x800, 0x10000};
  std::vector<int> points;
  while (!text.empty()) {
    const auto lead = static_cast<unsigned char>(text[0]);
    const auto size = static_cast<std::size_t>(std::countl_one(lead));
    bool whole = size >= 2 && size < least.size() && size <= text.size();
    int point = lead & (0x7f >> size);
    for (std::size_t i = 1; whole && i < size; ++i) {
      whole = (text[i] & 0xc0) == 0x80;
      point = point << 6 | (text[i] & 0x3f);
    }
    whole = whole && point >= least[size];
    points.push_back(whole || size == 0 ? point : -lead);
    text.remove_prefix(whole ? size : 1);
  }
  return points;
}

bool is_unseen(int point) {
  constexpr std::array<std::pair<int, int>, 19> ranges = {{
      {-0xff, 0x1f},       // no UTF-8, and controls
      {0x7f, 0xa0},        // more controls, and the no-break space
      {0xad, 0xad},        // the soft hyphen
      {0x300, 0x36f},      // combining marks: for any script,
      {0x483, 0x489},      // Cyrillic,
      {0x653, 0x655},      // Arabic,
      {0x1ab0, 0x1aff},    // extended,
      {0x1dc0, 0x1dff},    // supplementary,
      {0x20d0, 0x20ff},    // for symbols
      {0x3099, 0x309a},    // and for kana
      {0x1100, 0x11ff},    // Hangul in pieces
      {0x2000, 0x206f},    // spaces, dashes, quotes and marks of direction
      {0x2212, 0x2212},    // the minus sign
      {0x3000, 0x3000},    // the wide space
      {0x2126, 0x212b},    // ohm, kelvin and ångström, which copy letters
      {0xf900, 0xfb4f},    // copies of ideographs, and ligatures
      {0xfe00, 0xfe2f},    // variation selectors and half marks
      {0xfeff, 0xfeff},    // the byte-order mark
      {0xe0000, 0xe01ef},  // tags, and more selectors
  }};
  return std::ranges::any_of(
      ranges, [=](auto range) { return point >= range.first && point <= range.second; });
}

/// A Greek or Cyrillic letter in a Latin word.
bool is_mixed(int a, int b) {
  const auto [low, high] = std::minmax(a, b);
  return (low | 0x20) >= 'a' && (low | 0x20) <= 'z' && high >= 0x370 && high <= 0x4ff;
}

}  // namespace

std::string spelled_out(std::string_view text) {
  std::string spelled = "'";
  for (const int point : code_points(text)) {
    if (point >= ' ' && point <= '~') {
      spelled.append(point == '\\' ? 2 : 1, static_cast<char>(point));
    } else if (point < 0x80) {
      spelled += fmt::format("\\x{:02x}", std::abs(point));
    } else {
      spelled += point > 0xffff ? fmt::format("\\U{:08x}", point) : fmt::format("\\u{:04x}", point);
    }
  }
  return spelled + "'";
}

bool has_unseen(std::string_view text) {
  const std::vector<int> points = code_points(text);
  return text.starts_with(' ') || text.ends_with(' ') ||
         text.find("  ") != std::string_view::npos || std::ranges::any_of(points, is_unseen) ||
         std::ranges::adjacent_find(points, is_mixed) != points.end();
}

}  // namespace tate3::cli
