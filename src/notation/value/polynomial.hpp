#pragma once

#include <tate3/notation/notation.hpp>

namespace tate3::text {

void print_polynomial(std::string& out, const Fq& a);
/// Its coefficients, reduced by the basis's modulus.
Fq parse_polynomial(std::string_view cell, Basis basis);

}  // namespace tate3::text
