#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "cli/console.hpp"
#include "port_options.hpp"

namespace tate3::cli {
namespace {

/// A core takes the same cycles whatever its points, so any other count is not to be believed.
std::string doubt_of(std::uint32_t least, std::uint32_t most) {
  if (least == most) return most == 0 ? "the design counted 0 cycles, so its time is unknown" : "";
  return fmt::format(
      "the design counted from {} to {} cycles a pairing, where a core always takes "
      "the same; so its time is unknown",
      least, most);
}

void run_hw_check(const Arguments& arguments) {
  const bool as_json = arguments.has("json");
  const std::uint64_t count = arguments.integer("count", 1, 1'000'000).value_or(20);
  const std::uint64_t chosen_seed = seed(arguments);
  RemoteCore core = remote_core(arguments);
  const std::string design = printable(core.identity().options);
  const double mhz = core.identity().clock_hz / 1e6;
  if (!as_json) print(fmt::format("The design is {}, at {} MHz.", design, mhz));

  TestVectors vectors(chosen_seed, false);
  Progress progress("rows", count);
  Json faults = Json::array();
  std::uint32_t cycles = 0;
  std::uint32_t least_cycles = UINT32_MAX;
  for (std::uint64_t row = 1; row <= count; progress(row++)) {
    const TestVector v = vectors.next(1).at(0);
    const RemoteCore::Verdict verdict = core.judge(v.p, v.q, v.e);
    cycles = std::max(cycles, verdict.cycles);
    least_cycles = std::min(least_cycles, verdict.cycles);
    if (verdict.fault.empty()) continue;
    faults.push_back({{"row", row}, {"message", verdict.fault}});
    if (!as_json)
      print(fmt::format("row {}: {}{}{}", row, verdict.fault, v.why.empty() ? "" : "; ", v.why));
  }

  const std::string doubt = doubt_of(least_cycles, cycles);
  if (as_json) {
    Json report = {{"ok", faults.empty()}, {"design", design},           {"clock_mhz", mhz},
                   {"cycles", cycles},     {"latency_us", cycles / mhz}, {"rows", count},
                   {"seed", chosen_seed},  {"failed", faults.size()},    {"faults", faults}};
    if (!doubt.empty()) report["warning"] = doubt;
    print_json(report);
  }
  if (!faults.empty()) {
    throw Error(fmt::format(
        "{}: {} of {} rows are wrong, with --seed {}; write the design afresh, and load it again",
        core.path(), faults.size(), count, chosen_seed));
  }
  if (!doubt.empty()) warn(core.path() + ": " + doubt);
  if (as_json) return;
  print(count == 1 ? "The 1 row is right." : fmt::format("All {} rows are right.", count));
  if (!doubt.empty()) return;
  print(
      fmt::format("It counted {} cycles a pairing: {:.1f} µs at that clock, the serial line apart.",
                  cycles, cycles / mhz));
}

}  // namespace

Command hw_check_command() {
  return {"hw check",
          "--port DEVICE",
          "Test the design on a board or in its emulator. It names the design, judges it on the "
          "rows of "
          "'vectors --memh', and prints the cycles that it counted",
          "tate3 hw check --port /dev/ttyUSB1\ntate3 hw check --port core/build/port --count 100",
          with_port_options(
              {{"count", "N", "how many rows; by default 20"},
               {"seed", "N",
                "repeat an earlier run; by default it is random, and printed if a row is wrong"},
               json_option}),
          run_hw_check};
}

}  // namespace tate3::cli
