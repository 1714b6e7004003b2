#pragma once

#include <tate3/pairing/pairing.hpp>

namespace tate3::detail {

/// The pairing as the paper computes it: 15 products a line, each of them on the circuit.
Fq6 pair_on_lfsr(const Lfsr& lfsr, Algorithm algorithm, const CurvePoint& p, const CurvePoint& q);

}  // namespace tate3::detail
