#include "software.hpp"

#include <benchmark/benchmark.h>
#include <fmt/format.h>

#include <cstdio>
#include <memory>

#include <tate3/tate3.hpp>

#include "workloads.hpp"

namespace tate3::bench {
namespace {

void add(Kernel kernel, const cli::Workload& workload) {
  const auto measure = [workload](benchmark::State& state) {
    const std::size_t before = allocations();
    while (state.KeepRunning()) workload.run();
    const bool allocated = allocations() != before;
    state.counters["operations"] = static_cast<double>(workload.operations);
    if (!allocated) state.counters["allocations"] = 0;
  };
  benchmark::RegisterBenchmark(fmt::format("tate3 {}: {}", name(kernel), workload.name).c_str(),
                               measure)
      ->UseRealTime();
}

/// From a file of random points to text, as `tate3 pair --input` goes.
cli::Workload rows_workload(unsigned threads) {
  constexpr std::size_t rows = 8192;
  const std::shared_ptr<std::FILE> file(std::tmpfile(), [](std::FILE* f) { std::fclose(f); });
  if (!file) throw Error("cannot make a temporary file");
  Point p = Point::generator();
  for (std::size_t i = 0; i < rows; ++i, p = p + p)
    fmt::print(file.get(), "{} {}\n", to_text(p), to_text(p + p));
  std::fflush(file.get());
  return {fmt::format("row of pair --input, {} thread{}", threads, threads == 1 ? "" : "s"), rows,
          [=] {
            LineReader input(fmt::format("/dev/fd/{}", fileno(file.get())));
            pair_rows(input, {.threads = threads}, [](std::string_view) {});
          }};
}

}  // namespace

void register_software() {
  for (const cli::Workload& workload : cli::workloads()) add(active_kernel(), workload);
  for (const unsigned threads : {1U, 2U}) add(active_kernel(), rows_workload(threads));
  for (const Kernel kernel : supported_kernels()) {
    if (kernel == active_kernel()) continue;
    for (const cli::Workload& workload : cli::pairing_workloads(kernel)) add(kernel, workload);
  }
}

}  // namespace tate3::bench
