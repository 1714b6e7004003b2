// Runs the benchmarks in shuffled rounds, and prints each one's best round in one table.
#include <benchmark/benchmark.h>
#include <fmt/format.h>

#include <map>

#include "software.hpp"

namespace tate3::bench {
namespace {

class Table : public benchmark::BenchmarkReporter {
 public:
  bool ReportContext(const Context&) override { return true; }

  void ReportRuns(const std::vector<Run>& runs) override {
    for (const Run& run : runs) {
      if (run.run_type != Run::RT_Iteration) continue;
      Row row = {
          run.run_name.function_name + (run.run_name.args.empty() ? "" : "/" + run.run_name.args),
          run.real_accumulated_time / static_cast<double>(run.iterations)};
      for (const auto& [name, counter] : run.counters) {
        if (name == "operations") {
          row.seconds /= counter.value;
        } else {
          row.notes += fmt::format("  {}: {:.4g}", name, counter.value);
        }
      }
      Row& best =
          rows_.try_emplace({run.family_index, run.per_family_instance_index}, row).first->second;
      if (row.seconds < best.seconds) best = row;
    }
  }

  void Finalize() override {
    double unit = 0;
    for (const auto& [order, row] : rows_) unit = row.name == yardstick ? row.seconds : unit;
    fmt::print("{:<52}{:>14}{:>16}\n", "", "microseconds", "FLINT products");
    for (const auto& [order, row] : rows_) {
      fmt::print("{:<52}{:>14.3f}{:>16}{}\n", row.name, row.seconds * 1e6,
                 unit > 0 ? fmt::format("{:.3f}", row.seconds / unit) : "-", row.notes);
    }
  }

 private:
  struct Row {
    std::string name;
    double seconds;
    std::string notes = {};
  };
  std::map<std::pair<std::int64_t, std::int64_t>, Row> rows_;
};

}  // namespace
}  // namespace tate3::bench

int main(int argc, char** argv) try {
  // Defaults, which the user's own flags come after.
  std::vector<std::string> words = {argv[0], "--benchmark_repetitions=25",
                                    "--benchmark_min_time=0.02",
                                    "--benchmark_enable_random_interleaving=true"};
  words.insert(words.end(), argv + 1, argv + argc);
  std::vector<char*> pointers;
  pointers.reserve(words.size());
  for (std::string& word : words) pointers.push_back(word.data());
  auto count = static_cast<int>(pointers.size());
  benchmark::Initialize(&count, pointers.data());
  if (benchmark::ReportUnrecognizedArguments(count, pointers.data())) return 2;

  tate3::bench::register_software();
  tate3::bench::Table table;
  return benchmark::RunSpecifiedBenchmarks(&table) > 0 ? 0 : 1;
} catch (const std::exception& error) {
  std::fprintf(stderr, "tate3_bench: %s\n", error.what());
  return 1;
}
