#include "conversions.hpp"

namespace tate3::python {
namespace {

/// The library names the range of what does not fit, so that goes to the nearest that does.
int small_integer(const mpz_class& n) {
  using Limits = std::numeric_limits<int>;
  if (n.fits_sint_p()) return static_cast<int>(n.get_si());
  return n < 0 ? Limits::min() : Limits::max();
}

std::string estimate_json(const mpz_class& digit, const std::string& method, const mpz_class& units,
                          std::string_view algorithm, std::string_view product,
                          std::optional<double> clock_mhz, const mpz_class& pipeline,
                          const mpz_class& banks, std::string_view device, std::string_view bus) {
  using enum hw::Product;
  const hw::Machine machine = {small_integer(digit),
                               method,
                               small_integer(units),
                               algorithm_named(algorithm),
                               named("product", product, {fifteen, eighteen, sparse, merged}),
                               clock_mhz,
                               small_integer(pipeline),
                               small_integer(banks),
                               named("device", device, {hw::Device::xc2vp, hw::Device::ecp5}),
                               named("bus", bus, {hw::Bus::none, hw::Bus::axi4_lite})};
  const py::gil_scoped_release unlocked;
  return to_json(hw::Core(machine).estimate());
}

}  // namespace

void define_hardware(py::module_& module) {
  py::class_<Lfsr>(module, "Lfsr", "The paper's digit-serial multiplier, gate by gate.",
                   py::is_final())
      .def(py::init([](const mpz_class& digit, std::string_view method) {
             return Lfsr(small_integer(digit), method);
           }),
           py::arg("digit"), py::arg("method") = "")
      .def("multiply", &Lfsr::multiply, py::arg("a"), py::arg("b"), "a * b, clock by clock.")
      .def_property_readonly("digit", &Lfsr::digit, "The trits that it takes in a clock.")
      .def_property_readonly("method", &Lfsr::method,
                             "Its digit multipliers' splits, as in 'KKC4'.")
      .def_property_readonly("clocks", &Lfsr::clocks, "Of one product.")
      .attr("__module__") = "tate3";
  module.def("estimate_json", estimate_json, py::arg("digit"), py::arg("method"), py::arg("units"),
             py::arg("algorithm"), py::arg("product"), py::arg("clock_mhz"), py::arg("pipeline"),
             py::arg("banks"), py::arg("device"), py::arg("bus"), "For tate3.hw.estimate.");
}

}  // namespace tate3::python
