#include "conversions.hpp"

PYBIND11_MODULE(_tate3, module) {
  using namespace tate3;
  using namespace tate3::python;
  py::register_local_exception<Error>(module, "Error", PyExc_ValueError);
  module.attr("Error").attr("__module__") = "tate3";
  module.attr("Error").doc() = "Input that tate3 refuses. The message names the cause.";
  module.attr("version") = TATE3_VERSION;
  define_fields(module);
  define_hardware(module);
  define_groups(module);
}
