// The AVX-512 kernel (F, BW, IFMA and VBMI).
//
// A limb is seven trits, a byte each, which fits the 52-bit multiplier; an element is 14 limbs in
// two registers. One product fills the lanes by itself, so no operand is ever transposed.
#include "avx512.hpp"

#include "bytewise_impl.hpp"
#include "sliced_impl.hpp"

namespace tate3::detail {

template <>
struct Engine<avx512::Isa> {
  using Isa = avx512::Isa;
  using Bytes = Isa::Bytes;
  using Word = Isa::Word;
  using Part = ByteTrits<Isa>;

  static constexpr std::size_t place(std::size_t i) { return i / 7 * 8 + i % 7; }
  static constexpr std::size_t place_in_product(std::size_t i) { return place(i + 1); }

  static constexpr std::size_t block = 64;
  static constexpr bool crosses_halves = true;

  template <auto plan, std::size_t n>
  static Bytes shuffle(const std::array<Part, n>& from) {
    constexpr auto index = plan.index;
    return Bytes(_mm512_maskz_permutex2var_epi8(plan.filled, __m512i(from[plan.blocks[0]].bytes),
                                                __builtin_bit_cast(__m512i, index),
                                                __m512i(from[plan.blocks[1]].bytes)));
  }

  static Bytes from_masks(std::uint64_t ones, std::uint64_t twos) {
    return Bytes(_mm512_maskz_set1_epi8(ones, 1)) | Bytes(_mm512_maskz_set1_epi8(twos, 2));
  }

  /// Eight limbs of b are 56 trits, and 56·2·2 fits a byte, so b is taken a register at a time.
  static std::array<Part, 4> product(const std::array<Part, 2>& a, const std::array<Part, 2>& b) {
    const auto low = convolve<8>(a, b[0]);
    const auto high = convolve<limbs - 8>(a, b[1]);
    return {low[0], low[1] + high[0], low[2] + high[1], high[2]};
  }

 private:
  static constexpr std::size_t limbs = (degree + 6) / 7;

  /// Two bits of shift on each operand put the multiplier's split, at bit 52, between bytes 5 and 6
  /// of a limb product.
  static Word scaled(Part part) { return Word(part.bytes) << 2; }

  /// Register v of a·x^(7·shift).
  template <std::size_t shift, std::size_t v>
  static __m512i window(const std::array<Part, 2>& a) {
    const auto low = __m512i(v == 0 ? Word{} : scaled(a[v == 2 ? 1 : 0]));
    const auto high = __m512i(v == 2 ? Word{} : scaled(a[v == 0 ? 0 : 1]));
    if constexpr (shift % 8 == 0) {
      return shift == 0 ? high : low;
    } else {
      return _mm512_maskz_alignr_epi64(0xff, high, low, 8 - shift);
    }
  }

  /// x·a·b for the first `count` limbs of b. The upper halves of the limb products go one lane up,
  /// where they start one byte before that lane's lower halves: hence the factor x.
  template <std::size_t count>
  static std::array<Part, 3> convolve(const std::array<Part, 2>& a, Part b) {
    auto factors = __m512i(scaled(b));
    __asm__("" : "+m"(factors));  // A broadcast is free from memory, and a shuffle from a register.

    return tabulate<3>([&](auto v) {
      __m512i lower{};
      __m512i upper{};
      unroll<count>([&](auto j) {
        constexpr std::size_t start = 8 * decltype(v)::value;
        const __m512i factor = _mm512_set1_epi64(factors[j()]);
        if constexpr (j + limbs > start) {
          lower = _mm512_madd52lo_epu64(lower, window<j, v>(a), factor);
        }
        if constexpr (j + 1 + limbs > start && j + 1 < start + 8) {
          upper = _mm512_madd52hi_epu64(upper, window<j + 1, v>(a), factor);
        }
      });
      return modulo_3(Bytes(Word(upper) + (Word(lower) << 4)));
    });
  }

  /// Subtracts 126 where it can, and looks the rest up in two registers.
  static Part modulo_3(Bytes bytes) {
    constexpr auto remainders = [](std::size_t first) {
      return tabulate<64>(
          [=](std::size_t i) { return static_cast<std::uint8_t>((first + i) % 3); });
    };
    constexpr auto low = remainders(0);
    constexpr auto high = remainders(64);
    const __m512i small = _mm512_min_epu8(__m512i(bytes), __m512i(bytes - 126));
    return {Bytes(_mm512_permutex2var_epi8(__builtin_bit_cast(__m512i, low), small,
                                           __builtin_bit_cast(__m512i, high)))};
  }
};

template class Bytewise<avx512::Isa>;
template class Sliced<avx512::Isa>;

}  // namespace tate3::detail
