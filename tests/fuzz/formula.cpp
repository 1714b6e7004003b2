// Formulas. Whatever is accepted has a schedule that gives its values.
#include "fuzz.hpp"

void tate3::fuzz::run(char mode, std::string_view input) {
  const auto formula = attempt([&] { return hw::Formula::parse(input); });
  if (!formula || input.size() > 200) return;
  std::vector<Fq> inputs;
  for (Fq x = Point::generator().x(); inputs.size() < formula->inputs().size(); x = x * x)
    inputs.push_back(x);
  const auto has = [mode](int bit) { return (mode >> bit & 1) != 0; };
  const hw::Core core(*formula, {.units = has(0) ? 3 : 1,
                                 .pipeline = has(1) ? 2 : 0,
                                 .banks = has(2) ? 3 : 1,
                                 .ports = has(3) ? 1 : 3});
  if (core.estimate().cycles < 5000) require(core.run(inputs).outputs == formula->evaluate(inputs));
}
