// The group law, with no branch.
#pragma once

#include <tate3/curves/detail/affine.hpp>
#include <tate3/field/detail/powers.hpp>

namespace tate3::detail {

/// The point (x/z, y/z), or O if z is 0.
template <Selectable F>
struct Projective {
  F x, y, z;

  static Projective identity() { return {F::zero(), F::one(), F::zero()}; }
  static Projective of(const Affine<F>& p) {
    return select(is_zero(p.y), identity(), Projective{p.x, p.y, F::one()});
  }
  Affine<F> affine() const {
    const F scale = inverse_or_zero(z);
    return {x * scale, y * scale};
  }

  friend Projective select(typename F::Mask mask, const Projective& p, const Projective& q) {
    return {select(mask, p.x, q.x), select(mask, p.y, q.y), select(mask, p.z, q.z)};
  }
  friend Projective operator-(const Projective& p) { return {p.x, -p.y, p.z}; }

  /// With the slope λ = u/v of the chord, or 1/y of the tangent, the sum is
  /// (λ² − x1 − x2, y1 + y2 − λ³). For opposite points v is 0, which makes it O.
  friend Projective operator+(const Projective& p, const Projective& q) {
    const auto [x1, y1, x2, y2, z] =
        products<F, 5>({p.x, p.y, q.x, q.y, p.z}, {q.z, q.z, p.z, p.z, q.z});
    const F dx = x2 - x1;
    const F dy = y2 - y1;
    const auto equal = is_zero(dx) & is_zero(dy);
    const F u = select(equal, z, dy);
    const F v = select(equal, y1, dx);
    const F v3 = cube(v);
    const Projective sum = {(u * u) * (v * z) - v3 * (x1 + x2), v3 * (y1 + y2) - cube(u) * z,
                            v3 * z};
    return select(is_zero(p.z), q, select(is_zero(q.z), p, sum));
  }
};

/// π^k(P), where π cubes the coordinates.
template <Selectable F>
Projective<F> frobenius(const Projective<F>& p, int k) {
  const auto [x, y, z] = cubed(std::array{p.x, p.y, p.z}, k);
  return {x, y, z};
}

/// [3^k]P, since [3](x, y) = (x⁹ − 1, −y⁹).
template <int k, Selectable F>
Projective<F> tripled(const Projective<F>& p) {
  Projective<F> q = frobenius(p, 2 * k);
  for (int i = 0; i < k % 3; ++i) q.x = q.x - q.z;
  return k % 2 == 0 ? q : -q;
}

/// Whether [ℓ]P = O, which holds exactly when P + π(P) + … + π⁹⁶(P) = O.
template <Selectable F>
typename F::Mask in_subgroup(const Affine<F>& p) {
  using P = Projective<F>;
  const P trace = orbit<degree>(
      P::of(p), [](const P& a, const P& b) { return a + b; },
      [](const P& a, int k) { return frobenius(a, k); });
  return is_zero(trace.z);
}

}  // namespace tate3::detail
