// A formula's text, character by character, and errors that point into it.
#pragma once

#include <string>

#include <tate3/field/error.hpp>

namespace tate3::hw {

struct Source {
  struct Character {
    char32_t code;  ///< Past the end, end_of_text.
    std::size_t bytes;
  };

  static constexpr char32_t end_of_text = 0x110000;

  std::string text;
  std::string file;

  /// A byte that is no UTF-8 is read as Latin-1.
  Character at(std::size_t offset) const {
    if (offset >= text.size()) return {end_of_text, 0};
    const auto byte = static_cast<unsigned char>(text[offset]);
    return byte < 0x80 ? Character{byte, 1} : beyond_ascii(offset);
  }
  Character beyond_ascii(std::size_t offset) const;
  /// Of these bytes, in UTF-8 and fit for one line of a terminal.
  std::string excerpt(std::size_t begin, std::size_t end) const;
  /// It names the line and the column of that byte, and shows the line.
  Error error(std::size_t offset, std::string_view cause) const;
};

}  // namespace tate3::hw
