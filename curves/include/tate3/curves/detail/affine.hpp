#pragma once

namespace tate3::detail {

/// A point (x, y). The curve's order is odd, so no point has y = 0, and (0, 0) stands for O.
template <class F>
struct Affine {
  F x, y;
};

}  // namespace tate3::detail
