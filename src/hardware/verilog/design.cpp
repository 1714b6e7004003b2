#include "design.hpp"

#include <fmt/format.h>

#include <tate3/field/detail/lfsr_netlist.hpp>
#include <tate3/hardware/report.hpp>
#include <tate3/pairing/pairing.hpp>

#include "assets.hpp"
#include "cost/circuits.hpp"
#include "netlist_module.hpp"

namespace tate3::hw {
namespace {

/// One row of a vector file, for $fscanf's %h.
std::string hex_row(std::span<const Fq> words) {
  std::vector<std::string> cells;
  for (const Fq& word : words) {
    cells.push_back(fmt::format("{:02x}", fmt::join(word.to_bytes(), "")).substr(1));
  }
  return fmt::format("{}\n", fmt::join(cells, " "));
}

/// The bench's points: 2G, 3G, 5G, 8G, …
std::vector<Point> bench_points(std::size_t count) {
  std::vector<Point> points{Point::generator(), Point::generator()};
  while (points.size() < count + 2) points.push_back(points.back() + points[points.size() - 2]);
  return {points.begin() + 2, points.end()};
}

/// The expected values come from the CPU's kernel, which shares nothing with the netlists.
std::string pairing_vectors() {
  const Point p = Point::generator();
  std::string text;
  for (const Point& q : bench_points(2)) {
    const auto [c0, c1, c2, c3, c4, c5] = pairing(p, q).value().c;
    text += hex_row(std::array{p.x(), p.y(), q.x(), q.y(), c0, c1, c2, c3, c4, c5});
  }
  return text;
}

std::string product_vectors() {
  std::string text;
  for (const Point& p : bench_points(16)) text += hex_row(std::array{p.x(), p.y(), p.x() * p.y()});
  return text;
}

std::string instruction_fields(const Microcode& microcode, const Instruction& instruction) {
  const auto trit = [](int sign) { return (sign + 3) % 3; };
  const bool one = instruction.feedback == Feedback::one;
  std::string text = fmt::format("{}'d{:<3}", microcode.count_bits(),
                                 std::to_string(instruction.cycles - 1) + ",");
  for (const std::size_t address :
       {instruction.read[0], instruction.read[1], instruction.read[2], instruction.write}) {
    text += fmt::format(" {}'d{:<3}", microcode.address_bits(), std::to_string(address) + ",");
  }
  text +=
      fmt::format(" 6'b{:d}_{:02b}_{:d}_{:02b}", instruction.writes,
                  one ? 0 : static_cast<int>(instruction.feedback), one, trit(instruction.take_c));
  for (std::size_t u = microcode.units; u-- > 0;) {
    const auto& [take, give, load, step, finish] = instruction.units[u];
    text += fmt::format(", 9'b{:02b}_{:02b}_{:d}{:d}{:d}_{:02b}", trit(take[0]), trit(take[1]),
                        load, step, finish, trit(give));
  }
  return text;
}

/// In short blocks, because Yosys takes quadratic time over a long one.
std::string rom_contents(const Microcode& microcode) {
  constexpr std::size_t block = 64;
  const auto& [first, last, passes] = microcode.loop;
  std::string text;
  for (std::size_t pc = 0; pc < microcode.instructions.size(); ++pc) {
    if (pc % block == 0) text += pc == 0 ? "  initial begin\n" : "  end\n  initial begin\n";
    if (passes > 1 && pc == first) text += fmt::format("    // The loop: {} passes.\n", passes);
    text += fmt::format("    {:<9} = {{{}}};\n", fmt::format("rom[{}]", pc),
                        instruction_fields(microcode, microcode.instructions[pc]));
    if (passes > 1 && pc == last) text += "    // The end of the loop.\n";
  }
  return text + "  end\n";
}

/// What a multiplier alone and a core have in common, and the `modules` of rtl/ that this one adds.
std::vector<File> design_files(const std::string& top, int digit, const std::string& method,
                               std::vector<std::string> modules, Substitutions values,
                               std::string vectors) {
  values.insert({{"top", top}, {"digit", std::to_string(digit)}, {"method", method}});
  const std::string comment = fmt::format(
      "One clock of the LFSR, by method {}: result = c*x^{} + a*b, reduced.", method, digit);
  std::vector<File> files{
      {"README.md", filled("verilog/README.md.in", values)},
      {"tb/" + top + "_tb.v", filled("verilog/tb/" + top + "_tb.v", values)},
      {"tb/vectors.hex", std::move(vectors)},
      {"rtl/tate3_lfsr_step.v", netlist_module(detail::lfsr_netlist(digit, method),
                                               "tate3_lfsr_step", comment, {"a", "c", "b"})}};
  modules.insert(modules.end(), {"add", "mul", "lfsr", "from_word", "to_word"});
  for (const std::string& module : modules) {
    const std::string path = "rtl/tate3_" + module + ".v";
    files.push_back({path, filled("verilog/" + path, values)});
  }
  return files;
}

}  // namespace

std::vector<File> verilog(const Lfsr& lfsr) {
  const std::string command =
      fmt::format("tate3 hw multiplier --digit {} --method {}", lfsr.digit(), lfsr.method());
  return design_files("tate3_multiplier", lfsr.digit(), lfsr.method(), {"multiplier"},
                      {{"command", command}, {"clocks", std::to_string(lfsr.clocks())}},
                      product_vectors());
}

std::vector<File> core_verilog(const Plan& plan) {
  using std::to_string;
  const Machine& machine = plan.estimate.machine;
  const Microcode& microcode = plan.microcode;
  std::vector<File> files = design_files("tate3_core", machine.digit, machine.method,
                                         {"core", "sequencer", "microcode", "memory", "unit",
                                          "accumulator", "output", "tree", "scale"},
                                         {{"command", "tate3 hw verilog " + to_options(machine)},
                                          {"cycles", to_string(plan.estimate.cycles)},
                                          {"units", to_string(microcode.units)},
                                          {"words", to_string(microcode.words)},
                                          {"result_address", to_string(result_address)},
                                          {"address_bits", to_string(microcode.address_bits())},
                                          {"pc_bits", to_string(microcode.pc_bits())},
                                          {"pass_bits", to_string(microcode.pass_bits())},
                                          {"count_bits", to_string(microcode.count_bits())},
                                          {"width", to_string(microcode.width())},
                                          {"loop_first", to_string(microcode.loop.first)},
                                          {"loop_last", to_string(microcode.loop.last)},
                                          {"last_pass", to_string(microcode.loop.passes - 1)},
                                          {"last", to_string(microcode.instructions.size() - 1)},
                                          {"instructions", rom_contents(microcode)}},
                                         pairing_vectors());
  files.push_back(
      {"rtl/tate3_cube.v", netlist_module(cube_netlist(), "tate3_cube", "The cube of a.", {"a"})});
  files.push_back({"rtl/tate3_cube_root.v", netlist_module(cube_root_netlist(), "tate3_cube_root",
                                                           "The cube root of a.", {"a"})});
  return files;
}

}  // namespace tate3::hw
