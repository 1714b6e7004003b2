// Numbers and tables for people.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace tate3::hw {

/// As in 12,345.
std::string grouped(long long number);

/// As in 1 unit, 2 units.
std::string counted(int number, std::string_view noun);

/// The width of this text.
std::size_t letters(std::string_view utf8);

/// As in: 1, 2 or 3.
std::string listed(std::span<const std::string> words);

/// Whether it is not empty, and has only ASCII's letters and digits, and these signs.
bool is_plain(std::string_view text, std::string_view signs);
std::string capitals(std::string text);

using Table = std::vector<std::vector<std::string>>;

/// In columns, each aligned by its letter of `alignment`: l or r.
std::string aligned(const Table& table, std::string_view alignment);

}  // namespace tate3::hw
