#pragma once

#include <cstdlib>
#include <optional>
#include <string_view>

#include <tate3/tate3.hpp>

namespace tate3::fuzz {

inline void require(bool holds) {
  if (!holds) std::abort();
}

/// What `parse` returns, or nothing if it refuses. A refusal must be an Error of one line.
template <class Parse>
auto attempt(Parse parse) -> std::optional<decltype(parse())> {
  try {
    return parse();
  } catch (const Error& error) {
    const std::string_view message = error.what();
    require(!message.empty() && message.find_first_of("\r\n") == std::string_view::npos);
    return std::nullopt;
  }
}

/// The first byte of the input chooses a notation.
inline Notation notation_of(char mode) {
  const std::array<Notation, 5> all = {Notation(),
                                       {Format::poly, Basis::x12},
                                       Notation::pbc(),
                                       Notation::opencores(),
                                       {Format::integer, Basis::x16, 0, Tower::r_minus_1}};
  return all[static_cast<unsigned char>(mode) % all.size()];
}

/// Each target defines this.
void run(char mode, std::string_view input);

}  // namespace tate3::fuzz

// NOLINTNEXTLINE(misc-definitions-in-headers): a target is one file, and this is its entry point.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  if (size > 0) tate3::fuzz::run(data[0], {data + 1, size - 1});
  return 0;
}
