#include <benchmark/benchmark.h>
#include <pbc/pbc.h>

#include <tate3/curves/scalar.hpp>

namespace tate3::bench {
namespace {

void pbc_pairing(benchmark::State& state) {
  const std::string parameters = "type i\nm 97\nt 12\nn " + group_order().get_str() + "\nn2 7\n";
  pairing_t pairing;
  if (pairing_init_set_str(pairing, parameters.c_str()) != 0)
    throw Error("PBC has no type i pairing");
  element_t p;
  element_t q;
  element_t e;
  element_init_G1(p, pairing);
  element_init_G2(q, pairing);
  element_init_GT(e, pairing);
  element_random(p);
  element_random(q);
  while (state.KeepRunning()) element_pairing(e, p, q);

  for (auto* element : {p, q, e}) element_clear(element);
  pairing_clear(pairing);
}
BENCHMARK(pbc_pairing)->Name("PBC: pairing (type i)");

}  // namespace
}  // namespace tate3::bench
