// The Miller loops. Their values become pairings in final_exponent.hpp.
#pragma once

#include <tate3/curves/detail/affine.hpp>
#include <tate3/field/detail/several.hpp>
#include <tate3/field/detail/tower.hpp>

namespace tate3::detail {

/// How f is multiplied by a line, and the products that a line then takes.
enum class LineProduct {
  eighteen,  ///< 18: as any element, by Karatsuba
  fifteen,   ///< 15: as any element, by the paper's formula
  sparse,    ///< 12: that formula with the line's constants folded
  merged,    ///< 7: two lines at once, in 14
};

/// −μ² + w·s − μ·r − r².
template <Arithmetic F>
Sparse<F> line(const F& mu, F w) {
  return {-(mu * mu), std::move(w), -mu};
}

/// line(x³ + X, y³·Y)·line(x + X³, y·Y³) for points (x, y) and (X, Y), from z = x + X and g = y·Y.
/// With t = z − 1 − r, the curve's equation makes it
///
///     −t²·((g·t)² − t⁶ + g·(t³ − t + g²·t)·s)
///
/// The final exponent removes −t², which lies in Fq3, so this leaves it out. For O, g is 0, and all
/// that is left lies in Fq3 too.
template <Arithmetic F>
Thin<F> two_lines(const F& z, const F& g) {
  const F a = z - F::one();        // t = a − r
  const F c = cube(a) - F::one();  // t³ = c − r
  const auto [gg, ga] = products<F>({{g, g}, {g, a}});
  auto [gga, c0] = products<F>({{gg, a}, {ga - c, ga + c}});
  return {{std::move(c0), g * (gga + c - a), gga - c, -cube(g), gg - F::one()}};
}

/// Each coordinate's cube, and its cube root.
template <Arithmetic F>
Affine<F> cube(const Affine<F>& p) {
  return {cube(p.x), cube(p.y)};
}
template <Arithmetic F>
Affine<F> cube_root(const Affine<F>& p) {
  return {cube_root(p.x), cube_root(p.y)};
}

/// Multiplies f by the next 2k lines, which are made in step.
template <std::size_t k, Arithmetic F>
void multiply_by_several(Sextic<F>& f, auto two_passes, auto z_and_g) {
  Affine<Several<F, k>> ps;
  Affine<Several<F, k>> qs;
  for (std::size_t j = 0; j < k; ++j) {
    two_passes([&](const Affine<F>& p, const Affine<F>& q) {
      std::tie(ps.x.lanes[j], ps.y.lanes[j], qs.x.lanes[j], qs.y.lanes[j]) =
          std::tie(p.x, p.y, q.x, q.y);
      return j;
    });
  }
  const auto lines = std::apply(two_lines<Several<F, k>>, z_and_g(ps, qs));
  for (std::size_t j = 0; j < k; ++j)
    f = f * Thin<F>{tabulate<5>([&](std::size_t i) { return lines.c[i].lanes[j]; })};
}

/// f times the next `count` lines, which is 49 or 96. two_passes(use) moves the points on by two
/// passes, and returns what use(p, q) makes of those that the two lines share.
template <LineProduct product, Arithmetic F>
Sextic<F> times_lines(Sextic<F> f, int count, auto next_line, auto two_passes, auto z_and_g) {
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
    if (count % 4 == 1) f = f * next_line();
    const auto next_two_lines = [&] { return std::apply(two_lines<F>, two_passes(z_and_g)); };
    if constexpr (requires { F::in_step; }) {
      repeat<F>(count / 2 / F::in_step,
                [&] { multiply_by_several<F::in_step>(f, two_passes, z_and_g); });
    } else if (works_side_by_side<F>()) {
      // The same 28 products, but only 15 of them wait for f.
      repeat<F>(count / 4, [&] {
        const Thin<F> first = next_two_lines();
        f = f * (first * next_two_lines());
      });
    } else {
      repeat<F>(count / 2, [&] { f = f * next_two_lines(); });
    }
  }
  return f;
}

/// For any P and Q of E(Fq).
template <LineProduct product, Arithmetic F>
Sextic<F> duursma_lee_loop(Affine<F> p, Affine<F> q) {
  const auto next_line = [&] {
    p = cube(p);
    F w = -(p.y * q.y);
    Sparse<F> l = line(p.x + q.x + F::one(), std::move(w));
    q = cube_root(q);
    watch<F>(p, q);
    return l;
  };
  const auto two_passes = [&](auto use) {
    p = cube(p);
    q = cube_root(q);
    auto made = use(p, q);
    p = cube(p);
    q = cube_root(q);
    return made;
  };
  const auto z_and_g = []<class T>(const Affine<T>& a, const Affine<T>& b) {
    T g = -(a.y * b.y);
    return std::pair(a.x + b.x + T::one(), std::move(g));
  };
  return times_lines<product>(widen(next_line()), degree - 1, next_line, two_passes, z_and_g);
}

/// For P and Q of the subgroup.
template <LineProduct product, Arithmetic F>
Sextic<F> eta_t_loop(Affine<F> p, Affine<F> q) {
  p = {p.x + F::one(), -p.y};
  watch<F>(p, q);
  const Sextic<F> f = {{-(p.y * (p.x + q.x)), q.y, p.y, F::zero(), F::zero(), F::zero()}};
  const auto next_line = [&] {
    F w = p.y * q.y;
    Sparse<F> l = line(p.x + q.x, std::move(w));
    p = cube_root(p);
    q = cube(q);
    watch<F>(p, q);
    return l;
  };
  const auto two_passes = [&](auto use) {
    p = cube_root(p);
    auto made = use(p, q);
    p = cube_root(p);
    q = cube(cube(q));
    return made;
  };
  const auto z_and_g = []<class T>(const Affine<T>& a, const Affine<T>& b) {
    T g = a.y * b.y;
    return std::pair(a.x + b.x, std::move(g));
  };
  return times_lines<product>(f, (degree + 1) / 2, next_line, two_passes, z_and_g);
}

}  // namespace tate3::detail
