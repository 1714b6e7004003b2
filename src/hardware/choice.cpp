// What a board or a grade means beside the other options.
#include <fmt/format.h>

#include <algorithm>

#include <tate3/field/error.hpp>
#include <tate3/hardware/detail/options.hpp>
#include <tate3/hardware/sweep.hpp>

#include "board.hpp"
#include "report/estimate_report.hpp"

namespace tate3::detail {

void check_beside(hw::Board board, const MachineOption& option, const MachineOption::Value& value) {
  if (board == hw::Board::none || !option.set_by_board) return;
  const MachineOption::Value own = option.member.get(hw::on_its_board({.board = board}));
  if (value == own) return;
  throw Error(fmt::format("the board {} sets the {}, so leave out {} {}", name(board), option.name,
                          option.name, option.text(value)));
}

std::vector<hw::Device> devices_beside(int grade, std::vector<hw::Device> named) {
  if (named.empty()) return {hw::Device::ecp5};
  if (grade != hw::Machine().speed_grade && std::ranges::count(named, hw::Device::ecp5) == 0)
    throw Error(
        fmt::format("only the ecp5 has a choice of speed grades, not the {}", name(named[0])));
  return named;
}

std::vector<std::string> doubts(const hw::Estimate& e) {
  const hw::Machine& machine = e.machine;
  const bool on_board = machine.board != hw::Board::none;
  std::vector<std::string> all;
  // The paper's device is only the default: the design's Makefile is for another.
  if (machine.device != hw::Device::xc2vp) {
    if (hw::part_of(e).empty()) {
      all.push_back(fmt::format("No {} holds this core; 'hw sweep' lists those that fit.",
                                name(machine.device)));
    }
    if (const auto limit = hw::missed_limit_mhz(e))
      all.push_back(
          fmt::format("It may miss its clock: the modelled limit is {:.0f} MHz.", *limit));
  }
  if (const int room = on_board ? hw::BoardModel::of(machine.board).routable_luts : e.area.luts;
      e.area.luts > room) {
    all.push_back(
        fmt::format("Routing may stall above {} LUT4 on this board, and this core has {}.",
                    hw::grouped(room), hw::grouped(e.area.luts)));
  }
  if (machine.bus == hw::Bus::uart && !on_board && !machine.clock_mhz) {
    all.push_back(
        fmt::format("The baud rate is made for a clock of {} MHz, which is only the {}'s limit for "
                    "this core. Give "
                    "your own with --clock-mhz, or set CLOCK_HZ.",
                    static_cast<int>(e.clock.mhz), name(machine.device)));
  }
  return all;
}

hw::Machine chosen_machine(
    const std::function<std::optional<MachineOption::Value>(const MachineOption&)>& given) {
  hw::Machine machine;
  std::vector<const MachineOption*> named;
  for (const MachineOption& option : machine_options()) {
    const auto value = given(option);
    if (!value) continue;
    option.member.set(machine, *value);
    named.push_back(&option);
  }
  bool shaped = false;
  for (const MachineOption* option : named) {
    check_beside(machine.board, *option, option->member.get(machine));
    shaped = shaped || (option->shapes_core && !option->set_by_board);
  }
  const auto has = [&](std::string_view name) {
    return std::ranges::count(named, name, &MachineOption::name) > 0;
  };
  if (has("speed-grade")) {
    machine.device =
        devices_beside(machine.speed_grade, std::vector(has("device") ? 1 : 0, machine.device))[0];
  }
  if (shaped || machine.board == hw::Board::none) return machine;
  hw::Machine fastest = hw::fastest_on(machine.board);
  fastest.clock_mhz = machine.clock_mhz;
  return fastest;
}

}  // namespace tate3::detail
