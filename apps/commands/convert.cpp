#include "cli/console.hpp"
#include "options.hpp"

namespace tate3::cli {
namespace {

void run_convert(const Arguments& arguments) {
  auto from = arguments.choice<Notation>("from", {{"x16", {}},
                                                  {"x12", {.basis = Basis::x12}},
                                                  {"pbc", Notation::pbc()},
                                                  {"opencores", Notation::opencores()},
                                                  {"integer", {Format::integer}},
                                                  {"x12-integer", {Format::integer, Basis::x12}}});
  from.tower = tower(arguments, "from-tower");
  const Notation to = notation(arguments);
  Value value = parse_value(operand(arguments, 0), from);
  if (const auto* p = std::get_if<CurvePoint>(&value);
      p != nullptr && !arguments.has("any-point")) {
    value = CurvePoint(Point(*p));
  }
  std::visit([&](const auto& x) { print(to_text(x, to)); }, value);
}

}  // namespace

Command convert_command() {
  return {
      "convert",
      "VALUE",
      "Rewrite an element or a point in another format or basis. --from says what VALUE is in, and "
      "--format, --basis, --tower or --compat what to print",
      "tate3 convert x --from x12 --format hex\ntate3 convert $(tate3 point generator) --compat "
      "pbc",
      {{"from", "NAME", "x16 (the default), x12, pbc, opencores, integer or x12-integer"},
       {"from-tower", "TOWER", "the tower that VALUE is in: r+1 (the default) or r-1"},
       format_option,
       basis_option,
       tower_option,
       compat_option,
       any_point_option},
      run_convert};
}

}  // namespace tate3::cli
