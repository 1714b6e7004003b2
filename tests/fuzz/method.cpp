// Method strings. Whatever is accepted is a circuit that multiplies.
#include "fuzz.hpp"

void tate3::fuzz::run(char mode, std::string_view input) {
  if (input.empty() || input == "best") return;  // a long search, with nothing to parse
  const int digit = mode % 16;                   // and long digits only slow the fuzzer
  if (const auto lfsr = attempt([&] { return Lfsr(digit, input); })) {
    const Point g = Point::generator();
    require(lfsr->multiply(g.x(), g.y()) == g.x() * g.y());
  }
}
