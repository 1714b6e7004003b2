// What the files of the Python module share.
#pragma once

#include <pybind11/operators.h>
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include <tate3/tate3.hpp>

namespace pybind11::detail {

/// Any size of integer, and anything with __index__, as Sage's and NumPy's have.
template <>
struct type_caster<mpz_class> {  // NOLINT(readability-identifier-naming)
  PYBIND11_TYPE_CASTER(mpz_class, const_name("int"));

  bool load(handle source, bool) {
    if (PyIndex_Check(source.ptr()) == 0) return false;
    const auto digits = reinterpret_steal<str>(PyNumber_ToBase(source.ptr(), 16));
    if (!digits) throw error_already_set();
    return value.set_str(std::string(digits), 0) == 0;
  }

  static handle cast(const mpz_class& n, return_value_policy, handle) {
    return PyLong_FromString(n.get_str(16).c_str(), nullptr, 16);
  }
};

}  // namespace pybind11::detail

namespace tate3::python {

namespace py = pybind11;

void define_fields(py::module_& module);
void define_groups(py::module_& module);
void define_hardware(py::module_& module);

/// The choice that has this name.
template <class Choice>
Choice named(const std::string& what, std::string_view word,
             std::initializer_list<Choice> choices) {
  std::string words;
  for (const Choice choice : choices) {
    if (name(choice) == word) return choice;
    words.append(words.empty() ? "" : " or ").append(name(choice));
  }
  throw Error(what + " takes " + words);
}

inline Algorithm algorithm_named(std::string_view word) {
  return named("algorithm", word, {Algorithm::duursma_lee, Algorithm::eta_t});
}

/// An immutable value that is read from and written as text, compared, hashed and pickled.
template <class T>
py::class_<T> value_class(py::module_& module, const char* class_name, const char* doc,
                          T (*parse)(std::string_view, const Notation&)) {
  py::class_<T> type(module, class_name, doc, py::is_final());
  const py::arg_v notation("notation", Notation(), "Notation()");
  type.attr("__module__") = "tate3";
  return type.def(py::init<>())
      .def(py::init([=](const py::str& text) { return parse(std::string(text), {}); }),
           py::arg("text"))
      .def_static("parse", parse, py::arg("text"), notation,
                  "From any text that the command line reads.")
      .def(
          "text", [](const T& a, const Notation& style) { return to_text(a, style); }, notation,
          "As the command line prints it.")
      .def("__str__", [](const T& a) { return to_text(a); })
      .def("__repr__",
           [=](const T& a) {
             return "tate3." + std::string(class_name) + "('" + to_text(a, {Format::hex}) + "')";
           })
      .def(
          "__eq__", [](const T& a, const T& b) { return a == b; }, py::is_operator())
      .def("__hash__", [](const T& a) { return py::hash(py::str(to_text(a))); })
      .def("__reduce__", [](const T& a) {
        return py::make_tuple(py::type::of<T>(), py::make_tuple(to_text(a)));
      });
}

}  // namespace tate3::python
