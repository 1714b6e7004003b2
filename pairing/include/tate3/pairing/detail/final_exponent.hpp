// From a Miller value to the pairing.
#pragma once

#include <tate3/field/detail/tower.hpp>

namespace tate3::detail {

/// f^(q³−1), which ends Duursma–Lee. Conjugation is the q³-th power, so for f = a + b·s of norm n
/// this is conj(f)²/n = −(a²/n + 1) + (a·b/n)·s: one inversion, in Fq3. It takes 0 to −1.
template <Arithmetic F>
Sextic<F> to_unitary(const Sextic<F>& f) {
  const auto halves = Halves<F>::of(f);
  const auto& [a, b] = halves;
  const Cubic<F> n = halves.norm();
  const Cubic<F> n_inverse = inverse_or_zero(n);
  watch<F>("n = f conj(f)", n);
  watch<F>("1/n", n_inverse);
  const Cubic<F> a_over_n = a * n_inverse;
  return Halves<F>{-(a * a_over_n + Cubic<F>::one()), b * a_over_n}.whole();
}

/// a^(q+1).
template <Arithmetic F>
Sextic<F> to_q_plus_one(const Sextic<F>& a) {
  return frobenius<degree>(a) * a;
}

/// f^((q³−1)(q+1)(q+1−3^49)·3^436), which ends η_T. As 3^49·3^436 = q⁵, the last two factors
/// are (q+1)·3^436 − q⁵, and the inverse of a unitary element is its conjugate.
template <Arithmetic F>
Sextic<F> eta_t_exponent(const Sextic<F>& f) {
  const Sextic<F> u = to_unitary(f);
  const Sextic<F> g = to_q_plus_one(u);
  watch<F>("u = f^(q^3-1)", u);
  watch<F>("g = u^(q+1)", g);
  const Sextic<F> last = conjugate(frobenius<5 * degree>(g));
  return frobenius<5 * degree - (degree + 1) / 2>(to_q_plus_one(g)) * last;
}

}  // namespace tate3::detail
