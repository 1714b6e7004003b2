#include <fmt/format.h>

#include "cli/console.hpp"
#include "options.hpp"

namespace tate3::cli {
namespace {

struct Party {
  std::string name;
  std::string computes_on;
  std::function<Gt(const Point&, const Point&)> pairing;
};

std::string glimpse(const Fq& a) { return to_text(a).substr(0, 24) + "..."; }

std::vector<Party> demo_parties(const hw::Core& core) {
  const Lfsr lfsr(14);
  const auto on = [](const PairingOptions& options) {
    return [=](const Point& p, const Point& q) { return pairing(p, q, options); };
  };
  const std::string cpu = fmt::format("this CPU ({})", name(active_kernel()));
  return {
      {"Alice", "eta_T on " + cpu, on({Algorithm::eta_t})},
      {"Bob",
       fmt::format("Duursma-Lee on the LFSR multiplier (D = {}, {}), gate by gate", lfsr.digit(),
                   lfsr.method()),
       on({Algorithm::duursma_lee, lfsr})},
      {"Carol", "Duursma-Lee on the simulated pipeline, clock by clock",
       [core](const Point& p, const Point& q) { return core.simulate(p, q).value; }},
  };
}

void run_demo(const Arguments& arguments) {
  const std::uint64_t chosen_seed = seed(arguments);
  print(fmt::format("Joux's three-party key agreement over F_{{3^97}} (seed {})\n{}", chosen_seed,
                    broken_field));

  print("\n1. Each party picks a secret a, and publishes [a]G on y^2 = x^3 - x + 1.");
  const hw::Core core;
  const std::vector<Party> parties = demo_parties(core);
  std::mt19937_64 generator(chosen_seed);
  std::vector<SecretKey> secrets;
  std::vector<PublicKey> published;
  for (const Party& party : parties) {
    published.push_back(secrets.emplace_back(seeded_scalar(generator)).public_key());
    const Point& p = published.back().point();
    print(fmt::format("   {:<6} ({}, {})", party.name, glimpse(p.x()), glimpse(p.y())));
  }

  print("\n2. Each computes e([b]G, [c]G)^a = e(G, G)^abc in its own way, and derives a key.");
  std::vector<SharedKey> keys;
  for (std::size_t i = 0; i < parties.size(); ++i) {
    keys.push_back(agree(secrets[i], published, {.pairing = parties[i].pairing}));
    print(fmt::format("   {:<6} {}\n   {:<6} {}", parties[i].name, parties[i].computes_on, "",
                      std::string_view(to_hex(keys.back().bytes()))));
  }
  if (keys[0] != keys[1] || keys[1] != keys[2]) throw Error("the three keys differ");
  print("   The three keys are equal.");

  const hw::Estimate& e = core.estimate();
  print(fmt::format(
      "\n3. Carol's pipeline, as 'tate3 hw estimate' explains it: one multiplier, D = {}.\n"
      "   {} cycles (exact) for {} products, with the multiplier busy {:.1f}% of the time:\n"
      "   {:.0f} us at the paper's {} MHz, in {} LUT4 (modelled).",
      e.machine.digit, e.cycles, e.products, 100 * e.load.multipliers, e.latency_us(), e.clock.mhz,
      e.area.luts));
}

}  // namespace

Command demo_command() {
  return {"demo",        "",      "Show the whole story on one screen", "tate3 demo --seed 1",
          {seed_option}, run_demo};
}

}  // namespace tate3::cli
