// The pairing, over any arithmetic.
#pragma once

#include <tate3/pairing/algorithm.hpp>
#include <tate3/pairing/detail/final_exponent.hpp>
#include <tate3/pairing/detail/miller.hpp>

namespace tate3::detail {

template <LineProduct product, Arithmetic F>
Sextic<F> miller_loop(Algorithm algorithm, const Affine<F>& p, const Affine<F>& q) {
  phase<F>("Miller loop");
  Sextic<F> f =
      algorithm == Algorithm::eta_t ? eta_t_loop<product>(p, q) : duursma_lee_loop<product>(p, q);
  // For O and O, η_T's loop gives 0, which has no inverse.
  if constexpr (Selectable<F>) f = select(is_zero(p.y), Sextic<F>::one(), f);
  return f;
}

template <Arithmetic F>
Sextic<F> final_exponentiation(Algorithm algorithm, const Sextic<F>& f) {
  phase<F>("final exponentiation");
  return algorithm == Algorithm::eta_t ? eta_t_exponent(f) : duursma_lee_exponent(f);
}

/// e(P, Q). One O needs no special case: with y = 0 every line lies in Fq3, so f^(q³−1) is 1, or
/// for η_T ±1, which the even exponent q + 1 takes to 1. Two need an arithmetic that can select.
template <LineProduct product, Arithmetic F>
Sextic<F> pair(Algorithm algorithm, const Affine<F>& p, const Affine<F>& q) {
  return final_exponentiation(algorithm, miller_loop<product>(algorithm, p, q));
}

}  // namespace tate3::detail
