// The data path is counted. Only the control logic is fitted to Yosys.
#include <algorithm>

#include "circuits.hpp"
#include "models.hpp"
#include "schedule/layout.hpp"
#include "support/counting.hpp"

namespace tate3::hw {
namespace {

constexpr int luts_per_sequencer_bit = 3;

constexpr int signed_sum = 2 * word_bits;  // A sign and an adder.

int pipeline_flip_flops(const Microcode& microcode) {
  const Datapath& path = microcode.path;
  const auto units = static_cast<int>(path.units);
  const auto banks = static_cast<int>(path.banks);
  const auto [fetch, read, collect, multiply, gather, write] = path.registers;
  const int address = microcode.address_bits();
  const int to_output = path.delay(Action::take_c);
  const int late_address = path.ports > 1 ? 2 * fetch + to_output - read : fetch;
  const int bank = word_bits * (static_cast<int>(path.ports) * read + gather) +
                   address * late_address + width_of(bank_fields, path) * to_output + 4 * gather +
                   address * path.drain() + gather + write;
  const int collected = collect > 1 ? 1 + banks / 2 : collect;
  const int unit = 2 * word_bits * collected +
                   width_of(unit_fields, path) * path.delay(Action::take_a) +
                   3 * (collect + multiply);
  return banks * bank + units * unit + fetch * microcode.count_bits();
}

/// The flip-flops whose LUT feeds nothing else: B, the multiplier's cuts, the terms of both stages,
/// and an output stage's sum if the memory takes it from there.
int paired_flip_flops(const StagedMultiplier& multiplier, const Datapath& path) {
  const Datapath::Registers& registers = path.registers;
  const int unit = multiplier.area.flip_flops - 3 * word_bits + 2 * word_bits * registers.collect;
  return static_cast<int>(path.units) * unit +
         static_cast<int>(path.banks) * word_bits * (registers.gather + registers.write);
}

}  // namespace

Area least_area(const StagedMultiplier& multiplier, const Datapath& path, const Family& family) {
  const auto units = static_cast<int>(path.units);
  const auto banks = static_cast<int>(path.banks);
  const int unit_luts = multiplier.area.luts + 2 * banks * signed_sum;
  const int output_luts = 2 * (cube_netlist().cells() + cube_root_netlist().cells()) +
                          2 * word_bits + (units + 1) * signed_sum;
  const int luts = units * unit_luts + banks * output_luts;
  return {
      .luts = luts,
      .flip_flops = units * (multiplier.area.flip_flops + 2 * word_bits) + banks * word_bits,
      .ram_bits = 0,
      .ram_blocks = banks * static_cast<int>(path.ports) * divide_up(word_bits, family.block_bits),
      .depth = 0,
      .cells = luts};
}

Area core_area(const StagedMultiplier& multiplier, const Microcode& microcode, Bus bus,
               const Family& family) {
  const Datapath& path = microcode.path;
  const int sequencer_bits = microcode.pc_bits() + microcode.pass_bits() + microcode.count_bits();
  const std::size_t depth = microcode.depth();
  const BusModel& around = model_of(bus);

  Area area = least_area(multiplier, path, family);
  area.luts += luts_per_sequencer_bit * sequencer_bits +
               (family.ways(depth) - 1) * microcode.width() + around.luts;
  area.flip_flops += pipeline_flip_flops(microcode) +
                     (around.keeps_result && path.registers.read == 0 ? word_bits : 0);
  const int lone = area.flip_flops - paired_flip_flops(multiplier, path) + around.lone_flip_flops;
  area.flip_flops += sequencer_bits + 2 + around.flip_flops;
  area.cells = family.one_output ? area.luts + lone : std::max(area.luts, area.flip_flops);
  area.ram_bits = static_cast<int>(path.banks * path.ports * microcode.words) * word_bits +
                  static_cast<int>(depth) * microcode.width();
  area.ram_blocks += divide_up(family.pages(depth) * microcode.width(), family.block_bits);
  return area;
}

}  // namespace tate3::hw
