// The data path is counted. Only the control logic is fitted to Yosys.
#include "area.hpp"

#include "circuits.hpp"
#include "counting.hpp"

namespace tate3::hw {
namespace {

constexpr int luts_per_sequencer_bit = 3;
constexpr int axi_luts = 240;
constexpr int axi_flip_flops = word_bits + 108;

constexpr int signed_sum = 2 * word_bits;  // A sign and an adder.

int pipeline_flip_flops(const Microcode& microcode) {
  const Datapath& path = microcode.path;
  const auto units = static_cast<int>(path.units);
  const auto banks = static_cast<int>(path.banks);
  const auto [fetch, read, collect, multiply, gather, write] = path.registers;
  const int address = microcode.address_bits();
  const int to_output = path.delay(Action::take_c);
  const int bank = word_bits * (3 * read + gather) + address * (2 * fetch + to_output - read) +
                   (2 * units + 6) * to_output + 4 * gather + address * path.drain() + gather +
                   write;
  const int collected = collect > 1 ? 1 + banks / 2 : collect;
  const int unit =
      2 * word_bits * collected + 4 * banks * path.delay(Action::take_a) + 3 * to_output;
  return banks * bank + units * unit + fetch * microcode.count_bits();
}

}  // namespace

Area core_area(const StagedMultiplier& multiplier, const Microcode& microcode, Bus bus,
               const DeviceModel& device) {
  const auto units = static_cast<int>(microcode.path.units);
  const auto banks = static_cast<int>(microcode.path.banks);
  const int ports = banks * static_cast<int>(read_ports);
  const int unit_luts = multiplier.area.luts + 2 * banks * signed_sum;
  const int output_luts = 2 * (cube_netlist().cells() + cube_root_netlist().cells()) +
                          2 * word_bits + (units + 1) * signed_sum;
  const int sequencer_bits = microcode.pc_bits() + microcode.pass_bits() + microcode.count_bits();

  const std::size_t depth = microcode.depth();
  const int pages = device.pages(depth);
  const int page_luts = device.joins_pages(depth) ? (pages - 1) * microcode.width() : 0;

  Area area{
      units * unit_luts + banks * output_luts + luts_per_sequencer_bit * sequencer_bits + page_luts,
      units * (multiplier.area.flip_flops + 2 * word_bits) + banks * word_bits + sequencer_bits +
          2 + pipeline_flip_flops(microcode),
      banks * static_cast<int>(microcode.words) * word_bits +
          static_cast<int>(depth) * microcode.width(),
      divide_up(pages * microcode.width(), device.block_bits) +
          ports * divide_up(word_bits, device.block_bits),
      0};
  if (bus == Bus::axi4_lite) {
    area.luts += axi_luts;
    area.flip_flops += axi_flip_flops + (microcode.path.registers.read > 0 ? 0 : word_bits);
  }
  return area;
}

}  // namespace tate3::hw
