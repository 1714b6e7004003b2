#include <tate3/field/detail/chain.hpp>
#include <tate3/field/detail/tables.hpp>

#include "support/catch.hpp"

namespace tate3::test {
namespace {

/// A sum of inputs, by its coefficients. It counts the additions that make it.
struct Combination {
  static inline int additions = 0;
  std::array<std::int8_t, 18> of{};

  static Combination zero() { return {}; }
  Combination operator-() const {
    return {detail::tabulate<18>([&](std::size_t i) { return detail::balanced(-of[i]); })};
  }
  Combination operator+(const Combination& b) const {
    ++additions;
    return {detail::tabulate<18>([&](std::size_t i) { return detail::balanced(of[i] + b.of[i]); })};
  }
  Combination operator-(const Combination& b) const { return *this + -b; }
};

/// The additions that the matrix's chain takes, once it is seen to give the matrix's rows.
template <auto matrix>
int checked_additions() {
  std::array<Combination, matrix[0].size()> inputs;
  for (std::size_t i = 0; i < inputs.size(); ++i) inputs[i].of[i] = 1;
  const auto rows = detail::evaluate<matrix>(inputs);
  for (std::size_t r = 0; r < rows.size(); ++r) {
    CHECK(std::equal(matrix[r].begin(), matrix[r].end(), rows[r].of.begin()));
  }
  return std::exchange(Combination::additions, 0);
}

TEST_CASE("a chain gives its matrix, in no more sums than the formula takes step by step") {
  // Five points of Fq2 take 6 sums in Fq2, and Karatsuba's takes 1 before each product and 3 after.
  CHECK(checked_additions<detail::fifteen_products.left>() <= 2 * 6 + 5);
  CHECK(checked_additions<detail::fifteen_products.outputs>() <= 5 * 3 + 2 * 8);
  // Karatsuba's in Fq3 takes 3 and 6.
  CHECK(checked_additions<detail::eighteen_products.left>() <= 2 * 3 + 6);
  CHECK(checked_additions<detail::eighteen_products.outputs>() <= 6 * 3 + 2 * 6);
  CHECK(checked_additions<detail::sparse_products.left>() <= 2 * 6 + 4);
}

}  // namespace
}  // namespace tate3::test
