#pragma once

#include <string_view>

namespace tate3 {

/// Both give the same value. η_T has half the loop and a longer final exponentiation.
enum class Algorithm { duursma_lee, eta_t };

/// As the command line spells it.
constexpr std::string_view name(Algorithm algorithm) {
  return algorithm == Algorithm::eta_t ? "eta-t" : "duursma-lee";
}

}  // namespace tate3
