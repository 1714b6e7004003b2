#pragma once

namespace tate3 {

/// Fq = F3[x]/(x^degree + x^tap + 2), so that x^degree = 1 − x^tap, and q = 3^degree.
inline constexpr int degree = 97;
inline constexpr int tap = 16;

}  // namespace tate3
