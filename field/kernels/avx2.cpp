// The AVX2 kernel.
//
// A product is Kronecker substitution at two points. A limb is eight trits (−1, 0, 1) at x = 16 or
// at x = −16, which fits 32 bits. The sum of the two convolutions holds the even coefficients, a
// byte each, and their difference the odd ones. That takes half the multiplications of x = 256.
#include "avx2.hpp"

#include "bytewise_impl.hpp"
#include "sliced_impl.hpp"

namespace tate3::detail {

template <>
struct Engine<avx2::Isa> {
  using Isa = avx2::Isa;
  using Bytes = Isa::Bytes;
  using Limbs [[gnu::vector_size(32)]] = std::int32_t;
  using Word = Isa::Word;
  using Part = ByteTrits<Isa>;

  /// Even coefficients first, then odd ones.
  static constexpr std::size_t place(std::size_t i) { return i % 2 * 64 + i / 2; }
  static constexpr std::size_t place_in_product(std::size_t i) { return i % 2 * 128 + i / 2; }

  static constexpr std::size_t block = 16;
  static constexpr bool crosses_halves = false;

  template <auto plan, std::size_t n>
  static Bytes shuffle(const std::array<Part, n>& from) {
    constexpr auto index = tabulate<32>([](std::size_t i) {
      return static_cast<std::uint8_t>((plan.filled >> i) & 1 ? plan.index[i] % block : 0x80);
    });
    constexpr std::size_t low = plan.blocks[0];
    constexpr std::size_t high = plan.blocks[1];
    const Word blocks = __builtin_shufflevector(                //
        Word(from[low / 2].bytes), Word(from[high / 2].bytes),  //
        low % 2 * 2, low % 2 * 2 + 1, high % 2 * 2 + 4, high % 2 * 2 + 5);
    return Isa::look_up(Bytes(blocks), __builtin_bit_cast(Bytes, index));
  }

  static Bytes from_masks(std::uint64_t ones, std::uint64_t twos) {
    const auto expand = [](std::uint64_t mask) {  // to 0 or −1 in each byte
      const Bytes copies =
          Isa::look_up(Bytes(Word{} + mask), Bytes(Word{0, 1, 2, 3} * 0x0101010101010101));
      return Bytes((copies & Bytes(Word{} + 0x8040201008040201)) != 0);
    };
    return (expand(ones) & 1) | (expand(twos) & 2);
  }

  static std::array<Part, 7> product(const std::array<Part, 4>& a, const std::array<Part, 4>& b) {
    const auto x = evaluate(a);
    const auto y = evaluate(b);
    const auto plus = convolve(x[0], y[0]);
    const auto minus = convolve(x[1], y[1]);

    // A coefficient lies within ±97. With 99 added to it, no byte borrows from the next.
    constexpr std::uint64_t bias = 0x6363636363636363;
    const auto even = tabulate<7>([&](auto k) { return (plus[k] + minus[k] + 2 * bias) >> 1; });
    const auto odd = tabulate<6>(
        [&](auto k) { return ((plus[k] - minus[k] + 32 * (bias >> 8)) >> 5) | (bias << 56); });
    return {overlap<0>(even), overlap<1>(even), overlap<2>(even), modulo_3(Bytes(even[6])),
            overlap<0>(odd),  overlap<1>(odd),  overlap<2>(odd)};
  }

 private:
  static constexpr int limbs = (degree + 7) / 8;
  using Operand = std::array<Limbs, 2>;

  /// The limbs at x = 16, and at x = −16.
  static std::array<Operand, 2> evaluate(const std::array<Part, 4>& a) {
    const auto value =
        tabulate<4>([&](auto i) { return Limbs(Part::reduce<1>(a[i].bytes).bytes) - 0x01010101; });
    return {{{value[0] + value[2] * 16, value[1] + value[3] * 16},
             {value[0] - value[2] * 16, value[1] - value[3] * 16}}};
  }

  /// Limbs first, first + 2, first + 4 and first + 6, in the low halves of the lanes.
  template <int first>
  static __m256i window(const Operand& a) {
    if constexpr (first % 2 != 0) {
      return __m256i(Word(window<first - 1>(a)) >> 32);
    } else {
      constexpr int k = (first + 8) / 2 % 4;
      const Word low = first < 0 ? Word{} : Word(a[first < 8 ? 0 : 1]);
      const Word high = first >= 8 ? Word{} : Word(a[first < 0 ? 0 : 1]);
      return __m256i(__builtin_shufflevector(low, high, k, k + 1, k + 2, k + 3));
    }
  }

  /// Vector 2v + p of the result holds columns 8v + p + {0, 2, 4, 6}.
  static std::array<Word, 7> convolve(const Operand& a, const Operand& b) {
    Operand factors = {b[0], b[1]};
    __asm__("" : "+m"(factors));  // A broadcast is free from memory, and a shuffle from a register.

    std::array<Word, 7> sums{};
    unroll<16>([&](auto step) {
      constexpr int j = step / 2 + step % 2 * 8;  // 0, 8, 1, 9 …: neighbours share their windows
      unroll < j<limbs ? 7 : 0>([&](auto k) {
        constexpr int first = static_cast<int>(k / 2 * 8 + k % 2) - j;
        if constexpr (first > -7 && first < limbs) {
          sums[k] +=
              Word(_mm256_mul_epi32(window<first>(a), _mm256_set1_epi32(factors[j / 8][j % 8])));
          __asm__("" : "+x"(sums[k]));  // Reassociating these sums would spill them.
        }
      });
    });
    return sums;
  }

  /// Vector v of the coefficients. A column is eight bytes and the next starts four bytes on.
  template <std::size_t v, std::size_t n>
  static Part overlap(const std::array<Word, n>& columns) {
    const auto odd_columns = [&](std::size_t i) { return Limbs(Bytes(columns[2 * i + 1]) - 99); };
    const Limbs shifted = __builtin_shufflevector(v == 0 ? Limbs{} : odd_columns(v - 1),
                                                  odd_columns(v), 7, 8, 9, 10, 11, 12, 13, 14);
    return modulo_3(Bytes(columns[2 * v]) + Bytes(shifted));
  }

  /// For bytes below 224: 16 ≡ 1, so the nibbles may be added.
  static Part modulo_3(Bytes bytes) {
    return Part::reduce(Part::reduce(bytes & 15).bytes + (Bytes(Word(bytes) >> 4) & 15));
  }
};

template class Bytewise<avx2::Isa>;
template class Sliced<avx2::Isa>;

}  // namespace tate3::detail
