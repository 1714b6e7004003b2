// What the library may ask of a Formula, beyond what users can.
#pragma once

#include <tate3/hardware/formula.hpp>

#include "code.hpp"

namespace tate3::hw {

const Code& code_of(const Formula& formula);

/// Whether it has a product in Fq6, and so a use for the choice of one.
bool depends_on_product(const Formula& formula);

/// Throws Error unless they are equal.
void check_input_count(std::size_t wanted, std::size_t given);

}  // namespace tate3::hw
