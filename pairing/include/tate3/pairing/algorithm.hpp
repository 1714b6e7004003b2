#pragma once

namespace tate3 {

/// Both give the same value. η_T has half the loop and a longer final exponentiation.
enum class Algorithm { duursma_lee, eta_t };

}  // namespace tate3
