#include "lfsr_route.hpp"

#include <tate3/pairing/detail/formula.hpp>

namespace tate3::detail {
namespace {

/// Fq, with its products made by the circuit that this thread's pairing is using.
struct Clocked {
  static inline thread_local const Lfsr* circuit = nullptr;
  Fq value;

  static Clocked zero() { return {Fq::zero()}; }
  static Clocked one() { return {Fq::one()}; }
  Clocked operator+(const Clocked& b) const { return {value + b.value}; }
  Clocked operator-(const Clocked& b) const { return {value - b.value}; }
  Clocked operator-() const { return {-value}; }
  Clocked operator*(const Clocked& b) const { return {circuit->multiply(value, b.value)}; }
  friend Clocked cube(const Clocked& a) { return {cube(a.value)}; }
  friend Clocked cube_root(const Clocked& a) { return {cube_root(a.value)}; }
};

Affine<Clocked> clocked(const CurvePoint& p) {
  return {{Access::inner(p).x}, {Access::inner(p).y}};
}

}  // namespace

Fq6 pair_on_lfsr(const Lfsr& lfsr, Algorithm algorithm, const CurvePoint& p, const CurvePoint& q) {
  Clocked::circuit = &lfsr;
  const Sextic<Clocked> e = pair<LineProduct::fifteen>(algorithm, clocked(p), clocked(q));
  Clocked::circuit = nullptr;
  return {tabulate<6>([&](std::size_t i) { return e.c[i].value; })};
}

}  // namespace tate3::detail
