#pragma once

#include <cstddef>

namespace tate3::bench {

/// The benchmark that the others are quoted in.
inline constexpr const char* yardstick = "FLINT: Fq product (fq_nmod_mul)";

/// Registers tate3's own operations. A benchmark's counter "operations" divides its time.
void register_software();

/// How often this thread has called operator new.
std::size_t allocations();

}  // namespace tate3::bench
