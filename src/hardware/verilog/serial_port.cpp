#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include <tate3/hardware/detail/protocol.hpp>
#include <tate3/hardware/report.hpp>

#include "folder.hpp"
#include "support/text.hpp"
#include "target/board.hpp"

namespace tate3::hw {
namespace {

namespace protocol = detail::protocol;

/// As tate3_uart does.
bool accepts(double clock_hz, int baud) {
  constexpr double most_hz = 2e9;  // A Verilog integer holds it.
  const double clocks = clock_hz / baud;
  return clock_hz <= most_hz && clocks >= 8 && std::abs(std::round(clocks) / clocks - 1) < 0.01;
}

/// The board's, or else the first that suits the clock.
int baud_for(double clock_hz, const BoardModel* board) {
  if (board != nullptr && board->baud) {
    if (accepts(clock_hz, *board->baud)) return *board->baud;
    throw Error(
        fmt::format("the {}'s baud of {} does not suit a clock of {} MHz: a bit must last 8 "
                    "clocks or more, and a whole number of them within 1%",
                    board->name, *board->baud, clock_hz / 1e6));
  }
  for (const int baud : {protocol::usual_bauds[0], protocol::usual_bauds[1], 9'600, 300}) {
    if (accepts(clock_hz, baud)) return baud;
  }
  throw Error(fmt::format(
      "no usual baud rate suits a clock of {} MHz; any from 0.02 to 2000 has one", clock_hz / 1e6));
}

}  // namespace

void add_serial_port(Folder& folder, const Estimate& estimate) {
  const Machine& machine = estimate.machine;
  if (constexpr int most = (1 << 20) - 1; estimate.cycles > most) {
    throw Error(fmt::format("the serial port counts up to {} cycles, and this core takes {}",
                            grouped(most), grouped(estimate.cycles)));
  }
  const BoardModel* board = board_of(machine);
  const bool is_exact = board != nullptr || machine.clock_mhz;
  const double clock_hz =
      std::round(1e6 * (is_exact ? estimate.clock.mhz : std::floor(estimate.clock.mhz)));
  const int baud = baud_for(clock_hz, board);
  const std::string options = to_options(machine);
  const bool unpacks = board != nullptr && Family::of(machine.device).tools.unpacks;
  folder.set("clock_hz", std::lround(clock_hz));
  folder.set("baud", baud);
  const bool is_found = std::ranges::count(protocol::usual_bauds, baud) > 0;
  folder.set("baud_option", is_found ? "" : fmt::format(" --baud {}", baud));
  folder.set("bit_clocks", std::lround(clock_hz / baud));
  folder.set("protocol", protocol::version);
  folder.set_verbatim("options", options);
  folder.set("identity_digits",
             protocol::version_digits + protocol::number_digits + 2 * options.size());
  folder.set("sources", unpacks ? "rtl bitstream" : "rtl");

  folder.add_modules({"uart", "receiver", "transmitter", "protocol", "identity", "checksum"});
  folder.add_top("uart");
  folder.add_template("tb/emulator.cpp", "tb/emulator.cpp");
  folder.add_template("tb/tate3_resting.v", "tb/tate3_resting.v");
  folder.add_rules("emulate");
  if (board != nullptr) add_board(folder, *board, estimate.clock.mhz);
  if (unpacks) {
    folder.add_template("tb/tate3_chip.v", "tb/tate3_chip.v");
    folder.add_rules("unpack");
  }
}

}  // namespace tate3::hw
