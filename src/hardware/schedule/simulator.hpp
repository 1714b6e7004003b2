#pragma once

#include <span>

#include <tate3/field/lfsr.hpp>

#include "schedule.hpp"

namespace tate3::hw {

struct Execution {
  std::vector<Fq> results;
  int cycles;
};

/// Executes the schedule clock by clock. Throws Error, naming the cycle, if it
/// reads a word that is not there yet or any more, or asks too much of a port or a stage.
Execution execute(const Schedule& schedule, const Lfsr& lfsr, std::span<const Fq> inputs);

}  // namespace tate3::hw
