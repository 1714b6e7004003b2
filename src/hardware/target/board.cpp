#include "board.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include <tate3/field/error.hpp>

namespace tate3::hw {
namespace {

/// Unless wifi_gpio0 is high, the board's other processor can restart it. That is L2, and from
/// v3.1.6 F1. Each is then another pin of that processor, so neither may be driven.
constexpr std::array<std::string_view, 2> ulx3s_pulled_up = {"L2", "F1"};

constexpr BoardModel ulx3s(std::string_view name, std::string_view part, int routable_luts) {
  return {name,
          Device::ecp5,
          part,
          routable_luts,
          6,
          "CABGA381",
          25,
          true,
          {"G2", "M1", "L4", "B2", "C2", "R1", false, ulx3s_pulled_up},
          {"openFPGALoader -b ulx3s", "openfpgaloader"}};
}

/// By Board, after none.
constexpr std::array boards{
    BoardModel{"icebreaker",
               Device::ice40,
               "iCE40UP5K",
               5'280,
               8,
               "sg48",
               12,
               false,
               {"35", "6", "9", "37", "11", "10", true},
               {"iceprog", "fpga-icestorm"},
               1},
    ulx3s("ulx3s-12f", "LFE5U-12F", 12'000),
    ulx3s("ulx3s-25f", "LFE5U-25F", 14'500),
    ulx3s("ulx3s-45f", "LFE5U-45F", 26'500),
    ulx3s("ulx3s-85f", "LFE5U-85F", 31'000),
};

constexpr int pll_step_mhz = 5;
constexpr int pll_least_mhz = 10;
constexpr int pll_most_mhz = 400;

}  // namespace

std::string_view name(Board board) {
  return board == Board::none ? "none" : BoardModel::of(board).name;
}

const BoardModel& BoardModel::of(Board board) {
  return boards.at(static_cast<std::size_t>(board) - 1);
}

const Part& BoardModel::part() const {
  return *std::ranges::find(Family::of(device).parts, part_name, &Part::name);
}

double BoardModel::clock_mhz(double modelled_mhz) const {
  constexpr double margin = 0.85;  // for the model's error, and for an unlucky seed
  return uses_pll ? pll_step_mhz * std::floor(margin * modelled_mhz / pll_step_mhz)
                  : oscillator_mhz;
}

Machine on_its_board(Machine machine) {
  if (machine.board == Board::none) return machine;
  const BoardModel& board = BoardModel::of(machine.board);
  machine.device = board.device;
  machine.speed_grade = board.speed_grade;
  machine.bus = Bus::uart;
  const double mhz = machine.clock_mhz.value_or(board.oscillator_mhz);
  if (!board.uses_pll && mhz != board.oscillator_mhz) {
    throw Error(fmt::format("the {} runs from its oscillator, at {} MHz and not {}", board.name,
                            board.oscillator_mhz, mhz));
  }
  if (board.uses_pll &&
      (std::fmod(mhz, pll_step_mhz) != 0 || mhz < pll_least_mhz || mhz > pll_most_mhz)) {
    throw Error(fmt::format("the {}'s clock is a multiple of {} MHz from {} to {}, not {}",
                            board.name, pll_step_mhz, pll_least_mhz, pll_most_mhz, mhz));
  }
  return machine;
}

Pll Pll::between(int input_mhz, int output_mhz) {
  // The range of its own oscillator, from the middle outwards.
  constexpr int middle_mhz = 600;
  constexpr int reach_mhz = 200;
  for (int offset = 0; offset <= reach_mhz; ++offset) {
    for (const int mhz : {middle_mhz - offset, middle_mhz + offset}) {
      if (mhz % input_mhz == 0 && mhz % output_mhz == 0) return {mhz / input_mhz, mhz / output_mhz};
    }
  }
  throw Error(fmt::format(
      "the PLL cannot make {} MHz within its data sheet; above {} it makes only multiples of {}",
      output_mhz, (middle_mhz + reach_mhz) / pll_step_mhz, input_mhz));
}

}  // namespace tate3::hw
