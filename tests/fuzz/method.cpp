// Method strings. Whatever is accepted is a circuit that multiplies.
#include "fuzz.hpp"

void tate3::fuzz::run(char mode, std::string_view input) {
  if (const auto lfsr = attempt([&] { return Lfsr(mode, input); })) {
    const Point g = Point::generator();
    require(lfsr->multiply(g.x(), g.y()) == g.x() * g.y());
  }
}
