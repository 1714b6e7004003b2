// Single values, as text and as bytes. Whatever is accepted is printed as the same value.
#include "fuzz.hpp"

void tate3::fuzz::run(char mode, std::string_view input) {
  const Notation notation = notation_of(mode);
  if (const auto value = attempt([&] { return parse_value(input, notation); })) {
    const std::string text =
        std::visit([&](const auto& x) { return to_text(x, notation); }, *value);
    require(parse_value(text, notation) == *value);
  }
  if (const auto k = attempt([&] { return parse_integer(input); }))
    require(parse_integer(k->get_str(16).insert(*k < 0 ? 1 : 0, "0x")) == *k);

  const std::vector<std::uint8_t> bytes(input.begin(), input.end());
  if (const auto p = attempt([&] { return Point::from_bytes(bytes); })) {
    require(std::ranges::equal(p->to_bytes(), bytes));
  }
}
