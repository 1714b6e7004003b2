#include "datapath.hpp"

#include <tate3/field/parameters.hpp>

#include "support/counting.hpp"

namespace tate3::hw {

Datapath Datapath::of(const Machine& machine) {
  const int on = machine.pipeline > 0 ? 1 : 0;
  const Datapath path = {.ports = static_cast<std::size_t>(machine.ports),
                         .clocks = divide_up(degree, machine.digit),
                         .registers = {on, on, on, machine.pipeline - on, on, on}};
  return path.with(static_cast<std::size_t>(machine.units),
                   static_cast<std::size_t>(machine.banks));
}

Datapath Datapath::with(std::size_t its_units, std::size_t its_banks) const {
  Datapath path = {its_units, its_banks, ports, clocks, registers};
  if (registers.collect > 0) path.registers.collect = its_banks == max_banks ? 2 : 1;
  return path;
}

int Datapath::delay(Action action) const {
  int cycles = registers.fetch + registers.read;
  if (action == Action::take_a || action == Action::take_b) return cycles;
  cycles += registers.collect;
  if (action == Action::load || action == Action::finish) return cycles;
  cycles += registers.multiply;
  return action == Action::write ? cycles + registers.gather : cycles;
}

}  // namespace tate3::hw
