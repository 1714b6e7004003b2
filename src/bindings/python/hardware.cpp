#include <fmt/format.h>

#include <tate3/hardware/detail/options.hpp>
#include <tate3/notation/detail/whole_text.hpp>

#include "class.hpp"

namespace tate3::python {
namespace {

using detail::MachineOption;

MachineOption::Value value_of(const MachineOption& option, const Argument& argument) {
  using enum MachineOption::Kind;
  const MachineOption::Kind kind = option.member.kind;
  std::optional<MachineOption::Value> value;
  if (kind == real) {
    value = PyFloat_AsDouble(argument.object);
    if (excused(PyExc_TypeError)) throw argument.wrong_type(option.takes());
    if (PyErr_Occurred() != nullptr && !excused(PyExc_OverflowError)) throw Raised();
  } else if (kind == count || (kind == choice && integer_in(argument.object))) {
    value = option.parse(argument.as<mpz_class>().get_str());
  } else if (option.member.takes_file && PyObject_HasAttrString(argument.object, "__fspath__")) {
    const Object path(PyOS_FSPath(argument.object));
    const auto text = Argument{path.get(), argument.name}.as<std::string>();
    value = option.parse(text.starts_with('/') ? text : "./" + text, detail::whole_text);
  } else {
    value = option.parse(argument.as<std::string>(), detail::whole_text);
  }
  if (!value || !option.admits(*value)) throw argument.refusal(option.takes());
  return *value;
}

std::string estimate_json(const Argument& options) try {
  if (!PyDict_Check(options.object)) throw options.wrong_type("a dict");
  detail::GivenOptions given;
  for (const MachineOption& option : detail::machine_options()) {
    const std::string key = option.key();
    const Argument argument = {PyDict_GetItemString(options.object, key.c_str()), key};
    if (!argument.is_absent()) given.emplace_back(&option, value_of(option, argument));
  }
  const auto text = Argument{PyDict_GetItemString(options.object, "formula"), "formula"}
                        .as<std::optional<std::string>>();
  return without_gil([&] {
    const auto formula = text ? std::optional(hw::Formula::parse(*text)) : std::nullopt;
    return to_json(hw::Core(detail::chosen_machine(given, formula)).estimate());
  });
} catch (const Error& error) {
  raise(error_type, error.what());
}

Object default_options() {
  Object options(PyDict_New());
  for (const MachineOption& option : detail::machine_options()) {
    const MachineOption::Value usual = option.member.get({});
    const std::string text = option.text(usual);
    put(options, option.key(),
        option.member.kind == MachineOption::Kind::count ? to_python(std::get<int>(usual))
        : text.empty()                                   ? Object::shared(Py_None)
                                                         : to_python(text));
  }
  put(options, "formula", Object::shared(Py_None));
  return options;
}

}  // namespace

void define_hardware(PyObject* module) {
  const auto make = [](Argument digit, const std::optional<std::string>& method) {
    return Lfsr(static_cast<int>(digit.integer(1, degree)), method.value_or(""));
  };
  plain_class<Lfsr>(
      module, "tate3.Lfsr",
      "Lfsr(digit, method='')\n--\n\nThe paper's digit-serial multiplier, gate by gate.",
      constructor("Lfsr(digit, method='')", make))
      .method("multiply(self, a, b)", "a * b, clock by clock.",
              [](const Lfsr& lfsr, const Fq& a, const Fq& b) { return lfsr.multiply(a, b); })
      .property("digit", "The trits that it takes in a clock.",
                [](const Lfsr& lfsr) { return lfsr.digit(); })
      .property("method", "Its digit multipliers' splits, as in 'KKC4'.",
                [](const Lfsr& lfsr) { return lfsr.method(); })
      .property("clocks", "Of one product.", [](const Lfsr& lfsr) { return lfsr.clocks(); })
      .method("__repr__(self)", "An expression for it.",
              [](const Lfsr& lfsr) {
                return fmt::format("tate3.Lfsr({}, '{}')", lfsr.digit(), lfsr.method());
              })
      .method("__reduce__(self)", "For pickle and copy.", [](const Lfsr& lfsr) {
        return tuple(Class<Lfsr>::type(), tuple(lfsr.digit(), lfsr.method()));
      });

  check(PyModule_AddObjectRef(module, "default_options", default_options().get()));
  define(module, "estimate_json(options)", "For tate3.hw.estimate.",
         [](Argument options) { return estimate_json(options); });
}

}  // namespace tate3::python
