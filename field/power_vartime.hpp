#pragma once

#include <gmpxx.h>

namespace tate3::detail {

/// a^k in the field of 3^dimension elements, by Horner's rule in base 3.
template <class Field>
Field power_vartime(Field a, const mpz_class& k, unsigned dimension) {
  if (k == 0) return Field::one();
  if (k < 0) a = inverse(a);
  mpz_class order;
  mpz_ui_pow_ui(order.get_mpz_t(), 3, dimension);
  const mpz_class exponent = (abs(k) - 1) % (order - 1) + 1;  // never 0, so that 0^k stays 0

  const Field square = a * a;
  Field power = Field::one();
  for (const char digit : exponent.get_str(3)) {
    power = cube(power);
    if (digit != '0') power = power * (digit == '1' ? a : square);
  }
  return power;
}

}  // namespace tate3::detail
