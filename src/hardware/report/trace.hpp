// A schedule as bars on lanes, for Perfetto and for pictures.
#pragma once

#include <optional>

#include "cost/plan.hpp"

namespace tate3::hw {

struct Lane {
  struct Bar {
    CycleRange range;
    std::string label;
    std::optional<std::size_t> product;
  };

  std::string group;
  std::string name;
  std::vector<Bar> bars{};
};

/// The three stages of each unit, then each bank's ports, in the cycles in which they act.
std::vector<Lane> lanes(const Schedule& schedule);

std::string perfetto_trace(const Plan& plan);
std::string timeline(const Plan& plan, CycleRange range);

}  // namespace tate3::hw
