#include "text.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace tate3::hw {

std::string grouped(long long number) { return fmt::format("{}", fmt::group_digits(number)); }

std::string counted(int number, std::string_view noun) {
  return fmt::format("{} {}{}", grouped(number), noun, number == 1 ? "" : "s");
}

std::string aligned(const Table& table, std::string_view alignment) {
  std::vector<std::size_t> widths(alignment.size());
  for (const auto& row : table) {
    for (std::size_t c = 0; c < row.size(); ++c) widths[c] = std::max(widths[c], letters(row[c]));
  }
  std::string text;
  for (const auto& row : table) {
    std::string line;
    for (std::size_t c = 0; c < row.size(); ++c) {
      const std::string padding(widths[c] - letters(row[c]), ' ');
      line += (alignment[c] == 'l' ? row[c] + padding : padding + row[c]) + "  ";
    }
    text += line.erase(line.find_last_not_of(' ') + 1) + '\n';
  }
  return text;
}

std::size_t letters(std::string_view utf8) {
  return static_cast<std::size_t>(
      std::ranges::count_if(utf8, [](char c) { return (c & 0xc0) != 0x80; }));
}

}  // namespace tate3::hw
