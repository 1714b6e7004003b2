#include "circuits.hpp"

#include <algorithm>
#include <bit>

#include <tate3/field/detail/lfsr_netlist.hpp>

namespace tate3::hw {
namespace {

using detail::Netlist;

constexpr int word_bits = 2 * degree;

/// The circuit of a linear map, read off its values at 1, x, x², …
Netlist linear_netlist(Fq (*map)(const Fq&)) {
  detail::NetlistBuilder builder;
  const detail::Bus input = builder.input(degree);
  std::vector<detail::Bus> layers;  // The first term of every output, the second, …
  std::array<std::size_t, degree> terms{};
  for (std::size_t i = 0; i < degree; ++i) {
    Fq::Trits power{};
    power[i] = 1;
    const Fq::Trits image = map(Fq::from_trits(power)).to_trits();
    for (std::size_t k = 0; k < degree; ++k) {
      if (image[k] == 0) continue;
      if (terms[k] == layers.size()) layers.emplace_back(degree);
      layers[terms[k]++][k] = image[k] == 1 ? input[i] : -input[i];
    }
  }
  return builder.prune(builder.sum(std::move(layers)));
}

/// The least-squares line through Table 1's clock periods, against our depths of its multipliers.
double modelled_mhz(int depth) {
  static const auto [intercept, slope] = [] {
    const auto n = static_cast<double>(detail::published_multipliers.size());
    double sum_x = 0;
    double sum_y = 0;
    double sum_xx = 0;
    double sum_xy = 0;
    for (const auto& row : detail::published_multipliers) {
      const double x = detail::lfsr_netlist(row.digit, row.method).depth();
      const double y = 1.0 / row.mhz;
      sum_x += x;
      sum_y += y;
      sum_xx += x * x;
      sum_xy += x * y;
    }
    const double rise = (n * sum_xy - sum_x * sum_y) / (n * sum_xx - sum_x * sum_x);
    return std::pair((sum_y - rise * sum_x) / n, rise);
  }();
  return 1 / (intercept + slope * depth);
}

// The data path is counted: every cell is two LUTs, and every multiplexer's bit is one, or two for
// the output stage's four ways. Only the control logic is fitted to Yosys.
constexpr int luts_per_counter_bit = 2;
constexpr int luts_per_sequencer_bit = 3;
constexpr int sequencer_depth = 7;

/// tate3_lfsr: its cells, the multiplexers of B, and the registers A, B, C and the product.
Area lfsr_area(const MultiplierEstimate& multiplier) {
  return {2 * multiplier.cells() + word_bits,
          3 * word_bits + 2 * multiplier.clocks * multiplier.digit, 0, 0, multiplier.depth};
}

int bits_of(int value) { return static_cast<int>(std::bit_width(static_cast<unsigned>(value))); }

}  // namespace

const Netlist& cube_netlist() {
  static const Netlist netlist = linear_netlist(cube);
  return netlist;
}

const Netlist& cube_root_netlist() {
  static const Netlist netlist = linear_netlist(cube_root);
  return netlist;
}

MultiplierEstimate estimate(const Lfsr& lfsr) {
  const Netlist netlist = detail::lfsr_netlist(lfsr.digit(), lfsr.method());
  MultiplierEstimate multiplier{lfsr.digit(),
                                lfsr.method(),
                                lfsr.clocks(),
                                netlist.count(Netlist::Op::multiply),
                                netlist.count(Netlist::Op::add),
                                netlist.depth(),
                                {},
                                {modelled_mhz(netlist.depth()), Clock::Source::modelled},
                                {}};
  if (const auto* row = detail::published_multiplier(lfsr.digit())) {
    multiplier.clock.mhz = row->mhz;
    if (row->method == lfsr.method()) {
      multiplier.clock.source = Clock::Source::published;
      multiplier.published_slices = row->slices;
    }
  }
  multiplier.area = lfsr_area(multiplier);
  multiplier.area.luts += luts_per_counter_bit * bits_of(lfsr.clocks());
  multiplier.area.flip_flops += bits_of(lfsr.clocks()) + 1;
  return multiplier;
}

std::vector<MultiplierEstimate> paper_multipliers() {
  std::vector<MultiplierEstimate> table;
  table.reserve(detail::published_multipliers.size());
  for (const auto& row : detail::published_multipliers) table.push_back(estimate(Lfsr(row.digit)));
  return table;
}

Area core_area(const MultiplierEstimate& multiplier, const Microcode& microcode) {
  const auto units = static_cast<int>(microcode.units);
  const Area lfsr = lfsr_area(multiplier);
  const int signed_sum = 2 * word_bits;  // A sign and an adder.
  const int unit_luts = lfsr.luts + 3 * signed_sum;
  const int output_luts = 2 * (cube_netlist().cells() + cube_root_netlist().cells()) +
                          2 * word_bits + signed_sum + word_bits;
  const int sequencer_bits = microcode.pc_bits() + microcode.pass_bits() + microcode.count_bits();

  // Into memory, through the last adder and the host's multiplexer.
  const int carried_depth = std::max(cube_netlist().depth(), cube_root_netlist().depth()) + 2;
  const int output_depth = std::max(carried_depth, 1 + bits_of(units)) + 2;

  // A block RAM is 512 words of 36 bits. A longer microcode takes multiplexers among its pages.
  const auto blocks = [](int bits) { return (bits + 35) / 36; };
  const auto instructions = static_cast<int>(microcode.instructions.size());
  const int pages = (instructions + 511) / 512;
  const int sequencer_luts =
      luts_per_sequencer_bit * sequencer_bits + (pages - 1) * microcode.width();

  return {units * unit_luts + output_luts + sequencer_luts,
          units * (lfsr.flip_flops + 2 * word_bits) + word_bits + sequencer_bits + 1,
          static_cast<int>(microcode.words) * word_bits + instructions * microcode.width(),
          static_cast<int>(read_ports) * blocks(word_bits) + blocks(pages * microcode.width()),
          std::max({multiplier.depth, output_depth, sequencer_depth})};
}

}  // namespace tate3::hw
