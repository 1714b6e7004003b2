// The Miller loops. Their values become pairings in final_exponent.hpp.
#pragma once

#include <tate3/curves/detail/affine.hpp>
#include <tate3/field/detail/tower.hpp>

namespace tate3::detail {

/// How f is multiplied by a line, and the products that a line then takes.
enum class LineProduct {
  eighteen,  ///< 18: as any element, by Karatsuba
  fifteen,   ///< 15: as any element, by the paper's formula
  sparse,    ///< 12: that formula with the line's constants folded
  merged,    ///< 10½: two lines by each other in 6, then f by both in 15
};

/// −μ² + w·s − μ·r − r².
template <Arithmetic F>
Sparse<F> line(const F& mu, F w) {
  return {-(mu * mu), std::move(w), -mu};
}

/// f times the next `count` lines.
template <LineProduct product, Arithmetic F, class NextLine>
Sextic<F> times_lines(Sextic<F> f, int count, NextLine next_line) {
  watch<F>(f);
  if constexpr (product == LineProduct::eighteen) {
    repeat<F>(count, [&] { f = multiply<eighteen_products>(f, widen(next_line())); });
  } else if constexpr (product == LineProduct::fifteen) {
    repeat<F>(count, [&] {
      f = f * widen(next_line());
      watch<F>(f);
    });
  } else if constexpr (product == LineProduct::sparse) {
    repeat<F>(count, [&] { f = f * next_line(); });
  } else {
    if (count % 2 == 1) f = f * next_line();
    repeat<F>(count / 2, [&] {
      const Sparse<F> first = next_line();
      f = f * (first * next_line());
    });
  }
  return f;
}

/// For any P and Q of E(Fq).
template <LineProduct product, Arithmetic F>
Sextic<F> duursma_lee_loop(Affine<F> p, Affine<F> q) {
  const auto next_line = [&] {
    p = {cube(p.x), cube(p.y)};
    F w = -(p.y * q.y);
    Sparse<F> l = line(p.x + q.x + F::one(), std::move(w));
    q = {cube_root(q.x), cube_root(q.y)};
    watch<F>(p, q);
    return l;
  };
  return times_lines<product>(widen(next_line()), degree - 1, next_line);
}

/// For P and Q of the subgroup.
template <LineProduct product, Arithmetic F>
Sextic<F> eta_t_loop(Affine<F> p, Affine<F> q) {
  p = {p.x + F::one(), -p.y};
  watch<F>(p, q);
  const Sextic<F> f = {{-(p.y * (p.x + q.x)), q.y, p.y, F::zero(), F::zero(), F::zero()}};
  return times_lines<product>(f, (degree + 1) / 2, [&] {
    F w = p.y * q.y;
    Sparse<F> l = line(p.x + q.x, std::move(w));
    p = {cube_root(p.x), cube_root(p.y)};
    q = {cube(q.x), cube(q.y)};
    watch<F>(p, q);
    return l;
  });
}

}  // namespace tate3::detail
