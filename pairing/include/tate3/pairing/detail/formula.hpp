// The pairing, over any arithmetic.
#pragma once

#include <tate3/pairing/algorithm.hpp>
#include <tate3/pairing/detail/final_exponent.hpp>
#include <tate3/pairing/detail/miller.hpp>

namespace tate3::detail {

template <LineProduct product, Arithmetic F>
Sextic<F> miller_loop(Algorithm algorithm, const Affine<F>& p, const Affine<F>& q) {
  phase<F>("Miller loop");
  return algorithm == Algorithm::eta_t ? eta_t_loop<product>(p, q)
                                       : duursma_lee_loop<product>(p, q);
}

template <Arithmetic F>
Sextic<F> final_exponentiation(Algorithm algorithm, const Sextic<F>& f) {
  phase<F>("final exponentiation");
  return algorithm == Algorithm::eta_t ? eta_t_exponent(f) : duursma_lee_exponent(f);
}

/// e(P, Q). One O needs no special case: with y = 0 every line lies in Fq3, so f^(q³−1) is 1, or
/// for η_T ±1, which the even exponent q + 1 takes to 1. For two, η_T gives 0.
template <LineProduct product, Arithmetic F>
Sextic<F> pair(Algorithm algorithm, const Affine<F>& p, const Affine<F>& q) {
  return final_exponentiation(algorithm, miller_loop<product>(algorithm, p, q));
}

}  // namespace tate3::detail
