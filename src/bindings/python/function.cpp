#include "function.hpp"

#include <fmt/format.h>

#include <sstream>

namespace tate3::python {

Signature::Signature(std::string_view text, std::string_view doc, PyCFunctionWithKeywords call)
    : name_(text.substr(0, text.find('('))) {
  std::string list(text.substr(name_.size() + 1, text.size() - name_.size() - 2));
  std::istringstream parameters(list);
  for (std::string word; std::getline(parameters >> std::ws, word, ',');) {
    is_method_ = is_method_ || word == "self";
    if (word == "self") continue;
    const bool optional = word.find('=') != std::string::npos;
    format_ += optional && format_.find('|') == std::string::npos ? "|O" : "O";
    names_.push_back(word.substr(0, word.find('=')));
  }
  format_ += ':' + name_;
  for (std::string& name : names_) keywords_.push_back(name.data());
  keywords_.push_back(nullptr);

  if (is_method_) list.replace(0, 4, "$self, /");
  doc_ = fmt::format("{}({})\n--\n\n{}", name_, list, doc);  // inspect reads this form.
  definition = {name_.c_str(), reinterpret_cast<PyCFunction>(reinterpret_cast<void (*)()>(call)),
                METH_VARARGS | METH_KEYWORDS, doc_.c_str()};
}

Signature::Arguments Signature::bind(PyObject* self, PyObject* positional,
                                     PyObject* keywords) const {
  std::array<PyObject*, max_arguments> objects{};
  auto& [a, b, c, d] = objects;
  if (PyArg_ParseTupleAndKeywords(positional, keywords, format_.c_str(),
                                  const_cast<char**>(keywords_.data()), &a, &b, &c, &d) == 0) {
    throw Raised();
  }
  Arguments arguments = {Argument{self, "self"}};
  for (std::size_t i = 0; i < names_.size(); ++i)
    arguments.at(is_method_ ? i + 1 : i) = {objects[i], names_[i]};
  return arguments;
}

void Signature::blame(const Arguments& arguments, const Error& error) const {
  std::string given;
  for (const Argument& argument : std::span(arguments).subspan(is_method_, names_.size())) {
    if (argument.is_absent()) continue;
    given +=
        fmt::format("{}{}={}", given.empty() ? "" : ", ", argument.name, shown(argument.object));
  }
  raise(error_type, given + (given.empty() ? "" : ": ") + error.what());
}

}  // namespace tate3::python
