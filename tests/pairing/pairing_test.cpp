#include <tate3/pairing/detail/formula.hpp>
#include <tate3/pairing/pairing.hpp>

#include "support/catch.hpp"
#include "support/vectors.hpp"

namespace tate3::test {
namespace {

constexpr std::array algorithms = {Algorithm::duursma_lee, Algorithm::eta_t};

struct Cases {
  std::vector<Point> ps, qs;
  std::vector<Gt> values;
};

/// PARI's rows, O among them, in a seeded order.
Cases known_cases(std::size_t count) {
  Cases known;
  for (const Row& row : rows("pairing.txt")) {
    known.ps.push_back(point(row[0]));
    known.qs.push_back(point(row[1]));
    known.values.emplace_back(fq6(row[2]));
  }
  Random random(count);
  Cases cases;
  for (std::size_t i = 0; i < count; ++i) {
    const std::size_t k = i < known.ps.size() ? i : random() % known.ps.size();
    cases.ps.push_back(known.ps[k]);
    cases.qs.push_back(known.qs[k]);
    cases.values.push_back(known.values[k]);
  }
  return cases;
}

TEST_CASE("e(P, Q) is PARI's, by both algorithms") {
  for (const Row& row : rows("pairing.txt")) {
    CAPTURE(row[0], row[1]);
    for (const Algorithm algorithm : algorithms) {
      CHECK(pairing(point(row[0]), point(row[1]), {algorithm}).value() == fq6(row[2]));
    }
    CHECK(pairing_any_point(point(row[0]), point(row[1])) == fq6(row[2]));
  }
}

TEST_CASE("e(P, Q) is PARI's, by every way to multiply by a line") {
  using detail::LineProduct;
  const Row row = rows("pairing.txt").back();
  const detail::Affine<Fq> p = {point(row[0]).x(), point(row[0]).y()};
  const detail::Affine<Fq> q = {point(row[1]).x(), point(row[1]).y()};
  for (const Algorithm algorithm : algorithms) {
    CHECK(Fq6{detail::pair<LineProduct::eighteen>(algorithm, p, q).c} == fq6(row[2]));
    CHECK(Fq6{detail::pair<LineProduct::fifteen>(algorithm, p, q).c} == fq6(row[2]));
    CHECK(Fq6{detail::pair<LineProduct::sparse>(algorithm, p, q).c} == fq6(row[2]));
  }
}

TEST_CASE("e(P, Q) is PARI's on the LFSR, at each digit size of Table 1", "[long]") {
  const auto [ps, qs, values] = known_cases(rows("pairing.txt").size());
  for (const int digit : {1, 2, 4, 7, 14}) {
    CAPTURE(digit);
    CHECK(std::ranges::equal(pairings(ps, qs, {Algorithm::duursma_lee, Lfsr(digit)}), values));
  }
  const PairingOptions eta_t = {Algorithm::eta_t, Lfsr(14)};
  CHECK(std::ranges::equal(pairings(ps, qs, eta_t), values));
  CHECK(pairing_product(std::span(ps).last(2), std::span(qs).last(2), eta_t) ==
        values.rbegin()[0] * values.rbegin()[1]);
}

TEST_CASE("batches and products give PARI's values: empty, short, partly filled and overflowing") {
  for (const std::size_t count : {0U, 7U, 370U, 515U}) {
    const auto [ps, qs, values] = known_cases(count);
    Gt product;
    for (const Gt& value : values) product = product * value;
    for (const Algorithm algorithm : algorithms) {
      CAPTURE(count, algorithm);
      CHECK(std::ranges::equal(pairings(ps, qs, {algorithm}), values));
      CHECK(pairing_product(ps, qs, {algorithm}) == product);
    }
  }
  CHECK_REFUSED(pairings(std::vector<Point>(2), {}), "2 points with 0");
  CHECK_REFUSED(pairing_product({}, std::vector<Point>(1)), "0 points with 1");
}

TEST_CASE("e([a]P, [b]Q) = e(P, Q)^(ab) = e(Q, P)^(ab)") {
  Random random(7);
  for (int i = 0; i < 5; ++i) {
    const Point p = random_point(random);
    const Point q = random_point(random);
    const Scalar a = seeded_scalar(random);
    const Scalar b = seeded_scalar(random);
    CHECK(pairing(a * p, b * q) == pow(pairing(p, q), a * b));
    CHECK(pairing(p, q) == pairing(q, p));
    CHECK(pairing(p, q) != Gt::one());
  }
}

TEST_CASE("e(P + T, Q) = e(P, Q) for T of order 7, and e(T, T) has order 7 and is no Gt") {
  const Row row = rows("pairing.txt").back();
  const CurvePoint t = CurvePoint::from_affine(Fq::zero(), Fq::one());
  CHECK(pairing_any_point(curve_point(row[0]) + t, point(row[1])) == fq6(row[2]));
  const Fq6 root = pairing_any_point(t, t);
  CHECK(root != Fq6::one());
  CHECK(pow_vartime(root, 7) == Fq6::one());
  CHECK_REFUSED(Gt(root), "does not divide ℓ");
  CHECK_REFUSED(Gt(Fq6::zero()), "does not divide ℓ");
}

TEST_CASE("the secret power agrees with the public one") {
  const Gt g(fq6(rows("pairing.txt").back()[2]));
  for (const Row& row : rows("curve.txt")) {
    const mpz_class k(row[2]);
    CHECK(pow(g, Scalar::from_integer_vartime(k)).value() == pow_vartime(g.value(), k));
  }
  CHECK(g * inverse(g) == Gt::one());
}

TEST_CASE("Gt's bytes are its coordinates in order") {
  const Gt g(fq6(rows("pairing.txt").back()[2]));
  Gt::Bytes bytes = g.to_bytes();
  CHECK(Fq::from_bytes(std::span(bytes).last(25)) == g.value().c[5]);
  CHECK(Gt::from_bytes(bytes) == g);
  CHECK_REFUSED(Gt::from_bytes(std::span(bytes).first(149)), "150 bytes, not 149");
  std::swap_ranges(bytes.begin(), bytes.begin() + 25, bytes.begin() + 25);
  CHECK_REFUSED(Gt::from_bytes(bytes), "does not divide ℓ");
}

TEST_CASE("an option chooses the kernel, and one that the CPU lacks is refused") {
  const Row row = rows("pairing.txt").back();
  const auto supported = supported_kernels();
  for (const Kernel kernel : {Kernel::portable, Kernel::avx2, Kernel::avx512}) {
    const auto compute = [&] {
      return pairing(point(row[0]), point(row[1]), {.multiplier = kernel});
    };
    if (std::ranges::count(supported, kernel) == 1) {
      CHECK(compute().value() == fq6(row[2]));
    } else {
      CHECK_REFUSED(compute(), "this CPU cannot run");
    }
  }
}

}  // namespace
}  // namespace tate3::test
