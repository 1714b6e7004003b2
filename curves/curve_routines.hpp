#pragma once

#include <tate3/curves/detail/windows.hpp>
#include <tate3/curves/point.hpp>
#include <tate3/field/detail/dispatch.hpp>

namespace tate3::detail {

struct CurveRoutines {
  CurvePoint (*add)(const CurvePoint&, const CurvePoint&);
  CurvePoint (*multiply)(const Digits&, const CurvePoint&);
  CurvePoint (*multiply_generator)(const Digits&);
  /// Sets the result of each point that is in the subgroup, and leaves the others.
  void (*check)(std::span<const CurvePoint>, std::span<std::optional<Point>> results);

  static const CurveRoutines portable, avx2, avx512;
};

}  // namespace tate3::detail
