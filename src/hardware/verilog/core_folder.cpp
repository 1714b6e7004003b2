#include <fmt/format.h>

#include <tate3/hardware/report.hpp>
#include <tate3/pairing/pairing.hpp>

#include "cost/circuits.hpp"
#include "folder.hpp"

namespace tate3::hw {
namespace {

/// A row of the bench. The value comes from the CPU's kernel, which shares nothing with the
/// netlists.
std::array<Fq, 10> known_answer(const Point& p, const Point& q) {
  const auto [c0, c1, c2, c3, c4, c5] = pairing(p, q).value().c;
  return {p.x(), p.y(), q.x(), q.y(), c0, c1, c2, c3, c4, c5};
}

Substitutions core_values(const Plan& plan, VerilogOptions::Rom rom) {
  const Microcode& microcode = plan.microcode;
  const auto [fetch, read, collect, multiply, gather, write] = microcode.path.registers;
  Substitutions values = microcode_text(microcode, rom);
  const Point g = Point::generator();
  values.merge(register_map(known_answer(g, g + g)));
  const auto put = [&](const char* key, auto number) { values[key] = std::to_string(number); };
  put("cycles", plan.estimate.cycles);
  put("units", microcode.path.units);
  put("banks", microcode.path.banks);
  put("ports", microcode.path.ports);
  put("words", microcode.words);
  put("fetch", fetch);
  put("read", read);
  put("collect", collect);
  put("cuts", multiply);
  put("gather", gather);
  put("write", write);
  put("result_address", plan.schedule.host.result_address());
  put("address_bits", microcode.address_bits());
  put("pc_bits", microcode.pc_bits());
  put("pass_bits", microcode.pass_bits());
  put("count_bits", microcode.count_bits());
  put("pc_top", microcode.pc_bits() - 1);
  put("instruction_top", microcode.width() - 1);
  values["hold_comment"] =
      fetch == 0 ? "It lasts hold + 1 cycles." : "The next instruction lasts hold + 1 cycles.";
  put("loop_first", microcode.loop.first);
  put("loop_last", microcode.loop.last);
  put("last_pass", microcode.loop.passes - 1);
  put("last", microcode.instructions.size() - 1);
  return values;
}

void add_axi(Folder& folder, const Estimate& /*estimate*/) {
  folder.add_modules({"axi", "registers", "invert"});
  folder.add_top("axi");
  folder.add_template("formal/tate3_axi_rules.v", "formal/tate3_axi_rules.v");
  folder.add_rules("formal");
  folder.add_template("tate3_axi.h", "tate3_axi.h.in");
}

constexpr std::array<void (*)(Folder&, const Estimate&), buses.size()> bus_makers = {
    [](Folder&, const Estimate&) {}, add_axi, add_serial_port};

}  // namespace

std::vector<File> core_verilog(const Plan& plan, const VerilogOptions& options) {
  const Machine& machine = plan.estimate.machine;
  const std::string top(model_of(machine.bus).top);
  Folder folder(top,
                fmt::format("tate3 hw verilog {}{}", to_options(machine),
                            options.rom == VerilogOptions::Rom::initial ? "" : " --rom case"),
                options, plan.estimate.area, core_values(plan, options.rom), machine);
  folder.add_lfsr(machine.digit, machine.method, plan.microcode.path.registers.multiply);
  folder.add_modules({"core", "sequencer", "microcode", "bank", "memory", "ram", "output",
                      "feedback", "unit", "accumulator", "terms", "tree", "scale"});
  folder.add_netlist("cube", cube_netlist(), "The cube of a.", {"a"});
  folder.add_netlist("cube_root", cube_root_netlist(), "The cube root of a.", {"a"});
  folder.add_top("core");
  bus_makers.at(static_cast<std::size_t>(machine.bus))(folder, plan.estimate);

  const Point p = Point::generator();
  for (const Point& q : {p + p, p + p + p}) folder.add_vector(known_answer(p, q));
  return std::move(folder).finish({"start", machine.board == Board::none ? "" : "board",
                                   machine.bus == Bus::none ? "" : top, "core"});
}

}  // namespace tate3::hw
