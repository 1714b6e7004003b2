// A CPU with AVX-512: the instructions that the kernel uses, from Intel's description of each.
#include <array>

#include <tate3/field/detail/dispatch.hpp>

#include "immintrin.h"

bool tate3::detail::cpu_runs(Kernel kernel) { return kernel != Kernel::avx2; }

namespace {

using Bytes [[gnu::vector_size(64)]] = std::uint8_t;
using Words [[gnu::vector_size(64)]] = std::uint64_t;

template <class Make>
__m512i bytes_of(Make make) {
  Bytes bytes{};
  for (int i = 0; i < 64; ++i) bytes[i] = static_cast<std::uint8_t>(make(i));
  return __m512i(bytes);
}

int byte(const __m512i& a, int i) { return reinterpret_cast<const std::uint8_t*>(&a)[i]; }

__m512i keep(std::uint64_t mask, __m512i a) {
  return bytes_of([&](int i) { return byte(a, i) * static_cast<int>((mask >> i) & 1); });
}

__m512i madd52(__m512i sum, __m512i a, __m512i b, int shift) {
  constexpr std::uint64_t low = (std::uint64_t{1} << 52) - 1;
  auto words = Words(sum);
  for (int i = 0; i < 8; ++i) {
    const __uint128_t product = __uint128_t{Words(a)[i] & low} * (Words(b)[i] & low);
    words[i] += static_cast<std::uint64_t>(product >> shift) & low;
  }
  return __m512i(words);
}

}  // namespace

__m512i _mm512_set1_epi64(long long value) { return __m512i{} + value; }

__m512i _mm512_maskz_set1_epi8(std::uint64_t mask, char value) {
  return keep(mask, bytes_of([&](int) { return value; }));
}

__m512i _mm512_min_epu8(__m512i a, __m512i b) {
  return __m512i(Bytes(a) < Bytes(b) ? Bytes(a) : Bytes(b));
}

std::uint64_t _mm512_test_epi8_mask(__m512i a, __m512i b) {
  std::uint64_t mask = 0;
  for (int i = 0; i < 64; ++i) mask |= std::uint64_t{(byte(a, i) & byte(b, i)) != 0} << i;
  return mask;
}

__m512i _mm512_shuffle_epi8(__m512i table, __m512i index) {
  return bytes_of([&](int i) {
    return byte(index, i) >= 128 ? 0 : byte(table, i / 16 * 16 + byte(index, i) % 16);
  });
}

__m512i _mm512_permutex2var_epi8(__m512i low, __m512i index, __m512i high) {
  const std::array<__m512i, 2> table = {low, high};
  return bytes_of(
      [&](int i) { return byte(table[byte(index, i) / 64 % 2 != 0], byte(index, i) % 64); });
}

__m512i _mm512_maskz_permutex2var_epi8(std::uint64_t mask, __m512i low, __m512i index,
                                       __m512i high) {
  return keep(mask, _mm512_permutex2var_epi8(low, index, high));
}

__m512i _mm512_madd52lo_epu64(__m512i sum, __m512i a, __m512i b) { return madd52(sum, a, b, 0); }
__m512i _mm512_madd52hi_epu64(__m512i sum, __m512i a, __m512i b) { return madd52(sum, a, b, 52); }
