#include <NTL/lzz_pE.h>
#include <benchmark/benchmark.h>

#include <tate3/field/parameters.hpp>

namespace tate3::bench {
namespace {

void ntl_product(benchmark::State& state) {
  NTL::zz_p::init(3);
  NTL::zz_pX modulus;
  SetCoeff(modulus, degree, 1);
  SetCoeff(modulus, tap, 1);
  SetCoeff(modulus, 0, 2);
  NTL::zz_pE::init(modulus);
  const NTL::zz_pE a = NTL::random_zz_pE();
  const NTL::zz_pE b = NTL::random_zz_pE();
  NTL::zz_pE c;
  while (state.KeepRunning()) mul(c, a, b);
}
BENCHMARK(ntl_product)->Name("NTL: Fq product (zz_pE)");

}  // namespace
}  // namespace tate3::bench
