#pragma once

#include "source.hpp"

namespace tate3::hw {

struct Token {
  enum class Kind { name, number, superscript, sign, line_end, end };

  Kind kind = Kind::end;
  std::string text;  ///< A sign or a superscript is spelled in ASCII, but for ∛.
  std::size_t offset = 0;

  bool is(std::string_view word) const { return kind != Kind::superscript && text == word; }
};

/// The token at or after this byte, which moves past it. Throws Error on a stray character.
Token next_token(const Source& source, std::size_t& offset);

}  // namespace tate3::hw
