#include "device.hpp"

#include <cmath>

#include <tate3/field/detail/lfsr_netlist.hpp>

namespace tate3::hw {
namespace {

/// Least squares on the relative error, over the circuits that routed_cores.csv marks as fitted.
constexpr DeviceModel ecp5 = {
    .from_register = 0.26, .from_ram = 5.0, .level = 0.98, .broadcast = 1.17, .spread = 0.44};

/// The least-squares line through Table 1's clock periods, against our depths of its multipliers.
/// Those broadcast a digit, so the line includes that. They have no RAM, whose delay is taken to be
/// as many LUTs' as on the ECP5.
DeviceModel paper_device() {
  const auto n = static_cast<double>(detail::published_multipliers.size());
  double sum_x = 0;
  double sum_y = 0;
  double sum_xx = 0;
  double sum_xy = 0;
  for (const auto& row : detail::published_multipliers) {
    const double x = detail::lfsr_netlist(row.digit, row.method).depth();
    const double y = 1000.0 / row.mhz;
    sum_x += x;
    sum_y += y;
    sum_xx += x * x;
    sum_xy += x * y;
  }
  const double level = (n * sum_xy - sum_x * sum_y) / (n * sum_xx - sum_x * sum_x);
  const double start = (sum_y - level * sum_x) / n;
  const double ram_levels = (ecp5.from_ram - ecp5.from_register) / ecp5.level;
  return {start, start + ram_levels * level, level, 0, 0};
}

}  // namespace

const DeviceModel& DeviceModel::of(Device device) {
  static const DeviceModel xc2vp = paper_device();
  return device == Device::ecp5 ? ecp5 : xc2vp;
}

double DeviceModel::delay_ns(const Path& path, int luts) const {
  return (path.from_ram ? from_ram : from_register) + (path.broadcast ? broadcast : 0) +
         path.levels * level + spread * std::sqrt(luts / 1000.0);
}

}  // namespace tate3::hw
