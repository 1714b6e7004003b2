#include "conversions.hpp"

namespace tate3::python {
namespace {

void define_notation(py::module_& module) {
  const auto make = [](std::string_view format, std::string_view basis, std::string_view tower) {
    return Notation{named("format", format,
                          {Format::trits, Format::hex, Format::poly, Format::pbc, Format::integer}),
                    named("basis", basis, {Basis::x16, Basis::x12}), 0,
                    named("tower", tower, {Tower::r_plus_1, Tower::r_minus_1})};
  };
  py::class_<Notation>(module, "Notation",
                       "How values are written, as --format, --basis and --tower say.",
                       py::is_final())
      .def(py::init(make), py::arg("format") = "trits", py::arg("basis") = "x16",
           py::arg("tower") = "r+1")
      .def_static("pbc", &Notation::pbc, "PBC's type i pairing, whose value is e^(3^146).")
      .def_static("opencores", &Notation::opencores, "The OpenCores core's.")
      .attr("__module__") = "tate3";
}

template <class T>
py::class_<T> field_class(py::module_& module, const char* name, const char* doc,
                          T (*parse)(std::string_view, const Notation&)) {
  return value_class(module, name, doc, parse)
      .def_static("zero", &T::zero, "0.")
      .def_static("one", &T::one, "1.")
      .def(
          "__add__", [](const T& a, const T& b) { return a + b; }, py::is_operator())
      .def(
          "__sub__", [](const T& a, const T& b) { return a - b; }, py::is_operator())
      .def(
          "__mul__", [](const T& a, const T& b) { return a * b; }, py::is_operator())
      .def(
          "__truediv__", [](const T& a, const T& b) { return a * inverse(b); }, py::is_operator())
      .def(
          "__pow__", [](const T& a, const mpz_class& k) { return pow_vartime(a, k); },
          py::is_operator())
      .def("__neg__", [](const T& a) { return -a; })
      .def("__bool__", [](const T& a) { return a != T::zero(); })
      .def(
          "cube", [](const T& a) { return cube(a); }, "Its third power.")
      .def(
          "cube_root", [](const T& a) { return cube_root(a); }, "Its one cube root.")
      .def(
          "inverse", [](const T& a) { return inverse(a); }, "Raises Error for 0.");
}

Fq from_word(const mpz_class& word) {
  Fq::Bytes bytes{};
  if (word < 0 || (word >> (2 * degree)) != 0)
    throw Error("a word is not negative, and has at most 194 bits");
  mpz_export(bytes.data(), nullptr, 1, bytes.size(), 1, 0, word.get_mpz_t());
  return Fq::from_bytes(bytes);
}

mpz_class to_word(const Fq& a) {
  mpz_class word;
  mpz_import(word.get_mpz_t(), Fq::Bytes().size(), 1, 1, 1, 0, a.to_bytes().data());
  return word;
}

template <std::size_t size, class T>
void require_length(const std::vector<T>& values, const std::string& what) {
  if (values.size() != size)
    throw Error(std::to_string(size) + " " + what + " are needed, not " +
                std::to_string(values.size()));
}

Fq from_trits(const std::vector<mpz_class>& values) {
  require_length<degree>(values, "trits");
  Fq::Trits trits;
  for (std::size_t i = 0; i < degree; ++i) {
    trits[i] = values[i] >= 0 && values[i] <= 2 ? static_cast<std::uint8_t>(values[i].get_ui()) : 3;
  }
  return Fq::from_trits(trits);
}

Fq6 from_coordinates(const std::vector<Fq>& c) {
  require_length<6>(c, "coordinates");
  return {{c[0], c[1], c[2], c[3], c[4], c[5]}};
}

}  // namespace

void define_fields(py::module_& module) {
  define_notation(module);
  field_class(module, "Fq", "An element of F3[x]/(x^97 + x^16 + 2); 0 by default.", parse_fq)
      .def_static("from_word", from_word, py::arg("word"), "From the 194-bit word.")
      .def_static("from_trits", from_trits, py::arg("trits"), "From 97 coefficients, lowest first.")
      .def_property_readonly("word", to_word,
                             "The 194-bit word: bits 2i+1 and 2i hold the coefficient of x^i.")
      .def_property_readonly("trits", &Fq::to_trits, "The coefficients, lowest first.");
  field_class(module, "Fq6", "An element of Fq[s, r]/(s^2 + 1, r^3 - r - 1); 0 by default.",
              parse_fq6)
      .def(py::init(&from_coordinates), py::arg("c"))
      .def_property_readonly(
          "c", [](const Fq6& a) { return a.c; }, "The coordinates on 1, s, r, rs, r^2, r^2 s.")
      .def(
          "conjugate", [](const Fq6& a) { return conjugate(a); }, "With s taken to -s.");
}

}  // namespace tate3::python
