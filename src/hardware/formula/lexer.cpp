#include "lexer.hpp"

#include <fmt/format.h>

#include <array>

namespace tate3::hw {
namespace {

constexpr std::size_t max_name_length = 64;

bool among(char32_t c, std::u32string_view all) { return all.find(c) != std::u32string_view::npos; }
bool is_digit(char32_t c) { return c >= '0' && c <= '9'; }
bool is_line_end(char32_t c) { return c == '\n' || c == '\r'; }

/// With those that come with pasted text.
bool is_blank(char32_t c) {
  if (c < 0x80) return c == ' ' || c == '\t' || c == '\f' || c == '\v';
  return among(c, U"\u00a0\u202f\ufeff") || (c >= 0x2000 && c <= 0x200b);
}

bool is_letter(char32_t c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= U'Α' && c <= U'Ω') ||
         (c >= U'α' && c <= U'ω') || c == '_' || c == U'µ';
}

bool continues_name(char32_t c) { return is_letter(c) || is_digit(c) || (c >= U'₀' && c <= U'₉'); }

constexpr std::u32string_view superscripts = U"⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
constexpr std::string_view in_superscripts = "0123456789-";

/// Each sign as a token spells it.
constexpr std::u32string_view signs = U"=*+-/^,;()[]{}−–·×⋅∙∛";
constexpr std::array<std::string_view, signs.size()> in_signs = {"=", "*", "+", "-", "/", "^", ",",
                                                                 ";", "(", ")", "[", "]", "{", "}",
                                                                 "-", "-", "*", "*", "*", "*", "∛"};

}  // namespace

Token next_token(const Source& source, std::size_t& offset) {
  const auto next = [&] { return source.at(offset).code; };
  const auto advance = [&] { offset += source.at(offset).bytes; };
  const auto skip = [&](auto belongs) {
    std::size_t count = 0;
    for (; next() != Source::end_of_text && belongs(next()); advance()) ++count;
    return count;
  };
  skip(is_blank);
  if (next() == '#') skip([](char32_t c) { return !is_line_end(c); });

  using enum Token::Kind;
  const std::size_t start = offset;
  const char32_t first = next();
  if (first == Source::end_of_text) return {end, "", start};
  if (is_digit(first)) {
    skip(is_digit);
    return {number, source.text.substr(start, offset - start), start};
  }
  if (is_letter(first)) {
    if (skip(continues_name) > max_name_length)
      throw source.error(start, fmt::format("a name has at most {} characters", max_name_length));
    return {name, source.excerpt(start, offset), start};
  }
  if (first >= 0x80 && among(first, superscripts)) {
    std::string digits;
    for (; among(next(), superscripts); advance())
      digits += in_superscripts[superscripts.find(next())];
    return {superscript, digits, start};
  }

  advance();
  if (is_line_end(first)) return {line_end, "", start};
  if (first == '*' && next() == '*') {
    advance();
    return {sign, "^", start};
  }
  const std::size_t known = signs.find(first);
  if (known == std::u32string_view::npos) {
    throw source.error(start, fmt::format("{} (U+{:04X}) has no meaning in a formula",
                                          source.excerpt(start, offset), std::uint32_t{first}));
  }
  return {sign, std::string(in_signs[known]), start};
}

}  // namespace tate3::hw
