// From the routed cores to the constants of a device's clock.
#pragma once

#include <algorithm>
#include <array>

#include "cost/models.hpp"
#include "cost/routed.hpp"
#include "explore/choice.hpp"

namespace tate3::test {

inline const std::array routed_speeds = {
    hw::Speed(hw::Device::ecp5), hw::Speed(hw::Device::ecp5, 7), hw::Speed(hw::Device::ecp5, 6),
    hw::Speed(hw::Device::ice40)};

/// The device's model, as the cores that are marked as fitted give it.
class ClockFit {
 public:
  static constexpr std::array constants = {
      &hw::DeviceModel::from_register, &hw::DeviceModel::from_ram, &hw::DeviceModel::level,
      &hw::DeviceModel::broadcast,     &hw::DeviceModel::spread,   &hw::DeviceModel::doubling};

  explicit ClockFit(hw::Speed speed) : speed_(speed) {
    for (const hw::Routed& routed : hw::routed_cores()) {
      const hw::Machine machine = routed.machine();
      if (routed.role != "fitted" || hw::Speed::of(machine) != speed) continue;
      const Lfsr lfsr(machine.digit, machine.method);
      const auto multiplier = hw::StagedMultiplier::of(lfsr, machine.pipeline);
      const hw::Plan plan = hw::plan_for(machine, lfsr);
      cores_.push_back({core_paths(multiplier, plan.microcode, hw::Family::of(machine.device)),
                        plan.estimate.area, routed.mhz});
    }
  }

  /// The sum of the squares of the relative errors of their periods.
  double error(const hw::DeviceModel& model) const {
    double sum = 0;
    for (const Core& core : cores_) sum += (core.ratio(model) - 1) * (core.ratio(model) - 1);
    return sum;
  }

  /// A slower grade is the same chip, so it is one factor on the fastest.
  hw::DeviceModel best() const {
    const hw::Speed fastest(speed_.device);
    return speed_ == fastest ? free_fit() : scaled(ClockFit(fastest).free_fit());
  }

 private:
  struct Core {
    std::vector<hw::Path> paths;
    hw::Area area;
    double mhz;

    /// Of the modelled period to the routed one.
    double ratio(const hw::DeviceModel& model) const {
      double period = 0;
      for (const hw::Path& path : paths) period = std::max(period, model.delay_ns(path, area));
      return period * mhz / 1000;
    }
  };

  /// A period is a maximum over paths, which has no gradient where two meet. So this tries a step
  /// in every direction, down to a hundredth of a nanosecond. No constant may be negative.
  hw::DeviceModel free_fit() const {
    hw::DeviceModel model = {1, 5, 1, 1, 0.5, 0.5};
    for (const double step : {0.5, 0.2, 0.05, 0.02, 0.01}) {
      while (improve(model, step)) {
      }
    }
    return model;
  }

  hw::DeviceModel scaled(hw::DeviceModel model) const {
    double sum = 0;
    double squares = 0;
    for (const Core& core : cores_) {
      sum += core.ratio(model);
      squares += core.ratio(model) * core.ratio(model);
    }
    for (const auto constant : constants) model.*constant *= sum / squares;
    return model;
  }

  bool improve(hw::DeviceModel& model, double step) const {
    const hw::DeviceModel start = model;
    constexpr int directions = 3 * 3 * 3 * 3 * 3 * 3;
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

  hw::Speed speed_;
  std::vector<Core> cores_;
};

}  // namespace tate3::test
