#include <tate3/curves/point.hpp>

#include "double_and_add.hpp"
#include "support/catch.hpp"
#include "support/vectors.hpp"

namespace tate3::test {
namespace {

/// Scalars and their multiples of G.
struct KnownMultiples {
  std::vector<Scalar> ks;
  std::vector<Point> points;

  void add(const mpz_class& k, const Point& p) {
    ks.push_back(Scalar::from_integer_vartime(k));
    points.push_back(p);
  }
};

/// a + b·3^49 for small a and b of either sign. These have every digit, the longest carries and the
/// largest last digit, and their sums meet O and equal or opposite points.
KnownMultiples near_the_split() {
  const mpz_class split("1" + std::string(49, '0'), 3);
  const Point g = Point::generator();
  const Point step(double_and_add(split, g));
  KnownMultiples known;
  Point start;
  for (int b = 0; b < 9; ++b, start = start + step) {
    Point p = start;
    for (int a = 0; a < 16; ++a, p = p + g) {
      known.add(a + b * split, p);
      known.add(-a - b * split, -p);
      known.add(b * split - a, start + start - p);
    }
  }
  return known;
}

TEST_CASE("[k]G is right at both ends of the range, where the last sum meets its special cases") {
  const Point g = Point::generator();
  Point expected;
  for (int k = 0; k <= 30; ++k, expected = expected + g) {
    CAPTURE(k);
    const Scalar scalar = Scalar::from_integer_vartime(k);
    CHECK(scalar * g == expected);
    CHECK(-scalar * g == -expected);
    CHECK(Point::generator_times(scalar) == expected);
    CHECK(Point::generator_times(-scalar) == -expected);
  }
}

TEST_CASE("the generator's table agrees with the general multiplication") {
  Random random(4);
  for (int i = 0; i < 10; ++i) {
    const Scalar k = seeded_scalar(random);
    CHECK(Point::generator_times(k) == k * Point::generator());
  }
}

TEST_CASE("[k]G is right where the digits meet their special cases, alone and in a batch") {
  const auto [ks, expected] = near_the_split();
  const std::vector<Point> gs(ks.size(), Point::generator());
  CHECK((generator_multiples(ks) == expected));
  CHECK((multiples(ks, gs) == expected));
  for (std::size_t i = 0; i < ks.size(); ++i) {
    CAPTURE(i);
    CHECK(Point::generator_times(ks[i]) == expected[i]);
    CHECK(ks[i] * gs[i] == expected[i]);
  }
}

TEST_CASE("[k + n·d]G = [k]G + n·[d]G, in every lane of a batch and beyond it") {
  const mpz_class k = group_order() / 3;
  const mpz_class d = sqrt(group_order() * group_order() / 2);
  const Point step(double_and_add(d, Point::generator()));
  KnownMultiples known;
  known.add(k, Point(double_and_add(k, Point::generator())));
  for (int n = 1; n < 515; ++n) known.add(k + n * d, known.points.back() + step);
  CHECK((generator_multiples(known.ks) == known.points));
}

TEST_CASE("many multiples are PARI's: none, a few, a partly filled batch and more than one") {
  std::vector<Point> ps = {Point()};
  KnownMultiples known;
  known.add(12345, Point());
  for (const Row& row : rows("curve.txt")) {
    ps.push_back(point(row[0]));
    known.add(mpz_class(row[2]), point(row[4]));
  }
  for (const std::size_t count : {0U, 3U, 230U, 515U}) {
    const auto repeated = [&](auto values) {
      for (std::size_t i = 0; i < count; ++i) values.push_back(values[i]);
      values.resize(count);
      return values;
    };
    CHECK((multiples(repeated(known.ks), repeated(ps)) == repeated(known.points)));
  }
  CHECK(generator_multiples({}).empty());
  CHECK_REFUSED(multiples(std::vector<Scalar>(2), std::vector<Point>(3)),
                "cannot multiply 3 points by 2 scalars");
}

}  // namespace
}  // namespace tate3::test
