// What every stage does in every cycle.
#pragma once

#include <optional>

#include "dataflow.hpp"
#include "machine/datapath.hpp"

namespace tate3::hw {

struct Event {
  int cycle;  ///< Of its instruction.
  Action action;
  std::size_t unit;
  std::size_t item;  ///< The word or the product.
  int sign = 0;
  std::size_t bank = 0;
  Feedback feedback = Feedback::clear;  ///< Of a write.
  bool complete = false;                ///< Of a write: no more will be added to the word.
  /// Of a write: its feedback is of this other word, which the accumulator still holds.
  std::optional<std::size_t> forwarded{};
};

struct Schedule {
  Datapath path;
  HostWords host;
  std::vector<Event> events;         ///< By cycle.
  std::vector<std::size_t> address;  ///< Of each word, in its bank.

  int cycles() const { return events.back().cycle + path.drain() + 1; }
};

}  // namespace tate3::hw
