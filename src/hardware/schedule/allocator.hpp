#pragma once

#include <span>

#include "schedule.hpp"

namespace tate3::hw {

/// An address for each word, repeating with the passes of a loop.
std::vector<std::size_t> allocate(const Dataflow& flow, std::span<const Event> events);

}  // namespace tate3::hw
