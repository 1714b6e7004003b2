#include <fmt/format.h>

#include <algorithm>

#include <tate3/field/detail/all_zero.hpp>
#include <tate3/field/detail/bits.hpp>
#include <tate3/field/fq.hpp>

#include "field_routines.hpp"
#include "power_vartime.hpp"

namespace tate3 {

using detail::FieldRoutines;
using detail::routines;

Fq Fq::from_trits(const Trits& trits) {
  Fq a;
  std::uint64_t excess = 0;
  for (std::size_t first = 0; first < trits.size(); first += 8) {
    std::uint64_t word = 0;
    for (std::size_t i = first; i < std::min(first + 8, trits.size()); ++i) {
      word |= std::uint64_t{trits[i]} << (8 * (i - first));
    }
    const auto ones = word & detail::each_byte(1);
    const auto twos = (word >> 1) & detail::each_byte(1);
    excess |= (word & detail::each_byte(0xfc)) | (ones & twos);
    a.inner_.ones |= __uint128_t{detail::bytes_to_bits(ones)} << first;
    a.inner_.twos |= __uint128_t{detail::bytes_to_bits(twos)} << first;
  }
  if (excess != 0) throw Error("a coefficient is not 0, 1 or 2");
  return a;
}

Fq::Trits Fq::to_trits() const {
  Trits trits;
  for (std::size_t first = 0; first < trits.size(); first += 8) {
    const std::uint64_t word =
        detail::bits_to_bytes(static_cast<std::uint8_t>(inner_.ones >> first)) +
        2 * detail::bits_to_bytes(static_cast<std::uint8_t>(inner_.twos >> first));
    for (std::size_t i = first; i < std::min(first + 8, trits.size()); ++i) {
      trits[i] = static_cast<std::uint8_t>(word >> (8 * (i - first)));
    }
  }
  return trits;
}

Fq Fq::from_bytes(std::span<const std::uint8_t> bytes) {
  if (bytes.size() != Bytes().size()) {
    throw Error(
        fmt::format("an element of Fq takes {} bytes, not {}", Bytes().size(), bytes.size()));
  }
  if (bytes[0] >> (2 * (degree % 4)) != 0) {
    throw Error(fmt::format("the word has more than {} bits", 2 * degree));
  }
  Trits trits;
  unsigned both = 0;
  for (std::size_t i = 0; i < trits.size(); ++i) {
    trits[i] = (bytes[bytes.size() - 1 - i / 4] >> (2 * (i % 4))) & 3;
    both |= trits[i] & (trits[i] >> 1U);
  }
  if (both != 0) throw Error("the word holds the bit pair 11, which is not a trit");
  return from_trits(trits);
}

Fq::Bytes Fq::to_bytes() const {
  const Trits trits = to_trits();
  Bytes bytes{};
  for (std::size_t i = 0; i < trits.size(); ++i) {
    bytes[bytes.size() - 1 - i / 4] |= static_cast<std::uint8_t>(trits[i] << (2 * (i % 4)));
  }
  return bytes;
}

bool operator==(const Fq& a, const Fq& b) { return detail::all_zero(std::array{a - b}); }
Fq operator*(const Fq& a, const Fq& b) { return routines<FieldRoutines>().multiply(a, b); }
Fq cube(const Fq& a) { return routines<FieldRoutines>().third_power(a); }
Fq cube_root(const Fq& a) { return routines<FieldRoutines>().third_root(a); }

Fq inverse(const Fq& a) {
  if (a == Fq::zero()) throw Error("0 has no inverse");
  return routines<FieldRoutines>().invert(a);
}

std::optional<Fq> square_root(const Fq& a) {
  const Fq root = routines<FieldRoutines>().second_root(a);
  return root * root == a ? std::optional(root) : std::nullopt;
}

Fq pow_vartime(const Fq& a, const mpz_class& k) { return detail::power_vartime(a, k, degree); }

}  // namespace tate3
