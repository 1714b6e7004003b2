#pragma once

#include <tate3/curves/point.hpp>

namespace tate3::detail {

inline InvalidPoint off_curve(const std::string& hint = "") {
  return {InvalidPoint::Reason::curve, "the point is not on the curve" + hint};
}

inline InvalidPoint outside_subgroup() {
  return {InvalidPoint::Reason::subgroup, "the point is not in the subgroup"};
}

}  // namespace tate3::detail
