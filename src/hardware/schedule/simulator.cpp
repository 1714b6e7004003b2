#include "simulator.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <optional>
#include <utility>

namespace tate3::hw {
namespace {

Fq signed_by(int sign, const Fq& x) { return sign > 0 ? x : -x; }

/// The machine's state. Beside each value it keeps which word or product that is, to catch a
/// schedule that expects another.
class Simulator {
 public:
  Simulator(const Schedule& schedule, Lfsr lfsr, const std::array<Fq, Dataflow::inputs>& inputs)
      : schedule_(schedule),
        lfsr_(std::move(lfsr)),
        memory_(std::ranges::max(schedule.address) + 1),
        units_(schedule.units) {
    for (std::size_t w = 0; w < inputs.size(); ++w) memory_[w] = {w, inputs[w], first_read, true};
  }

  Execution run() && {
    // Within a cycle, reads see the old registers: the actions are declared in that order.
    std::vector<Event> events = schedule_.events;
    std::ranges::stable_sort(events, {}, [](Event e) { return std::pair(e.cycle, e.action); });
    for (auto event = events.begin(); event != events.end(); ++now_) {
      claims_.assign(actions * units_.size(), std::nullopt);
      added_.reset();
      for (; event != events.end() && event->cycle <= now_; ++event) perform(*event);
      require(!added_, "the output stage has terms but writes no word");
    }
    Execution execution{{}, now_};
    for (std::size_t k = 0; k < Dataflow::results; ++k) {
      const Cell& cell = memory_[result_address + k];
      require(cell.word == schedule_.address.size() - Dataflow::results + k && cell.complete,
              "the schedule ends without its results");
      execution.results[k] = cell.value;
    }
    return execution;
  }

 private:
  struct Cell {
    std::optional<std::size_t> word;
    Fq value;
    int readable = 0;
    bool complete = false;
  };

  struct Unit {
    std::array<Fq, 2> accumulators;
    std::array<Fq, 2> operands;
    std::optional<std::size_t> multiplying;
    int due = 0;
    std::optional<std::size_t> holding;
    Fq product;
  };

  static constexpr std::size_t actions = static_cast<std::size_t>(Action::load) + 1;

  void require(bool condition, std::string_view complaint) const {
    if (!condition) throw Error(fmt::format("invalid schedule: in cycle {}, {}", now_, complaint));
  }

  void perform(const Event& event) {
    require(event.unit < units_.size(), "a unit that does not exist is used");
    const bool shared = event.action == Action::take_c || event.action == Action::write;
    auto& stage = claims_[actions * (shared ? 0 : event.unit) + event.port()];
    require(!std::exchange(stage, event.item), event.action == Action::write
                                                   ? "the write port is used twice"
                                                   : "a stage is given two things to do");
    Unit& unit = units_[event.unit];
    switch (event.action) {
      case Action::take_a:
      case Action::take_b:
        unit.accumulators[event.port()] = unit.accumulators[event.port()] + read(event);
        break;
      case Action::take_c:
        added_ = read(event);
        break;
      case Action::take_product:
        require(unit.holding == event.item, "a product is taken that its unit does not hold");
        added_ = added_.value_or(Fq()) + signed_by(event.sign, unit.product);
        break;
      case Action::write:
        write(event);
        break;
      case Action::finish:
        require(unit.multiplying == event.item && unit.due <= now_, "a product finishes too early");
        unit.product = lfsr_.multiply(unit.operands[0], unit.operands[1]);
        unit.holding = std::exchange(unit.multiplying, std::nullopt);
        break;
      case Action::load:
        require(!unit.multiplying, "a multiplier is loaded while it is busy");
        unit.operands = std::exchange(unit.accumulators, {});
        unit.multiplying = event.item;
        unit.due = now_ + lfsr_.clocks();
    }
  }

  Fq read(const Event& event) {
    for (std::size_t u = 0; u < units_.size(); ++u) {
      require(claims_[actions * u + event.port()].value_or(event.item) == event.item,
              "a read port is asked for two words");
    }
    const Cell& cell = memory_[schedule_.address[event.item]];
    require(cell.word == event.item, "a word is read that is not in memory");
    require(cell.readable <= now_, "a word is read too early");
    if (!cell.complete) {
      require(event.action == Action::take_c, "a word is read before it is complete");
      resumed_ = event.item;
    }
    return signed_by(event.sign, cell.value);
  }

  void write(const Event& event) {
    require(std::exchange(resumed_, std::nullopt).value_or(event.item) == event.item,
            "a word is read before it is complete");
    total_ = {event.item, fed_back(event) + std::exchange(added_, std::nullopt).value_or(Fq()),
              now_ + memory_latency, event.complete};
    memory_[schedule_.address[event.item]] = total_;
  }

  Fq fed_back(const Event& event) const {
    if (event.feedback == Feedback::clear) return Fq::zero();
    if (event.feedback == Feedback::one) return Fq::one();
    require(total_.word == event.item && total_.readable == now_ - 1 + memory_latency,
            "the output stage continues a word that it does not hold");
    if (event.feedback == Feedback::keep) return total_.value;
    return event.feedback == Feedback::cube ? cube(total_.value) : cube_root(total_.value);
  }

  const Schedule& schedule_;
  Lfsr lfsr_;
  std::vector<Cell> memory_;
  std::vector<Unit> units_;
  Cell total_;  // The output stage's accumulator.
  int now_ = 0;

  // Of this cycle only.
  std::vector<std::optional<std::size_t>> claims_;
  std::optional<Fq> added_;
  std::optional<std::size_t> resumed_;  // A partial sum on port C.
};

}  // namespace

Execution execute(const Schedule& schedule, const Lfsr& lfsr,
                  const std::array<Fq, Dataflow::inputs>& inputs) {
  return Simulator(schedule, lfsr, inputs).run();
}

}  // namespace tate3::hw
