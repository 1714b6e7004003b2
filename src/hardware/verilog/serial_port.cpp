#include <fmt/format.h>

#include <cmath>

#include <tate3/hardware/detail/protocol.hpp>
#include <tate3/hardware/report.hpp>

#include "folder.hpp"
#include "support/text.hpp"
#include "target/board.hpp"

namespace tate3::hw {
namespace {

namespace protocol = detail::protocol;

/// The first that tate3_uart accepts.
int baud_for(double clock_hz) {
  constexpr double most_hz = 2e9;  // A Verilog integer holds it.
  for (const int baud : {protocol::usual_baud, 115'200, 9'600, 300}) {
    const double clocks = clock_hz / baud;
    if (clock_hz <= most_hz && clocks >= 8 && std::abs(std::round(clocks) / clocks - 1) < 0.01)
      return baud;
  }
  throw Error(fmt::format(
      "no usual baud rate suits a clock of {} MHz; any from 0.02 to 2000 has one", clock_hz / 1e6));
}

std::string pulled_up_port(std::size_t k) {
  return k == 0 ? "held_high" : fmt::format("held_high_{}", k + 1);
}

/// For nextpnr, in the format of the board's device.
File pins_file(const BoardModel& board) {
  const BoardModel::Pins& pins = board.pins;
  const Tools& tools = Family::of(board.device).tools;
  std::string text = fmt::format("# The pins of the {}.\n", board.name);
  const auto add = [&](std::string_view port, std::string_view pin,
                       std::string_view pull = "NONE") {
    text += fmt::format(fmt::runtime(tools.pin), fmt::arg("port", port), fmt::arg("pin", pin),
                        fmt::arg("pull", pull));
  };
  add("oscillator", pins.oscillator);
  add("button", pins.button, pins.active_low ? "UP" : "DOWN");
  add("rx", pins.rx, "UP");
  add("tx", pins.tx);
  add("alive", pins.alive);
  add("working", pins.working);
  for (std::size_t k = 0; k < pins.pulled_up.size(); ++k)
    add(pulled_up_port(k), pins.pulled_up[k], "UP");
  return {std::string(tools.pins_file),
          text + fmt::format(fmt::runtime(tools.clock), fmt::arg("mhz", board.oscillator_mhz))};
}

void add_board(Folder& folder, const BoardModel& board, int clock_mhz) {
  folder.set("board", board.name);
  folder.set("package", board.package);
  folder.set("port_number", board.port_number);
  folder.set("loader", board.loader.command);
  folder.set("loader_package", board.loader.package);
  folder.set("clock_mhz", clock_mhz);
  folder.set("oscillator_mhz", board.oscillator_mhz);
  folder.set("active", board.pins.active_low ? 0 : 1);
  std::string ports;
  for (std::size_t k = 0; k < board.pins.pulled_up.size(); ++k)
    ports += fmt::format("\n  input  wire {},  // only to be pulled up", pulled_up_port(k));
  folder.set("pulled_up_ports", ports);
  if (board.uses_pll) {
    const Pll pll = Pll::between(board.oscillator_mhz, clock_mhz);
    folder.set("vco_mhz", board.oscillator_mhz * pll.feedback_divider);
    folder.set("feedback_divider", pll.feedback_divider);
    folder.set("output_divider", pll.output_divider);
  }
  folder.add_template("board/tate3_board.v", "board/tate3_board.v");
  folder.add_template("board/tate3_clock.v", board.uses_pll ? "board/pll.v" : "board/oscillator.v");
  folder.add_file(pins_file(board));
  folder.add_rules("board");
}

}  // namespace

void add_serial_port(Folder& folder, const Estimate& estimate) {
  const Machine& machine = estimate.machine;
  if (constexpr int most = (1 << 20) - 1; estimate.cycles > most) {
    throw Error(fmt::format("the serial port counts up to {} cycles, and this core takes {}",
                            grouped(most), grouped(estimate.cycles)));
  }
  const double clock_hz =
      std::round(1e6 * machine.clock_mhz.value_or(std::floor(estimate.clock.mhz)));
  const int baud = baud_for(clock_hz);
  const std::string options = to_options(machine);
  const bool unpacks = machine.board != Board::none && Family::of(machine.device).tools.unpacks;
  folder.set("clock_hz", std::lround(clock_hz));
  folder.set("baud", baud);
  folder.set("bit_clocks", std::lround(clock_hz / baud));
  folder.set("protocol", protocol::version);
  folder.set_verbatim("options", options);
  folder.set("identity_digits",
             protocol::version_digits + protocol::number_digits + 2 * options.size());
  folder.set("sources", unpacks ? "rtl bitstream" : "rtl");
  // A small core has many cycles to emulate. A large one has few, and takes minutes to optimise.
  folder.set("optimisation", estimate.area.luts < 10'000 ? "-O1" : "-O0");

  folder.add_modules({"uart", "receiver", "transmitter", "protocol", "identity", "checksum"});
  folder.add_top("uart");
  folder.add_template("tb/emulator.cpp", "tb/emulator.cpp");
  folder.add_template("tb/tate3_resting.v", "tb/tate3_resting.v");
  folder.add_rules("emulate");
  if (machine.board != Board::none)
    add_board(folder, BoardModel::of(machine.board), static_cast<int>(estimate.clock.mhz));
  if (unpacks) {
    folder.add_template("tb/tate3_chip.v", "tb/tate3_chip.v");
    folder.add_rules("unpack");
  }
}

}  // namespace tate3::hw
