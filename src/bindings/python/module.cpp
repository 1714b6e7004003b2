#include "function.hpp"

PyMODINIT_FUNC PyInit__tate3() {  // NOLINT(readability-identifier-naming): Python looks for it.
  using namespace tate3::python;
  static PyModuleDef definition = {
      PyModuleDef_HEAD_INIT, "tate3._tate3", nullptr, -1, {}, {}, {}, {}, {}};
  error_type = PyErr_NewExceptionWithDoc("tate3.Error",
                                         "Input that tate3 refuses. The message names the cause.",
                                         PyExc_ValueError, nullptr);
  return guarded([] {
    Object module(PyModule_Create(&definition));
    check(PyModule_AddObjectRef(module.get(), "Error", error_type));
    check(PyModule_AddStringConstant(module.get(), "version", TATE3_VERSION));
    for (const auto part : {define_fields, define_groups, define_pairings, define_hardware})
      part(module.get());
    return module;
  });
}
