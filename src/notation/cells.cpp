#include "cells.hpp"

#include <algorithm>
#include <array>

namespace tate3::text {
namespace {

constexpr std::string_view blanks = " \t\r\n";

bool is_blank(char c) { return c == ' ' || c == '\t' || c == '\r' || c == '\n'; }
bool is_letter(char c) { return (lower(c) >= 'a' && lower(c) <= 'z') || (c & 0x80) != 0; }
bool is_operator(char c) { return c == '+' || c == '-' || c == '*' || c == '^'; }

/// An apostrophe is a quote, unless it is Verilog's: 194'h. And ="…" is how a spreadsheet keeps
/// text.
bool is_delimiter(std::string_view line, std::size_t i) {
  const char c = line[i];
  const char next = i + 1 < line.size() ? line[i + 1] : ' ';
  return c == ',' || c == ';' || c == '"' || c == '`' || c == '\t' ||
         (c == '\'' && lower(next) != 'h') || (c == '=' && next == '"');
}

std::size_t end_of_cell(std::string_view line, std::size_t i) {
  for (; i < line.size(); ++i) {
    if (is_digit(line[i])) continue;
    if (is_delimiter(line, i)) break;
    if (!is_blank(line[i])) continue;
    const std::size_t next = line.find_first_not_of(blanks, i);
    if (next == std::string_view::npos || is_delimiter(line, next)) break;
    if (!is_operator(line[i - 1]) && !is_operator(line[next])) break;
    i = next - 1;
  }
  return i;
}

/// What a spreadsheet leaves in a cell that has failed. It starts with #, but is no comment.
bool starts_with_lost_cell(std::string_view text) {
  constexpr std::array marks = {"#N/A", "#NUM!", "#VALUE!", "#REF!", "#DIV/0!", "#NAME?", "#NULL!"};
  const std::size_t run = text.find_first_not_of('#');  // A narrow column shows ########.
  if (run >= 3 && run < text.size() && (text[run] == ',' || text[run] == ';')) return true;
  return std::ranges::any_of(marks, [&](const char* mark) { return text.starts_with(mark); });
}

bool looks_like_value(std::string_view cell) {
  const auto digits = std::ranges::count_if(cell, is_digit);
  return cell == "O" || cell.starts_with('#') || cell == "NaN" || cell == "nan" || digits >= 16 ||
         is_scientific(cell) || std::ranges::count(cell, '^') >= 4 || consume(cell, "0x") ||
         consume(cell, "194'h");
}

}  // namespace

Cells split(std::string_view line) {
  const std::size_t hash = std::min(line.find('#'), line.size());
  if (!starts_with_lost_cell(line.substr(hash))) line = line.substr(0, hash);
  Cells cells;
  cells.reserve(10);
  for (std::size_t i = 0; i < line.size(); ++i) {
    if (is_blank(line[i]) || is_delimiter(line, i)) continue;
    const std::size_t end = end_of_cell(line, i);
    cells.push_back(line.substr(i, end - i));
    i = end;
  }
  return cells;
}

bool is_title(const Cells& cells) {
  std::size_t letters = 0;  // cells with a letter in them, other than polynomials
  std::size_t words = 0;    // those of them that are longer than a letter
  std::size_t trits = 0;
  for (const std::string_view cell : cells) {
    if (looks_like_value(cell)) return false;
    trits += cell == "0" || cell == "1" || cell == "2";
    const bool polynomial = cell.find_first_of("^*+") != std::string_view::npos &&
                            cell.find_first_not_of("xzta0123456789^*+- ") == std::string_view::npos;
    if (polynomial || cell == "o" || std::ranges::none_of(cell, is_letter)) continue;
    ++letters;
    words += cell.size() > 1;
  }
  return letters > 0 && trits <= words;
}

bool is_scientific(std::string_view cell) {
  const std::size_t e = cell.find_first_not_of("0123456789.");
  if (e == 0 || e == std::string_view::npos || lower(cell[e]) != 'e') return false;
  cell.remove_prefix(e + 1);
  consume(cell, "+");
  return !cell.empty() && std::ranges::all_of(cell, is_digit);
}

std::string quoted(std::string_view cell) {
  constexpr std::size_t shown = 12;
  std::string text = "\"";
  for (const char c : cell.substr(0, shown)) text += c >= ' ' && c <= '~' ? c : '?';
  return text + (cell.size() > shown ? "...\"" : "\"");
}

}  // namespace tate3::text
