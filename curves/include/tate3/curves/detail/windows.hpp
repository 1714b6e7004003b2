// Multiples by a secret scalar, in any group where tripling and negation are cheap. The curve and
// Gt are both such groups.
#pragma once

#include <array>
#include <concepts>
#include <cstdint>

#include <tate3/curves/scalar.hpp>
#include <tate3/field/detail/bits.hpp>

namespace tate3::detail {

/// A scalar in base 27, least significant first, with digits from −13 to 13. It wipes itself.
struct Digits {
  static constexpr std::size_t count = 32;
  static constexpr std::size_t largest = 13;

  std::array<std::int8_t, count> values;

  explicit Digits(const Scalar& k);
  Digits(const Digits&) = delete;
  ~Digits();
};

/// Written additively. The sum must be complete: right for all operands, by the same steps.
template <class G>
concept SecretGroup = requires(const G& g, std::uint64_t mask) {
  { G::identity() } -> std::same_as<G>;
  { g + g } -> std::same_as<G>;
  { -g } -> std::same_as<G>;
  { tripled<3>(g) } -> std::same_as<G>;  // 3³·g
  { select(mask, g, g) } -> std::same_as<G>;
};

/// 0·g … 13·g.
template <SecretGroup G>
class Multiples {
 public:
  Multiples() = default;
  explicit Multiples(const G& g) {
    table_[0] = G::identity();
    table_[1] = g;
    for (std::size_t i = 2; i < table_.size(); ++i) {
      table_[i] = i % 3 == 0 ? tripled<1>(table_[i / 3]) : table_[i - 1] + g;
    }
  }

  /// digit·g. It reads every entry.
  G operator[](std::int8_t digit) const {
    const auto bits = static_cast<std::uint64_t>(std::int64_t{digit});
    const std::uint64_t negative = ~mask_if_zero(bits >> 63);
    const std::uint64_t magnitude = (bits ^ negative) - negative;
    G g = table_[0];
    for (std::size_t i = 1; i < table_.size(); ++i) {
      g = select(mask_if_zero(magnitude ^ i), table_[i], g);
    }
    return select(negative, -g, g);
  }

 private:
  std::array<G, Digits::largest + 1> table_;
};

/// k·g, by Horner's rule.
template <SecretGroup G>
G multiple(const Digits& k, const G& g) {
  const Multiples<G> multiples(g);
  G sum = multiples[k.values[Digits::count - 1]];
  for (std::size_t i = Digits::count - 1; i-- > 0;) sum = tripled<3>(sum) + multiples[k.values[i]];
  return sum;
}

/// The multiples of 27^i·g, so that k·g takes no tripling.
template <SecretGroup G>
class FixedBase {
 public:
  explicit FixedBase(G g) {
    for (Multiples<G>& row : rows_) {
      row = Multiples<G>(g);
      g = tripled<3>(g);
    }
  }

  G multiple(const Digits& k) const {
    G sum = rows_[0][k.values[0]];
    for (std::size_t i = 1; i < Digits::count; ++i) sum = sum + rows_[i][k.values[i]];
    return sum;
  }

 private:
  std::array<Multiples<G>, Digits::count> rows_;
};

}  // namespace tate3::detail
