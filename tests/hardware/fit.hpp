// From the routed cores to the constants of a device's clock.
#pragma once

#include <algorithm>
#include <array>
#include <sstream>

#include <tate3/hardware/detail/options.hpp>

#include "cost/clock.hpp"
#include "cost/routed.hpp"
#include "planner.hpp"

namespace tate3::test {

/// Its device is the ECP5, unless its options name another.
inline hw::Machine machine_of(const hw::Routed& routed) {
  hw::Machine machine = {.device = hw::Device::ecp5};
  std::istringstream words(routed.options);
  for (std::string name, value; words >> name >> value;) {
    for (const auto& option : detail::machine_options()) {
      if (name.substr(2) == option.name) option.member.set(machine, option.parse(value).value());
    }
  }
  return machine;
}

/// The device's model, as the cores that are marked as fitted give it.
class ClockFit {
 public:
  static constexpr std::array constants = {&hw::DeviceModel::from_register,
                                           &hw::DeviceModel::from_ram, &hw::DeviceModel::level,
                                           &hw::DeviceModel::broadcast, &hw::DeviceModel::spread};

  explicit ClockFit(hw::Device device) {
    for (const hw::Routed& routed : hw::routed_cores()) {
      const hw::Machine machine = machine_of(routed);
      if (routed.role != "fitted" || machine.device != device) continue;
      const auto multiplier =
          hw::StagedMultiplier::of(Lfsr(machine.digit, machine.method), machine.pipeline);
      const hw::Plan plan = hw::Planner().plan(machine, multiplier);
      cores_.push_back({core_paths(multiplier, plan.microcode, hw::DeviceModel::of(device)),
                        plan.estimate.area.luts, routed.mhz});
    }
  }

  bool has_cores() const { return !cores_.empty(); }

  /// The sum of the squares of the relative errors of their periods.
  double error(const hw::DeviceModel& model) const {
    double sum = 0;
    for (const auto& [paths, luts, mhz] : cores_) {
      double period = 0;
      for (const hw::Path& path : paths) period = std::max(period, model.delay_ns(path, luts));
      sum += (period * mhz / 1000 - 1) * (period * mhz / 1000 - 1);
    }
    return sum;
  }

  /// A period is a maximum over paths, which has no gradient where two meet. So this tries a step
  /// in every direction, down to a hundredth of a nanosecond. No constant may be negative.
  hw::DeviceModel best() const {
    hw::DeviceModel model = {1, 5, 1, 1, 0.5};
    for (const double step : {0.5, 0.2, 0.05, 0.02, 0.01}) {
      while (improve(model, step)) {
      }
    }
    return model;
  }

 private:
  struct Core {
    std::vector<hw::Path> paths;
    int luts;
    double mhz;
  };

  bool improve(hw::DeviceModel& model, double step) const {
    const hw::DeviceModel start = model;
    constexpr int directions = 3 * 3 * 3 * 3 * 3;
    for (int direction = 0; direction < directions; ++direction) {
      hw::DeviceModel trial = start;
      int digits = direction;
      for (const auto constant : constants) {
        trial.*constant = std::max(0.0, trial.*constant + step * (digits % 3 - 1));
        digits /= 3;
      }
      if (error(trial) < error(model) - 1e-12) model = trial;
    }
    return error(model) < error(start);
  }

  std::vector<Core> cores_;
};

}  // namespace tate3::test
