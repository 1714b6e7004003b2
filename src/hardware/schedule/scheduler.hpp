#pragma once

#include "schedule.hpp"

namespace tate3::hw {

/// How the scheduler decides. No one policy suits every machine.
struct Policy {
  /// In the Miller loop no task starts more than this many ahead of the first unfinished one, so it
  /// settles into a repeating pattern, and few words are alive at once.
  std::size_t window;
  /// An output stage keeps its sum while it idles, and does nothing that would hold up a product.
  /// That suits many output stages, and a single one should never idle.
  bool patient = false;
  /// The loop's tasks too go by the length of the chain that waits for them, and not in the
  /// formula's order.
  bool urgent_loop = false;
};

/// Every event, but no addresses yet. It uses only the first `units` of the path's.
Schedule list_schedule(const Dataflow& flow, const Datapath& path, std::size_t units,
                       Policy policy);

}  // namespace tate3::hw
