#include <tate3/field/detail/tower.hpp>

#include "support/catch.hpp"
#include "support/vectors.hpp"

namespace tate3::test {
namespace {

/// Fq, counting its products.
struct Counted {
  static inline int products_made = 0;
  Fq value;

  static Counted zero() { return {}; }
  static Counted one() { return {Fq::one()}; }
  Counted operator+(const Counted& b) const { return {value + b.value}; }
  Counted operator-(const Counted& b) const { return {value - b.value}; }
  Counted operator-() const { return {-value}; }
  Counted operator*(const Counted& b) const {
    ++products_made;
    return {value * b.value};
  }
  [[maybe_unused]] friend Counted cube(const Counted& a) { return {cube(a.value)}; }
  [[maybe_unused]] friend Counted cube_root(const Counted& a) { return {cube_root(a.value)}; }
};

detail::Sextic<Counted> counted(const Fq6& a) {
  return {detail::tabulate<6>([&](std::size_t i) { return Counted{a.c[i]}; })};
}

Fq6 uncounted(const detail::Sextic<Counted>& a) {
  return {detail::tabulate<6>([&](std::size_t i) { return a.c[i].value; })};
}

int take_count() { return std::exchange(Counted::products_made, 0); }

TEST_CASE("Fq6 gives PARI's answers") {
  for (const Row& row : rows("fq6.txt")) {
    const Fq6 a = fq6(row[0]);
    CHECK(a * fq6(row[1]) == fq6(row[2]));
    CHECK(cube(a) == fq6(row[3]));
    CHECK(cube_root(fq6(row[3])) == a);
    CHECK(inverse(a) == fq6(row[4]));
    CHECK(pow_vartime(fq6(row[4]), -3) == fq6(row[3]));
    CHECK(a + a == -a);
    CHECK(a != conjugate(a));
  }
  CHECK_REFUSED(inverse(Fq6::zero()), "0 has no inverse");
}

TEST_CASE("the two tables give PARI's products in 15 and 18 products of Fq") {
  for (const Row& row : rows("fq6.txt")) {
    const auto a = counted(fq6(row[0]));
    const auto b = counted(fq6(row[1]));
    take_count();
    CHECK(uncounted(a * b) == fq6(row[2]));
    CHECK(take_count() == 15);
    CHECK(uncounted(detail::multiply<detail::eighteen_products>(a, b)) == fq6(row[2]));
    CHECK(take_count() == 18);
  }
}

TEST_CASE("a line takes 12 products, and two lines at once take 14") {
  Random random(3);
  const Fq6 f = random_fq6(random);
  Fq6 b = random_fq6(random);
  b.c[5] = Fq::zero();
  const auto [b0, b1, b2, b3, b4, b5] = counted(b).c;
  const detail::Sparse<Counted> line = {b0, b1, b2};
  const detail::Thin<Counted> two_lines = {{b0, b1, b2, b3, b4}};
  take_count();
  CHECK(uncounted(counted(f) * line) == f * uncounted(widen(line)));
  CHECK(take_count() == 12);
  CHECK(uncounted(counted(f) * two_lines) == f * b);
  CHECK(take_count() == 14);
}

TEST_CASE("the short tables give what the 15 products give") {
  Random random(4);
  Fq6 a = random_fq6(random);
  const auto real = detail::Halves<Counted>::of(counted(a)).real;
  const Fq6 in_fq3 = {{a.c[0], {}, a.c[2], {}, a.c[4], {}}};
  const auto widened = [](const detail::Cubic<Counted>& b) {
    return uncounted(detail::Halves<Counted>{b, {}}.whole());
  };
  take_count();
  CHECK(widened(square(real)) == in_fq3 * in_fq3);
  CHECK(take_count() == 4);
  const auto [adjugate, norm] = detail::Reciprocal<Counted>::of(real);
  CHECK(widened(adjugate) * in_fq3 == Fq6{{norm.value}});
  CHECK(take_count() == 4 + 3);

  mpz_class q;
  mpz_ui_pow_ui(q.get_mpz_t(), 3, degree);
  const Fq6 u = Fq6{{a.c[1]}} * conjugate(a) * inverse(a);
  CHECK(uncounted(detail::multiply<detail::unitary_products>(counted(u), counted(u))) ==
        pow_vartime(u, q + 1) - u * conjugate(u));
  CHECK(take_count() == 9);

  a.c[5] = Fq::zero();
  const auto [a0, a1, a2, a3, a4, a5] = counted(a).c;
  const detail::Thin<Counted> thin = {{a0, a1, a2, a3, a4}};
  CHECK(uncounted(thin * (thin + a3)) == a * (a + Fq6{{a.c[3]}}));
  CHECK(take_count() == 13);
}

TEST_CASE("an inverse in Fq takes 9 products") {
  const Row row = rows("fq.txt").back();
  take_count();
  CHECK(detail::inverse_or_zero(Counted{fq(row[0])}).value == fq(row[6]));
  CHECK(take_count() == 9);
}

}  // namespace
}  // namespace tate3::test
