#pragma once

#include <tate3/field/detail/dispatch.hpp>
#include <tate3/field/fq6.hpp>

namespace tate3::detail {

struct FieldRoutines {
  Fq (*multiply)(const Fq&, const Fq&);
  Fq (*third_power)(const Fq&);
  Fq (*third_root)(const Fq&);
  Fq (*invert)(const Fq&);
  Fq (*second_root)(const Fq&);
  Fq6 (*multiply_sextic)(const Fq6&, const Fq6&);

  static const FieldRoutines portable, avx2, avx512;
};

}  // namespace tate3::detail
