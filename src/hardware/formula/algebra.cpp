#include "algebra.hpp"

namespace tate3::hw {

std::optional<mpz_class> exactly(Code::Op op, const mpz_class& a, const mpz_class& b) {
  constexpr std::size_t max_bits = max_integer_digits * 3322 / 1000;
  const auto bits = [](const mpz_class& n) { return mpz_sizeinbase(n.get_mpz_t(), 2); };
  mpz_class n;
  if (op == Code::Op::power) {
    if (b == 0) return 1;
    if (abs(a) == 1) return mpz_odd_p(b.get_mpz_t()) ? a : 1;
    if (b < 0 || b > max_bits || (bits(a) - 1) * b.get_ui() > max_bits) return std::nullopt;
    mpz_pow_ui(n.get_mpz_t(), a.get_mpz_t(), b.get_ui());
  } else if (op == Code::Op::divide) {
    if (b == 0 || a % b != 0) return std::nullopt;
    n = a / b;
  } else if (op == Code::Op::multiply) {
    n = a * b;
  } else {
    n = a + (op == Code::Op::add ? b : -b);
  }
  return bits(n) <= max_bits ? std::optional(n) : std::nullopt;
}

}  // namespace tate3::hw
