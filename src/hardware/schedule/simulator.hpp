#pragma once

#include <tate3/field/lfsr.hpp>

#include "schedule.hpp"

namespace tate3::hw {

struct Execution {
  std::array<Fq, Dataflow::results> results;
  int cycles;
};

/// Executes the schedule clock by clock on xP, yP, xQ and yQ. Throws Error, naming the cycle, if it
/// reads a word that is not there yet or any more, or asks too much of a port or a stage.
Execution execute(const Schedule& schedule, const Lfsr& lfsr,
                  const std::array<Fq, Dataflow::inputs>& inputs);

}  // namespace tate3::hw
