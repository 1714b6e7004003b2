#include <tate3/field/detail/trits.hpp>
#include <tate3/field/fq.hpp>

#include "support/catch.hpp"
#include "support/vectors.hpp"

namespace tate3::test {
namespace {

/// The schoolbook product on small integers, which shares nothing with the kernels.
Fq schoolbook(const Fq& a, const Fq& b) {
  const Fq::Trits x = a.to_trits();
  const Fq::Trits y = b.to_trits();
  std::array<int, 193> c{};
  for (std::size_t i = 0; i < 97; ++i) {
    for (std::size_t j = 0; j < 97; ++j) c[i + j] += x[i] * y[j];
  }
  for (std::size_t i = 192; i >= 97; --i) {
    c[i - 97] += c[i];
    c[i - 81] += 2 * c[i];
  }
  Fq::Trits trits;
  for (std::size_t i = 0; i < 97; ++i) trits[i] = static_cast<std::uint8_t>(c[i] % 3);
  return Fq::from_trits(trits);
}

/// Elements that repeat a pattern of up to three trits: these drive the kernels' sums to their
/// limits.
std::vector<Fq> extreme_elements() {
  std::vector<Fq> elements;
  for (const std::string pattern :
       {"0", "1", "2", "12", "21", "01", "02", "10", "20", "122", "211"}) {
    std::string text;
    while (text.size() < 97) text += pattern;
    elements.push_back(fq(text));
  }
  return elements;
}

TEST_CASE("two-bit trits add, multiply and negate as integers mod 3") {
  using Trit = detail::Trits<unsigned>;
  const auto trit = [](unsigned n) { return Trit{n & 1, n >> 1}; };
  const auto value = [](Trit t) { return t.ones + 2 * t.twos; };
  for (unsigned a = 0; a < 3; ++a) {
    CHECK(value(-trit(a)) == (3 - a) % 3);
    for (unsigned b = 0; b < 3; ++b) {
      CHECK(value(trit(a) + trit(b)) == (a + b) % 3);
      CHECK(value(trit(a) * trit(b)) == a * b % 3);
    }
  }
}

TEST_CASE("Fq gives PARI's answers") {
  for (const Row& row : rows("fq.txt")) {
    CAPTURE(row[0], row[1]);
    const Fq a = fq(row[0]);
    const Fq b = fq(row[1]);
    CHECK(a + b == fq(row[2]));
    CHECK(fq(row[2]) - b == a);
    CHECK(a * b == fq(row[3]));
    CHECK(cube(a) == fq(row[4]));
    CHECK(cube_root(a) == fq(row[5]));
    CHECK(inverse(a) == fq(row[6]));
    CHECK(pow_vartime(a, 3) == fq(row[4]));
    CHECK(pow_vartime(a, -1) == fq(row[6]));
    CHECK(a + Fq::one() != a);
  }
}

TEST_CASE("products, cubes and cube roots agree with the schoolbook") {
  Random random(1);
  std::vector<Fq> elements = extreme_elements();
  for (int i = 0; i < 20; ++i) elements.push_back(random_fq(random));
  for (const Fq& a : elements) {
    for (const Fq& b : elements) REQUIRE(a * b == schoolbook(a, b));
    CHECK(cube(a) == schoolbook(a, schoolbook(a, a)));
    CHECK(cube_root(cube(a)) == a);
  }
}

TEST_CASE("a² has the roots ±a, and −a² has none") {
  Random random(2);
  for (int i = 0; i < 20; ++i) {
    const Fq a = random_fq(random);
    const auto root = square_root(a * a);
    CHECK((root == a || root == -a));
    CHECK_FALSE(square_root(-(a * a)));
  }
  CHECK(square_root(Fq::zero()) == Fq::zero());
}

TEST_CASE("powers of 0, and powers beyond the field's order") {
  const mpz_class q("19088056323407827075424486287615602692670648963");
  const Fq a = fq(rows("fq.txt").back()[0]);
  CHECK(pow_vartime(a, q * q + 1) == a * a);
  CHECK(pow_vartime(Fq::zero(), 0) == Fq::one());
  CHECK(pow_vartime(Fq::zero(), q - 1) == Fq::zero());
  CHECK_REFUSED(pow_vartime(Fq::zero(), -1), "0 has no inverse");
  CHECK_REFUSED(inverse(Fq::zero()), "0 has no inverse");
}

TEST_CASE("an element has one encoding: the 194-bit word") {
  const Fq a = fq("2" + std::string(91, '0') + "10021");
  Fq::Bytes bytes{};
  bytes[0] = 0x02;
  bytes[23] = 0x01;
  bytes[24] = 0x09;
  CHECK(a.to_bytes() == bytes);
  CHECK(Fq::from_bytes(bytes) == a);
  CHECK_REFUSED(Fq::from_bytes(std::span(bytes).first(24)), "25 bytes, not 24");
  bytes[10] = 0x30;
  CHECK_REFUSED(Fq::from_bytes(bytes), "bit pair 11");
  bytes[0] = 0x04;
  CHECK_REFUSED(Fq::from_bytes(bytes), "more than 194 bits");
  CHECK_REFUSED(Fq::from_trits({0, 3}), "not 0, 1 or 2");
  CHECK_REFUSED(Fq::from_trits({4}), "not 0, 1 or 2");
}

}  // namespace
}  // namespace tate3::test
