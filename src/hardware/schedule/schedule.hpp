// What every stage does in every cycle.
#pragma once

#include <span>

#include "dataflow.hpp"

namespace tate3::hw {

/// A word written in cycle t is addressed in t + 1, and is on a port in t + 2.
inline constexpr int memory_latency = 2;
/// The first cycle in which an input can be on a port.
inline constexpr int first_read = 1;
/// The host writes the inputs at address 0, and reads the results here.
inline constexpr std::size_t result_address = 8;

enum class Action {
  take_a,        ///< A unit's first accumulator adds the word on port A.
  take_b,        ///< Its second adds the word on port B.
  take_c,        ///< The output stage adds the word on port C.
  take_product,  ///< The output stage adds a unit's product register.
  write,         ///< The output stage writes its sum to a word.
  finish,        ///< A multiplier's last clock, which fills its product register.
  load,          ///< A multiplier takes both accumulators, which clear. It starts next cycle.
};

struct Event {
  int cycle;
  Action action;
  std::size_t unit;
  std::size_t item;  ///< The word or the product.
  int sign = 0;
  Feedback feedback = Feedback::clear;  ///< Of a write.
  bool complete = false;                ///< Of a write: no more will be added to the word.

  /// The read port that this uses, if below 3.
  std::size_t port() const { return static_cast<std::size_t>(action); }
};

inline constexpr std::size_t read_ports = 3;

struct Schedule {
  std::size_t units = 0;
  int clocks = 0;                    ///< Of one product.
  std::vector<Event> events;         ///< By cycle.
  std::vector<std::size_t> address;  ///< Of each word.

  int cycles() const { return events.back().cycle + 1; }
};

}  // namespace tate3::hw
