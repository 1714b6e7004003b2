// Cutting a line into cells, and telling a title from a row.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace tate3::text {

using Cells = std::vector<std::string_view>;

inline constexpr auto none = std::string_view::npos;

/// Cuts at white space, commas, semicolons and quotes, up to any # or //. Spaces beside an operator
/// are part of a polynomial, and do not cut.
Cells split(std::string_view line);

/// Likewise, and each bracket, colon and tilde is a cell. What follows `Mod(` stays whole, and
/// PARI's `%1 = ` at the start is left out.
Cells split_with_brackets(std::string_view line);

/// Likewise, after the cells that are there.
void append_cells(std::string_view text, Cells& cells);

/// Most of a file is trits, so this passes them eight at a time. It may leave some.
std::size_t after_trits(std::string_view line, std::size_t i);

/// Where its # or // is; or the line's size, if it has no comment.
std::size_t comment_start(std::string_view line);

/// The fields of a line of a table. `separator` is a comma, a semicolon, a tab, or a space for any
/// run of blanks. It does not cut within quotes or brackets.
Cells split_fields(std::string_view line, char separator);

/// Whether a cell is a value or what is left of one, rather than a word or a small number.
bool looks_like_value(std::string_view cell);

/// Whether the cells are words, with no trace of a value, however damaged.
bool is_title(const Cells& cells);

/// Whether a cell is like xxxx, which Verilog prints for a word of which no bit is known.
bool is_unknown(std::string_view cell);

/// Whether a cell is like 2.22E+96.
bool is_scientific(std::string_view cell);

/// The start of a cell, in quotes, safe to put in a one-line message.
std::string quoted(std::string_view cell);

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr char lower(char c) {
  return c >= 'A' && c <= 'Z' ? static_cast<char>(c + ('a' - 'A')) : c;
}
constexpr bool is_letter(char c) { return lower(c) >= 'a' && lower(c) <= 'z'; }
constexpr bool is_hex_digit(char c) { return is_digit(c) || (lower(c) >= 'a' && lower(c) <= 'f'); }
constexpr bool is_unknown_digit(char c) { return lower(c) == 'x' || lower(c) == 'z'; }

/// Removes a lower-case prefix that the text has in either case.
constexpr bool consume(std::string_view& text, std::string_view prefix) {
  if (text.size() < prefix.size()) return false;
  for (std::size_t i = 0; i < prefix.size(); ++i) {
    if (lower(text[i]) != prefix[i]) return false;
  }
  text.remove_prefix(prefix.size());
  return true;
}

}  // namespace tate3::text
