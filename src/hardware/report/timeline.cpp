#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include <tate3/hardware/report.hpp>

#include "support/counting.hpp"
#include "support/text.hpp"
#include "svg.hpp"
#include "trace.hpp"

namespace tate3::hw {

std::string timeline(const Plan& plan, CycleRange range) {
  constexpr double left = 132;
  constexpr double top = 84;
  constexpr double row = 24;
  constexpr double group_gap = 10;
  constexpr double label_size = 9;
  const int cycles = range.end - range.begin;
  const double scale = std::max(840.0 / cycles, 4.0 / std::min(plan.schedule.path.clocks, 4));
  const auto x_of = [&](int cycle) {
    return left + scale * (std::clamp(cycle, range.begin, range.end) - range.begin);
  };
  const std::vector<Lane> all = lanes(plan.schedule);
  const double bottom =
      top + row * static_cast<double>(all.size()) +
      group_gap * static_cast<double>(plan.schedule.path.units + plan.schedule.path.banks - 1);

  Svg svg(x_of(range.end) + 24, bottom + 16,
          fmt::format("Cycles {} to {} of {}: {}", range.begin, range.end - 1, plan.estimate.cycles,
                      to_options(plan.estimate.machine)));
  svg.text(16, 42,
           "A product keeps its colour through the three stages. Memory shows addresses; "
           "n³ and ∛n are a cube and a cube root.",
           {12, "start", "#555"});
  const int step = round_step(56 / scale);
  for (int cycle = divide_up(range.begin, step) * step; cycle <= range.end; cycle += step) {
    svg.line(x_of(cycle), top - 6, x_of(cycle), bottom, "#ddd");
    svg.text(x_of(cycle), top - 15, std::to_string(cycle), {11, "middle", "#555"});
  }

  double y = top - group_gap;
  std::string_view group;
  for (const Lane& lane : all) {
    if (std::exchange(group, lane.group) != lane.group) {
      y += group_gap;
      svg.text(16, y + row / 2, group, {12, "start", "#555"});
    }
    svg.text(left - 8, y + row / 2, lane.name, {12, "end"});
    for (const auto& [span, label, product] : lane.bars) {
      const double x = x_of(span.begin);
      const double width = x_of(span.end) - x;
      if (width <= 0) continue;
      svg.rectangle(x, y + 2, width - std::min(1.0, width / 4), row - 4,
                    product ? palette[*product % palette.size()] : "#dfe3e8");
      if (0.6 * label_size * static_cast<double>(letters(label)) < width) {
        svg.text(x + width / 2, y + row / 2, label,
                 {label_size, "middle", product ? "#fff" : "#222"});
      }
    }
    y += row;
  }
  return std::move(svg).finish();
}

}  // namespace tate3::hw
