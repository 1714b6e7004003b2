#include <benchmark/benchmark.h>
#include <pari/pari.h>

namespace tate3::bench {
namespace {

/// PARI has no towers, so it works on the curve over F_{3^582}, between P and ψ(P).
void pari_pairing(benchmark::State& state) {
  [[maybe_unused]] static const bool ready = [] {
    pari_init_opts(std::size_t{1} << 28, 0, INIT_DFTm | INIT_noINTGMPm);
    for (const char* line : {
             "q = 3^97; ell = (q + 1 + 3^49) / 7",
             "w = ffgen(Mod(1, 3) * (t^582 - t^8 + t^7 + t^6 + t^4 - t^2 + t - 1))",
             "within(size) = random(w)^((q^6 - 1) / (size - 1))",
             "until(s^2 == -1, s = within(9)); until(r^3 == r + 1, r = within(27))",
             "until(y^2 == x^3 - x + 1, x = within(q); y = (x^3 - x + 1)^((q + 1) / 4))",
             "E = ellinit([0, 0, 0, -1, 1], w); P = ellmul(E, [x, y], 7); Q = [r - P[1], s * P[2]]",
         }) {
      gp_read_str(line);
    }
    return true;
  }();
  while (state.KeepRunning()) {
    const pari_sp top = avma;
    benchmark::DoNotOptimize(gp_read_str("elltatepairing(E, P, Q, ell)^((q^6 - 1) / ell)"));
    set_avma(top);
  }
}
BENCHMARK(pari_pairing)->Name("PARI: pairing (elltatepairing and final power)");

}  // namespace
}  // namespace tate3::bench
