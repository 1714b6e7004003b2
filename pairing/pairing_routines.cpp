// Compiled once for each kernel.
#include "pairing_routines.hpp"

#include <memory>

#include <tate3/curves/detail/kernel_points.hpp>
#include <tate3/pairing/detail/formula.hpp>

namespace tate3::detail {
namespace {

using kernel::Batch;
using kernel::Element;
using Points = PairingRoutines::Points;

template <Selectable F>
[[gnu::noinline]] Sextic<F> miller(Algorithm algorithm, const Affine<F>& p, const Affine<F>& q) {
  return miller_loop<LineProduct::merged>(algorithm, p, q);
}

template <Selectable F, class Source>
Sextic<F> whole_pairing(Algorithm algorithm, const Source& p, const Source& q) {
  return final_exponentiation(algorithm, miller(algorithm, load<F>(p), load<F>(q)));
}

/// A Miller value for a product of them, so never 0, as η_T's is for O and O.
template <Selectable F, class Source>
Sextic<F> miller_factor(Algorithm algorithm, const Source& p, const Source& q) {
  const Affine<F> first = load<F>(p);
  return select(is_zero(first.y), Sextic<F>::one(), miller(algorithm, first, load<F>(q)));
}

Fq6 pair_one(Algorithm algorithm, const CurvePoint& p, const CurvePoint& q) {
  return store(whole_pairing<Element>(algorithm, p, q));
}

/// Calls put(i, value i) for the first `count` lanes.
template <class Put>
void for_each_lane(const Sextic<Batch>& f, std::size_t count, Put put) {
  struct Coordinates {
    std::array<std::array<Fq, Batch::lanes>, 6> c;
  };
  const auto lanes = std::make_unique<Coordinates>();
  for (std::size_t k = 0; k < 6; ++k) f.c[k].store(lanes->c[k]);
  for (std::size_t i = 0; i < count; ++i) {
    put(i, Fq6{tabulate<6>([&](std::size_t k) { return lanes->c[k][i]; })});
  }
}

void pair_many(Algorithm algorithm, Points ps, Points qs, std::span<Gt> results) {
  in_batches<Batch>(
      ps.size(),
      [&](std::size_t first, std::size_t size) {
        for_each_lane(
            whole_pairing<Batch>(algorithm, ps.subspan(first, size), qs.subspan(first, size)), size,
            [&](std::size_t i, const Fq6& e) { results[first + i] = Access::wrap<Gt>(e); });
      },
      [&](std::size_t i) { results[i] = Access::wrap<Gt>(pair_one(algorithm, ps[i], qs[i])); });
}

Fq6 pair_product(Algorithm algorithm, Points ps, Points qs) {
  auto f = Sextic<Element>::one();
  in_batches<Batch>(
      ps.size(),
      [&](std::size_t first, std::size_t size) {
        for_each_lane(
            miller_factor<Batch>(algorithm, ps.subspan(first, size), qs.subspan(first, size)), size,
            [&](std::size_t, const Fq6& value) { f = f * load<Element>(value); });
      },
      [&](std::size_t i) { f = f * miller_factor<Element, CurvePoint>(algorithm, ps[i], qs[i]); });
  return store(final_exponentiation(algorithm, f));
}

/// The elements of norm 1 over Fq3, as a SecretGroup.
struct Unitary {
  Sextic<Element> value;

  static Unitary identity() { return {Sextic<Element>::one()}; }
  Unitary operator+(const Unitary& b) const { return {value * b.value}; }
  Unitary operator-() const { return {conjugate(value)}; }
  friend Unitary select(Element::Mask mask, const Unitary& a, const Unitary& b) {
    return {select(mask, a.value, b.value)};
  }
};

template <int k>
Unitary tripled(const Unitary& a) {
  return {frobenius<k>(a.value)};
}

}  // namespace

constinit const PairingRoutines PairingRoutines::TATE3_KERNEL = {
    pair_one,
    pair_many,
    pair_product,
    [](const Digits& k, const Fq6& a) {
      return store(multiple(k, Unitary{load<Element>(a)}).value);
    },
};

}  // namespace tate3::detail
