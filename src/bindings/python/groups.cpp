#include "conversions.hpp"

namespace tate3::python {
namespace {

Scalar scalar(const mpz_class& k) { return Scalar::from_integer_vartime(k); }

PairingOptions options_of(std::string_view algorithm, const std::optional<Lfsr>& multiplier) {
  return {algorithm_named(algorithm), multiplier ? Multiplier(*multiplier) : active_kernel()};
}

/// work(first, size) on pieces of two lists, without the GIL. Between them Ctrl-C can stop it.
template <class Work>
void in_pieces(std::size_t count, std::size_t other_count, std::size_t piece, Work work) {
  if (count != other_count)
    throw Error("the lists' lengths differ: " + std::to_string(count) + " and " +
                std::to_string(other_count));
  for (std::size_t first = 0; first < count; first += piece) {
    if (PyErr_CheckSignals() != 0) throw py::error_already_set();
    const py::gil_scoped_release unlocked;
    work(first, std::min(piece, count - first));
  }
}

constexpr std::size_t piece_size = 4096;

std::vector<Gt> pair_all(const std::vector<Point>& ps, const std::vector<Point>& qs,
                         std::string_view algorithm, const std::optional<Lfsr>& multiplier) {
  const PairingOptions options = options_of(algorithm, multiplier);
  std::vector<Gt> values(ps.size());
  in_pieces(ps.size(), qs.size(), multiplier ? 1 : piece_size,
            [&](std::size_t first, std::size_t size) {
              std::ranges::copy(pairings({&ps[first], size}, {&qs[first], size}, options),
                                &values[first]);
            });
  return values;
}

std::vector<Scalar> scalars(std::span<const mpz_class> integers) {
  std::vector<Scalar> ks(integers.size());
  std::ranges::transform(integers, ks.begin(), scalar);
  return ks;
}

std::vector<Point> multiply_all(const std::vector<mpz_class>& ks, const std::vector<Point>& ps) {
  std::vector<Point> values(ks.size());
  in_pieces(ks.size(), ps.size(), piece_size, [&](std::size_t first, std::size_t size) {
    std::ranges::copy(multiples(scalars({&ks[first], size}), {&ps[first], size}), &values[first]);
  });
  return values;
}

std::vector<Point> multiply_generator(const std::vector<mpz_class>& ks) {
  std::vector<Point> values(ks.size());
  in_pieces(ks.size(), ks.size(), piece_size, [&](std::size_t first, std::size_t size) {
    std::ranges::copy(generator_multiples(scalars({&ks[first], size})), &values[first]);
  });
  return values;
}

py::dict step_dict(const Trace::Step& step) {
  using namespace py::literals;
  return py::dict("xP"_a = step.xp, "yP"_a = step.yp, "xQ"_a = step.xq, "yQ"_a = step.yq,
                  "f"_a = step.f);
}

py::dict trace_dict(const Point& p, const Point& q, std::string_view algorithm,
                    const std::optional<Lfsr>& multiplier) {
  using namespace py::literals;
  const Trace trace = trace_pairing(p, q, options_of(algorithm, multiplier));
  py::list steps;
  py::list powers;
  for (const Trace::Step& step : trace.steps) steps.append(step_dict(step));
  for (const auto& [name, value] : trace.final_exponentiation)
    powers.append(py::dict("name"_a = name, "value"_a = value));
  py::dict report("steps"_a = steps, "value"_a = trace.value, "final_exponentiation"_a = powers);
  if (trace.start) report["start"] = step_dict(*trace.start);
  return report;
}

Point random_point(const std::optional<mpz_class>& seed) {
  if (!seed) return Point::generator_times(Scalar::random());
  if (!seed->fits_ulong_p()) throw Error("a seed is from 0 to 2^64 - 1");
  std::mt19937_64 generator(seed->get_ui());
  return seeded_points(generator, 1)[0];
}

}  // namespace

void define_groups(py::module_& module) {
  module.attr("order") = group_order();
  const auto times = [](const Point& p, const mpz_class& k) { return scalar(k) * p; };
  value_class(module, "Point", "A point of prime order on y^2 = x^3 - x + 1; O by default.",
              parse_point)
      .def(py::init(&Point::from_affine), py::arg("x"), py::arg("y"))
      .def_static("generator", &Point::generator, "G.")
      .def_static("hash", &Point::hash_vartime, py::arg("message"),
                  "A point whose logarithm nobody knows.")
      .def_static("random", random_point, py::arg("seed") = py::none(),
                  "With a seed, as `tate3 point random --seed`.")
      .def_property_readonly(
          "x", [](const Point& p) { return p.x(); }, "Raises Error for O.")
      .def_property_readonly(
          "y", [](const Point& p) { return p.y(); }, "Raises Error for O.")
      .def_property_readonly("is_infinity", &Point::is_infinity, "Whether it is O.")
      .def(
          "__add__", [](const Point& p, const Point& q) { return p + q; }, py::is_operator())
      .def(
          "__sub__", [](const Point& p, const Point& q) { return p - q; }, py::is_operator())
      .def("__neg__", [](const Point& p) { return -p; })
      .def("__mul__", times, py::is_operator())
      .def("__rmul__", times, py::is_operator());

  value_class(module, "Gt", "A value of the pairing; 1 by default.", parse_gt)
      .def(py::init<const Fq6&>(), py::arg("value"))
      .def_static("one", &Gt::one, "1.")
      .def_property_readonly(
          "value", [](const Gt& a) { return a.value(); }, "As an element of Fq6.")
      .def(
          "inverse", [](const Gt& a) { return inverse(a); }, "Its conjugate.")
      .def(
          "__mul__", [](const Gt& a, const Gt& b) { return a * b; }, py::is_operator())
      .def(
          "__truediv__", [](const Gt& a, const Gt& b) { return a * inverse(b); }, py::is_operator())
      .def(
          "__pow__", [](const Gt& a, const mpz_class& k) { return pow(a, scalar(k)); },
          py::is_operator());

  const py::arg_v algorithm("algorithm", "eta-t");
  const py::arg_v multiplier("multiplier", py::none());
  const auto pair_one = [](const Point& p, const Point& q, std::string_view name,
                           const std::optional<Lfsr>& lfsr) {
    return pairing(p, q, options_of(name, lfsr));
  };
  module.def("pairing", pair_one, py::arg("p"), py::arg("q"), algorithm, multiplier,
             "e(P, Q), by 'eta-t' or 'duursma-lee', on the CPU or on an Lfsr. All give one value.");
  module.def("pairings", pair_all, py::arg("ps"), py::arg("qs"), algorithm, multiplier,
             "Each e(ps[i], qs[i]), in batches and with the GIL released.");
  module.def("multiples", multiply_all, py::arg("ks"), py::arg("ps"),
             "Each ks[i] * ps[i], in batches and with the GIL released.");
  module.def("generator_multiples", multiply_generator, py::arg("ks"),
             "Each ks[i] * G, in the same way and faster still.");
  module.def("trace", trace_dict, py::arg("p"), py::arg("q"), algorithm, multiplier,
             "The values on the way to e(P, Q), with the keys of `tate3 pair --trace --json`.");
}

}  // namespace tate3::python
