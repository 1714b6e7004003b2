#pragma once

#include <tate3/curves/point.hpp>

namespace tate3::test {

/// [k]P by doubling and adding, which shares only the group law with the library's way.
inline CurvePoint double_and_add(const mpz_class& k, const CurvePoint& p) {
  CurvePoint sum;
  for (const char bit : k.get_str(2)) sum = bit == '1' ? sum + sum + p : sum + sum;
  return sum;
}

}  // namespace tate3::test
