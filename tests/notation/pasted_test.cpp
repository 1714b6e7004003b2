// What Sage, PARI/GP and PBC print.
#include <tate3/notation/notation.hpp>

#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/vectors.hpp"

namespace tate3::test {
namespace {

Value from_trits(const std::string& text) {
  const auto commas = std::ranges::count(text, ',');
  if (commas == 5) return fq6(text);
  return commas == 1 || text == "O" ? Value(curve_point(text)) : Value(fq(text));
}

TEST_CASE("what PARI/GP prints is read, unless it is of another field") {
  std::istringstream lines(contents(data_path("pasted.txt")));
  int read = 0;
  for (std::string meaning, text;
       std::getline(lines, meaning, '\t') && std::getline(lines, text);) {
    CAPTURE(text);
    if (meaning[0] == 'O' || std::isdigit(meaning[0]) != 0) {
      CHECK(parse_value(text) == from_trits(meaning));
      CHECK(parse_value("%12 = " + text) == from_trits(meaning));
      ++read;
    } else if (meaning[0] != '#') {
      CHECK_REFUSED(parse_value(text), meaning);
    }
  }
  CHECK(read > 80);
  CHECK(parse_fq("Mod(t^2, t^97 + t^12 + 2)", {.basis = Basis::x12}) == from_x12({0, 0, 1}));
  CHECK_REFUSED(parse_fq("Mod(t, t^97 + t^16 + 2)", {.basis = Basis::x12}), "other basis, x16");
}

// The shapes are those in the documentation of sage.schemes.elliptic_curves.ell_point.
TEST_CASE("what Sage prints for a point, its coordinates and O is read") {
  const Point g = point(rows("generator.txt")[0][0]);
  for (const std::string name : {"z97", "a", "alpha", "xbar", "s"}) {
    const auto sage = [&](const Fq& a) { return replaced(to_text(a, {Format::poly}), "x", name); };
    for (const std::string shape : {"(X : Y : 1)", "(X, Y)", "[X, Y]", "[X, Y, 1]", "(X:Y:1)"}) {
      CHECK(parse_point(replaced(replaced(shape, "X", sage(g.x())), "Y", sage(g.y()))) == g);
    }
  }
  for (const char* text : {"(0 : 1 : 0)", "[0]", "(0, 1, 0)"}) CHECK(parse_point(text) == Point());
  CHECK(parse_curve_point("(0 : -1 : 1)") == CurvePoint::from_affine(Fq::zero(), -Fq::one()));
  CHECK(parse_fq("z97^96 + 2*z97 + 1") == fq("1" + std::string(94, '0') + "21"));
  CHECK(parse_fq("z97") == Fq::from_trits({0, 1}));
}

TEST_CASE("what only looks like those is refused") {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"40*a^2 + 69*a + 84", "coefficient"},
      {"(328/361 : -2800/6859 : 1)", "coefficient"},
      {"z582^3 + 1", "generator of another field"},
      {"z6", "generator of another field"},
      {"r^2 + 1", "six coordinates"},
      {"oops", "is not 97 trits"},
      {"P", "is not 97 trits"},
      {"2e", "is not 97 trits"},
      {"(0 : 1 : 2)", "must be (X : Y : 1)"},
      {"(0 : 0 : 0)", "must be (X : Y : 1)"},
      {"(1 : 1 : 0)", "must be (X : Y : 1)"},
      {"(0 : 1)", "with colons"},
      {"(0 : 1 : 1", "cut off"},
      {"[0, 1)", "out of place"},
      {"0 : 1", "out of place"},
      {"Mod(1, 3", "cut off"},
      {"Mod(1, 3)*x^2 + Mod(2", "cut off"},
      {std::string(60000, '['), "nested"},
      {replaced(std::string(15000, 'M'), "M", "Mod("), "is not 97 trits"},
  };
  for (const auto& entry : cases) CHECK_REFUSED(parse_value(entry.first), entry.second);
}

TEST_CASE("the record of 2012 is a discrete logarithm, in integers") {
  const Row row = rows("record_2012.txt")[0];
  const Notation integers = {Format::integer};
  const Point multiple =
      Scalar::from_integer_vartime(mpz_class(row[2])) * parse_point(row[1], integers);
  CHECK(to_text(multiple, integers) == row[0]);
  CHECK(parse_fq("10", integers) == parse_fq("x^2 + 1"));
  CHECK_REFUSED(parse_point(row[0]), "needs --from integer");

  const mpz_class q("1" + std::string(97, '0'), 3);
  CHECK(parse_fq(mpz_class(q - 1).get_str(), integers) == fq(std::string(97, '2')));
  for (const std::string& text : {q.get_str(), std::string("-1")})
    CHECK_REFUSED(parse_fq(text, integers), "3^97 - 1");
}

}  // namespace
}  // namespace tate3::test
