#include "assembler.hpp"

#include <algorithm>

namespace tate3::hw {
namespace {

void encode(const Schedule& schedule, const Event& event, Instruction& instruction) {
  auto& unit = instruction.units[event.unit];
  const auto sign = static_cast<std::int8_t>(event.sign);
  switch (event.action) {
    case Action::take_a:
    case Action::take_b:
      unit.take[event.port()] = sign;
      break;
    case Action::take_c:
      instruction.take_c = sign;
      break;
    case Action::take_product:
      unit.give = sign;
      break;
    case Action::write:
      instruction.writes = true;
      instruction.write = schedule.address[event.item];
      instruction.feedback = event.feedback;
      break;
    case Action::finish:
      unit.finish = true;
      break;
    case Action::load:
      unit.load = true;
  }
}

std::vector<Instruction> straight_line(const Schedule& schedule) {
  std::vector<Instruction> code(1);
  const auto append = [&code](Instruction instruction) {
    instruction.cycles = code.back().cycles;
    if (code.size() > 1 && instruction == code.back()) {
      ++code.back().cycles;
    } else {
      code.emplace_back(instruction).cycles = 1;
    }
  };

  std::vector<int> last_step(schedule.units, -1);  // Before the finish, which may have to wait.
  auto event = schedule.events.begin();
  Instruction previous;
  for (int cycle = 0; cycle < schedule.cycles(); ++cycle) {
    Instruction current;
    for (std::size_t u = 0; u < schedule.units; ++u) current.units[u].step = cycle <= last_step[u];
    for (; event != schedule.events.end() && event->cycle == cycle; ++event) {
      encode(schedule, *event, current);
      if (event->port() < read_ports) previous.read[event->port()] = schedule.address[event->item];
      if (event->action == Action::load) last_step[event->unit] = cycle + schedule.clocks - 1;
    }
    if (cycle > 0) append(previous);
    previous = current;
  }
  append(previous);
  return code;
}

/// The repetition that saves most, of those through the first third's end: in the Miller loop.
Microcode::Loop longest_repetition(std::span<const Instruction> code) {
  const std::size_t anchor = code.size() / 3;
  Microcode::Loop best;
  std::size_t best_saving = 0;
  for (std::size_t period = 1; anchor + period < code.size(); ++period) {
    std::size_t first = anchor;
    std::size_t end = anchor;
    while (first > 1 && code[first - 1] == code[first - 1 + period]) --first;
    while (end + period < code.size() && code[end] == code[end + period]) ++end;
    const std::size_t repeats = (end - first) / period;
    if (repeats * period > best_saving) {
      best_saving = repeats * period;
      best = {first, first + period - 1, repeats + 1};
    }
  }
  return best;
}

}  // namespace

Microcode assemble(const Schedule& schedule) {
  std::vector<Instruction> code = straight_line(schedule);
  const Microcode::Loop loop = longest_repetition(code);
  const auto after = code.begin() + static_cast<std::ptrdiff_t>(loop.last + 1);
  const std::size_t copies = (loop.passes - 1) * (loop.last + 1 - loop.first);
  code.erase(after, after + static_cast<std::ptrdiff_t>(copies));
  return {std::move(code), loop, schedule.units, std::ranges::max(schedule.address) + 1};
}

}  // namespace tate3::hw
