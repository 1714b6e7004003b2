#include <benchmark/benchmark.h>
#include <flint/fq_nmod.h>
#include <flint/nmod_poly.h>

#include <random>

#include <tate3/field/parameters.hpp>

#include "software.hpp"

namespace tate3::bench {
namespace {

void flint_product(benchmark::State& state) {
  nmod_poly_t modulus;
  nmod_poly_init(modulus, 3);
  nmod_poly_set_coeff_ui(modulus, degree, 1);
  nmod_poly_set_coeff_ui(modulus, tap, 1);
  nmod_poly_set_coeff_ui(modulus, 0, 2);
  fq_nmod_ctx_t field;
  fq_nmod_ctx_init_modulus(field, modulus, "x");

  std::mt19937 random(1);
  fq_nmod_t a;
  fq_nmod_t b;
  fq_nmod_t c;
  for (auto* element : {a, b, c}) {
    fq_nmod_init(element, field);
    for (int i = 0; i < degree; ++i) nmod_poly_set_coeff_ui(element, i, random() % 3);
  }
  while (state.KeepRunning()) fq_nmod_mul(c, a, b, field);

  for (auto* element : {a, b, c}) fq_nmod_clear(element, field);
  fq_nmod_ctx_clear(field);
  nmod_poly_clear(modulus);
}
BENCHMARK(flint_product)->Name(yardstick);

}  // namespace
}  // namespace tate3::bench
