// Compiled once for each kernel.
#include "pairing_routines.hpp"

#include <tate3/curves/detail/kernel_points.hpp>
#include <tate3/pairing/detail/formula.hpp>

namespace tate3::detail {
namespace {

using kernel::Batch;
using kernel::Element;
using Points = PairingRoutines::Points;

/// A Miller value that is never 0, as η_T's is for O and O.
template <Selectable F, class Source>
[[gnu::noinline]] Sextic<F> miller(Algorithm algorithm, const Source& p, const Source& q) {
  const Affine<F> first = load<F>(p);
  Sextic<F> f = miller_loop<LineProduct::merged>(algorithm, first, load<F>(q));
  return select(is_zero(first.y), Sextic<F>::one(), f);
}

Fq6 pair_one(Algorithm algorithm, const CurvePoint& p, const CurvePoint& q) {
  return store(final_exponentiation(algorithm, miller<Element>(algorithm, p, q)));
}

/// Calls put(i, value i) for a batch's Miller values, or if `finished` for its pairings. It is not
/// inlined, so that a few pairings do not pay for its stack.
template <class Put>
[[gnu::noinline]] void pair_batch(Algorithm algorithm, Points ps, Points qs, bool finished,
                                  Put put) {
  Sextic<Batch> f = miller<Batch>(algorithm, ps, qs);
  if (finished) f = final_exponentiation(algorithm, f);
  std::array<std::array<Fq, Batch::lanes>, 6> coordinates;
  for (std::size_t k = 0; k < 6; ++k) f.c[k].store(coordinates[k]);
  for (std::size_t i = 0; i < ps.size(); ++i) {
    put(i, Fq6{tabulate<6>([&](std::size_t k) { return coordinates[k][i]; })});
  }
}

void pair_many(Algorithm algorithm, Points ps, Points qs, std::span<Gt> results) {
  in_batches<Batch>(
      ps.size(),
      [&](std::size_t first, std::size_t size) {
        pair_batch(algorithm, ps.subspan(first, size), qs.subspan(first, size), true,
                   [&](std::size_t i, const Fq6& e) { results[first + i] = Access::wrap<Gt>(e); });
      },
      [&](std::size_t i) { results[i] = Access::wrap<Gt>(pair_one(algorithm, ps[i], qs[i])); });
}

Fq6 pair_product(Algorithm algorithm, Points ps, Points qs) {
  auto f = Sextic<Element>::one();
  in_batches<Batch>(
      ps.size(),
      [&](std::size_t first, std::size_t size) {
        pair_batch(algorithm, ps.subspan(first, size), qs.subspan(first, size), false,
                   [&](std::size_t, const Fq6& value) { f = f * load<Element>(value); });
      },
      [&](std::size_t i) { f = f * miller<Element, CurvePoint>(algorithm, ps[i], qs[i]); });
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
