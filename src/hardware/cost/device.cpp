#include "device.hpp"

#include <cmath>
#include <sstream>

#include <tate3/field/detail/lfsr_netlist.hpp>

#include "assets.hpp"

namespace tate3::hw {
namespace {

/// From clock_models.csv, which the target fit_clock writes.
DeviceModel fitted_device(Device device) {
  const std::string_view table = asset("cost/clock_models.csv");
  std::istringstream cells(
      std::string(table.substr(table.find(name(device)) + name(device).size())));
  cells.imbue(std::locale::classic());
  DeviceModel m{};
  char comma = 0;
  for (double* constant : {&m.from_register, &m.from_ram, &m.level, &m.broadcast, &m.spread})
    cells >> comma >> *constant;
  return m;
}

/// The least-squares line through Table 1's clock periods, against our depths of its multipliers.
/// Those broadcast a digit, so the line includes that. They have no RAM, whose delay is taken to be
/// as many LUTs' as on the ECP5.
DeviceModel paper_device(const DeviceModel& ecp5) {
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
  static const DeviceModel ecp5 = fitted_device(Device::ecp5);
  static const DeviceModel xc2vp = paper_device(ecp5);
  return device == Device::ecp5 ? ecp5 : xc2vp;
}

double DeviceModel::delay_ns(const Path& path, int luts) const {
  return (path.from_ram ? from_ram : from_register) + (path.broadcast ? broadcast : 0) +
         path.levels * level + spread * std::sqrt(luts / 1000.0);
}

}  // namespace tate3::hw
