#pragma once

#include <tate3/curves/point.hpp>
#include <tate3/field/detail/dispatch.hpp>

namespace tate3::detail {

struct CurveRoutines {
  using Scalars = std::span<const Scalar>;

  CurvePoint (*add)(const CurvePoint&, const CurvePoint&);
  CurvePoint (*multiply)(const Scalar&, const CurvePoint&);
  void (*multiply_each)(Scalars, std::span<const Point>, std::span<Point> results);
  CurvePoint (*multiply_generator)(const Scalar&);
  void (*multiply_generator_each)(Scalars, std::span<Point> results);
  /// Sets the result of each point that is in the subgroup, and leaves the others.
  void (*check)(std::span<const CurvePoint>, std::span<std::optional<Point>> results);

  static const CurveRoutines portable, avx2, avx512;
};

}  // namespace tate3::detail
