#include <tate3/notation/notation.hpp>

#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/vectors.hpp"

namespace tate3::test {
namespace {

Fq padded(const std::string& trits) { return fq(std::string(97 - trits.size(), '0') + trits); }

TEST_CASE("each format prints as it is documented") {
  const Fq a = fq("1" + std::string(94, '0') + "21");
  CHECK(to_text(a) == "1" + std::string(94, '0') + "21");
  CHECK(to_text(a, {Format::hex}) == "0x1" + std::string(47, '0') + "9");
  CHECK(to_text(a, {Format::poly}) == "x^96 + 2*x + 1");
  CHECK(to_text(a, {Format::pbc}) == "1,4294967296,2,0,");
  CHECK(to_text(Fq6::one(), {Format::poly}) == "1,0,0,0,0,0");
  CHECK(to_text(Point()) == "O");
  CHECK(to_text(Point::generator()) == rows("generator.txt")[0][0]);
}

TEST_CASE("print then parse is the identity, for every type, format and basis") {
  Random random(8);
  std::vector<Notation> notations = {Notation::pbc(), Notation::opencores()};
  for (const Format format :
       {Format::trits, Format::hex, Format::poly, Format::pbc, Format::integer}) {
    for (const Basis basis : {Basis::x16, Basis::x12}) notations.push_back({format, basis});
    notations.push_back({format, Basis::x16, 5, Tower::r_minus_1});
  }
  for (const Notation& notation : notations) {
    for (const Fq& a : {Fq::zero(), Fq::one(), -Fq::one(), padded("10"), random_fq(random)}) {
      CHECK(parse_fq(to_text(a, notation), notation) == a);
      CHECK(parse_value(to_text(a, notation), notation) == Value(a));
    }
    for (const Fq6& a : {Fq6::zero(), Fq6::one(), random_fq6(random)}) {
      CHECK(parse_fq6(to_text(a, notation), notation) == a);
      CHECK(parse_value(to_text(a, notation), notation) == Value(a));
    }
    for (const Point& p : {Point(), random_point(random)}) {
      CHECK(parse_point(to_text(p, notation), notation) == p);
      const Gt e = pairing(p, p);
      CHECK(parse_gt(to_text(e, notation), notation) == e);
    }
  }
}

TEST_CASE("an element may be spelled in many ways") {
  for (const char* text :
       {"0x29", "0X29", "194'h2_9", "194'H0029", "2*x^2 + 2*x + 1", "-x^2-x+1", "1 + 2x + 2x**2",
        "2*t^2 + t + t + 1", " \"0x29\" ", "'0x29'", "=\"0x29\""}) {
    CAPTURE(text);
    CHECK(parse_fq(text) == padded("221"));
  }
  CHECK(parse_fq("0xA") == parse_fq("0xa"));
  CHECK(parse_fq("x^97 + x^16 + 2") == Fq::zero());
  CHECK(parse_fq("z^97 + z^12 + 2", {.basis = Basis::x12}) == Fq::zero());
  CHECK(parse_fq("x^9999") == pow_vartime(padded("10"), 9999));
}

TEST_CASE("a malformed element is refused with its cause") {
  const std::string trits = rows("fq.txt").back()[0];
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"", "but got nothing"},
      {trits.substr(2), "95 trits, not 97: its leading zeros were dropped, or it was cut off"},
      {trits + "0", "98 trits, not 97"},
      {"3" + trits.substr(1), "\"3\" as digit 1"},
      {trits.substr(1) + "l", "\"l\" as digit 97"},
      {"2.22E+96", "a spreadsheet"},
      {"2,22e+96", "a spreadsheet"},
      {"10934905398616426498", "PBC"},
      {"0x3", "bit pair 11"},
      {"0x4" + std::string(48, '0'), "more than 194 bits"},
      {"0x1" + std::string(60, '0'), "more than 194 bits"},
      {"1990a64a855a", "needs 0x"},
      {"0x", "no hex digits"},
      {"0x1g", "\"g\", which is no hex digit"},
      {"x^10000", "limit of 9999"},
      {"x^99999999999999999999999", "limit of 9999"},
      {"3*x", "coefficient"},
      {"x^2 +", "cut off"},
      {"x^2 + z", "at \"z\""},
      {"x^-1", "polynomial"},
      {"y\007c", "\"y?c\""},
  };
  for (const auto& entry : cases) CHECK_REFUSED(parse_fq(entry.first), entry.second);

  CHECK_REFUSED(parse_fq("1,0,1,0,", Notation::pbc()), "both 1 and 2");
  CHECK_REFUSED(parse_fq("0,8589934592,0,0,", Notation::pbc()), "beyond z^96");
  CHECK_REFUSED(parse_fq("18446744073709551616,0,0,0,", Notation::pbc()), "64-bit");
  CHECK_REFUSED(parse_fq("1,0,0,", Notation::pbc()), "cut off");
}

TEST_CASE("a value of the wrong shape is named, with the one expected") {
  const Row row = rows("pairing.txt").back();
  CHECK_REFUSED(parse_point(row[2]), "expected a point (X,Y or O), but got an element of Fq6");
  CHECK_REFUSED(parse_gt(row[0]), "but got a point");
  CHECK_REFUSED(parse_fq("O"), "but got a point");
  CHECK_REFUSED(parse_point("1"), "but got an element of Fq");
  CHECK_REFUSED(parse_value("1,1,1"), "but got 3 elements");
  CHECK_REFUSED(parse_gt("2,0,0,0,0,0"), "does not divide");
}

TEST_CASE("each invalid point is refused with its reason, and the usual mistakes are named") {
  for (const Row& row : rows("invalid_points.txt")) {
    CHECK_REFUSED(parse_point(row[1]),
                  row[0] == "curve" ? "not on the curve" : "not in the subgroup");
  }
  CHECK_REFUSED(parse_point("0,2"), "not in the subgroup");
  CHECK_REFUSED(parse_point(rows("opencores.txt")[0][0]), "valid in the other basis, x12");
  const std::string ours = rows("generator.txt")[0][0];
  CHECK_REFUSED(parse_point(ours, Notation::opencores()), "valid in the other basis, x16");
  CHECK_REFUSED(parse_point(std::string(ours).replace(15, 82, 82, '0')), "spreadsheet round");
}

TEST_CASE("z goes to the least root of z^97 + z^12 + 2") {
  const Fq theta = from_x12({0, 1});
  CHECK(pow_vartime(theta, 97) + pow_vartime(theta, 12) == Fq::one());
  Fq root = theta;
  for (int i = 1; i < 97; ++i) CHECK(to_text(root = cube(root)) > to_text(theta));
  CHECK(to_x12(theta * theta) == Fq::Trits{0, 0, 1});
  CHECK_REFUSED(from_x12({3}), "not 0, 1 or 2");
}

TEST_CASE("integers are decimal or hex, of any sign, within the limit") {
  CHECK(parse_integer("-010") == -10);
  CHECK(parse_integer("+0XfF") == 255);
  CHECK(parse_integer(std::string(max_integer_digits, '9')).get_str().size() == max_integer_digits);
  CHECK_REFUSED(parse_integer(std::string(max_integer_digits + 1, '9')), "limit of 10000 digits");
  for (const char* text : {"", "-", "1 2", "1.5", "0x", "ff", "--1"})
    CHECK_REFUSED(parse_integer(text), "not an integer");
}

}  // namespace
}  // namespace tate3::test
