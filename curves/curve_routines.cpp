// Compiled once for each kernel.
#include "curve_routines.hpp"

#include <tate3/curves/detail/kernel_points.hpp>

#include "projective.hpp"

namespace tate3::detail {
namespace {

using kernel::Batch;
using kernel::Element;
using KernelPoint = Projective<Element>;

KernelPoint load_point(const CurvePoint& p) { return KernelPoint::of(load<Element>(p)); }

CurvePoint store_point(const KernelPoint& p) {
  const Affine<Element> affine = p.affine();
  return Access::wrap<CurvePoint>(Affine<Fq>{affine.x.store(), affine.y.store()});
}

CurvePoint multiple_of_generator(const Digits& k) {
  static const FixedBase<KernelPoint> table(load_point(Point::generator()));
  return store_point(table.multiple(k));
}

void check_points(std::span<const CurvePoint> points, std::span<std::optional<Point>> results) {
  const auto accept = [&](std::size_t i) { results[i] = Access::wrap<Point>(points[i]); };
  in_batches<Batch>(
      points.size(),
      [&](std::size_t first, std::size_t size) {
        const Batch::Mask mask = in_subgroup(load<Batch>(points.subspan(first, size)));
        for (std::size_t i = 0; i < size; ++i) {
          if (Batch::lane(mask, i)) accept(first + i);
        }
      },
      [&](std::size_t i) {
        if (in_subgroup(load<Element>(points[i])) != 0) accept(i);
      });
}

}  // namespace

constinit const CurveRoutines CurveRoutines::TATE3_KERNEL = {
    [](const CurvePoint& p, const CurvePoint& q) {
      return store_point(load_point(p) + load_point(q));
    },
    [](const Digits& k, const CurvePoint& p) { return store_point(multiple(k, load_point(p))); },
    multiple_of_generator,
    check_points,
};

}  // namespace tate3::detail
