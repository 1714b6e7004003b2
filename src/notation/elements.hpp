// The formats of one element. Nothing here knows a basis: an Fq is only its 97 coefficients.
#pragma once

#include <span>

#include <tate3/notation/notation.hpp>

namespace tate3::text {

inline constexpr std::size_t pbc_words = 4;

void print_element(std::string& out, const Fq& a, Format format);

/// Trits, hex or a polynomial, by its look. A polynomial is reduced by x^97 + x^modulus_tap + 2.
Fq parse_element(std::string_view cell, int modulus_tap);
Fq parse_pbc_element(std::span<const std::string_view, pbc_words> words);

void print_polynomial(std::string& out, const Fq& a);
Fq parse_polynomial(std::string_view cell, int modulus_tap);

}  // namespace tate3::text
