// A CPU with AVX-512: the instructions that the kernel uses, from Intel's description of each.
// Where the kernel gives an instruction secret indices, its model scans the whole table, so that
// the constant-time tests can run on it.
#include <array>
#include <bit>

#include <tate3/field/detail/dispatch.hpp>

#include "immintrin.h"

bool tate3::detail::cpu_runs(Kernel kernel) { return kernel != Kernel::avx2; }

namespace {

using Quarter [[gnu::vector_size(16)]] = std::uint8_t;
using Words [[gnu::vector_size(64)]] = std::uint64_t;

template <class Make>
__m512i bytes_of(Make make) {
  std::array<std::uint8_t, 64> bytes;
  for (std::size_t i = 0; i < 64; ++i)
    bytes[i] = static_cast<std::uint8_t>(make(static_cast<int>(i)));
  return std::bit_cast<__m512i>(bytes);
}

int byte(const __m512i& a, int i) { return reinterpret_cast<const std::uint8_t*>(&a)[i]; }

__m512i keep(std::uint64_t mask, __m512i a) {
  return bytes_of([&](int i) { return byte(a, i) * static_cast<int>((mask >> i) & 1); });
}

/// Each byte of the result is entry(its quarter, k), where k is its index's bits in `used`, or 0.
template <class Entry>
__m512i scan(__m512i index, std::uint8_t used, int entries, Entry entry) {
  auto quarters = std::bit_cast<std::array<Quarter, 4>>(index);
  for (std::size_t q = 0; q < quarters.size(); ++q) {
    Quarter found{};
    for (int k = 0; k < entries; ++k) {
      found |= Quarter((quarters[q] & used) == static_cast<std::uint8_t>(k)) &
               static_cast<std::uint8_t>(entry(static_cast<int>(q), k));
    }
    quarters[q] = found;
  }
  return std::bit_cast<__m512i>(quarters);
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

__m512i _mm512_maskz_alignr_epi64(std::uint8_t mask, __m512i high, __m512i low, int count) {
  __m512i result{};
  for (int i = 0; i < 8; ++i) {
    const int from = i + count % 8;
    if (((mask >> i) & 1) != 0) result[i] = from < 8 ? low[from] : high[from - 8];
  }
  return result;
}

__m512i _mm512_min_epu8(__m512i a, __m512i b) {
  return bytes_of([&](int i) {
    const int excess = byte(a, i) - byte(b, i);
    return byte(b, i) + (excess & (excess >> 8));
  });
}

std::uint64_t _mm512_test_epi8_mask(__m512i a, __m512i b) {
  std::uint64_t mask = 0;
  for (int i = 0; i < 64; ++i) mask |= std::uint64_t{(byte(a, i) & byte(b, i)) != 0} << i;
  return mask;
}

__m512i _mm512_shuffle_epi8(__m512i table, __m512i index) {
  return scan(index, 0x8f, 16, [&](int quarter, int k) { return byte(table, 16 * quarter + k); });
}

__m512i _mm512_maskz_permutexvar_epi8(std::uint64_t mask, __m512i index, __m512i table) {
  return keep(mask, scan(index, 0x3f, 64, [&](int, int k) { return byte(table, k); }));
}

__m512i _mm512_permutex2var_epi8(__m512i low, __m512i index, __m512i high) {
  return scan(index, 0x7f, 128, [&](int, int k) { return byte(k < 64 ? low : high, k % 64); });
}

__m512i _mm512_maskz_permutex2var_epi8(std::uint64_t mask, __m512i low, __m512i index,
                                       __m512i high) {
  return keep(mask, bytes_of([&](int i) {
                return byte((byte(index, i) & 64) == 0 ? low : high, byte(index, i) % 64);
              }));
}

__m512i _mm512_madd52lo_epu64(__m512i sum, __m512i a, __m512i b) { return madd52(sum, a, b, 0); }
__m512i _mm512_madd52hi_epu64(__m512i sum, __m512i a, __m512i b) { return madd52(sum, a, b, 52); }
