#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "bench/workloads.hpp"
#include "cli/console.hpp"
#include "options.hpp"

namespace tate3::cli {
namespace {

/// The best of several short rounds, since noise only ever slows one down.
double per_second(const Workload& workload) {
  using Clock = std::chrono::steady_clock;
  double best = 0;
  for (int round = 0; round < 5; ++round) {
    const auto start = Clock::now();
    std::chrono::duration<double> elapsed{};
    std::size_t operations = 0;
    for (; elapsed < std::chrono::milliseconds(30); elapsed = Clock::now() - start) {
      workload.run();
      operations += workload.operations;
    }
    best = std::max(best, static_cast<double>(operations) / elapsed.count());
  }
  return best;
}

void run_speed(const Arguments& arguments) {
  const bool as_json = arguments.has("json");
  if (!as_json) {
    print(fmt::format("Kernel {}, one core.\n{:<32}{:>12}{:>14}", name(active_kernel()), "",
                      "per second", "microseconds"));
  }
  Json rates = Json::array();
  for (const Workload& workload : workloads()) {
    const double rate = per_second(workload);
    rates.push_back({{"name", workload.name}, {"per_second", std::llround(rate)}});
    if (!as_json) print(fmt::format("{:<32}{:>12.0f}{:>14.3f}", workload.name, rate, 1e6 / rate));
  }
  if (as_json) print_json({{"kernel", name(active_kernel())}, {"operations", rates}});
}

}  // namespace

Command speed_command() {
  return {"speed",
          "",
          "Measure operations per second on this CPU. The variable TATE3_KERNEL chooses portable, "
          "avx2 or avx512",
          "tate3 speed\nTATE3_KERNEL=portable tate3 speed --json",
          {json_option},
          run_speed};
}

}  // namespace tate3::cli
