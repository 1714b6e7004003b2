#include <fmt/ranges.h>

#include "folder.hpp"

namespace tate3::hw {
namespace {

Wording pairing_wording() {
  return {{{"run", "pairing"},
           {"title", "The Tate pairing on y^2 = x^3 - x + 1"},
           {"terms",
            "The points must be affine and of prime order: the core\n// does not check. It keeps "
            "them from one pairing to the next, and ignores start and host_we while it works."},
           {"written", "xP, yP, xQ, yQ at 0..3"},
           {"read_back", "c0..c5 at 0..5"},
           {"row_words", "ten words in hex: xP yP xQ yQ c0 c1 c2 c3 c4 c5"},
           {"output_word", "c"},
           {"addresses", "0 to 3 to write xP, yP, xQ, yQ; 0 to 5 to read c0 to c5"},
           {"operands", std::string(asset("verilog/readme/pairing.md"))}},
          {}};
}

/// Each name follows its address, so that no tool can take it for a directive.
Wording formula_wording(const Formula& formula) {
  std::vector<std::string> inputs = formula.inputs();
  std::vector<std::string> outputs;
  for (const auto& [name, words] : formula.outputs()) {
    for (std::size_t k = 0; k < words; ++k)
      outputs.push_back(words == 1 ? name : fmt::format("{}[{}]", name, k));
  }
  std::string comments;
  std::string rows;
  for (std::size_t k = 0; k < std::max(inputs.size(), outputs.size()); ++k) {
    const auto cell = [k](const auto& names) {
      return k < names.size() ? '`' + names[k] + '`' : "";
    };
    rows += fmt::format("| {} | {} | {} |\n", k, cell(inputs), cell(outputs));
  }
  for (std::size_t k = 0; k < inputs.size(); ++k)
    comments += fmt::format("\n//   input {}: {}", k, inputs[k]);
  for (std::size_t k = 0; k < outputs.size(); ++k)
    comments += fmt::format("\n//   output {}: {}", k, outputs[k]);
  return {{{"run", "run"},
           {"title", "A formula"},
           {"terms",
            "The core keeps its inputs from one run to the next,\n// and ignores start and host_we "
            "while it works. The addresses are:@address_comments@"},
           {"written", "the inputs"},
           {"read_back", "the outputs"},
           {"row_words", "the inputs and then the outputs, in hex"},
           {"output_word", "output "},
           {"addresses", "an input's to write, or an output's to read"},
           {"operands", std::string(asset("verilog/readme/formula.md"))}},
          {{"address_comments", comments}, {"address_rows", rows}}};
}

}  // namespace

Wording wording(const std::optional<Formula>& formula) {
  return formula ? formula_wording(*formula) : pairing_wording();
}

}  // namespace tate3::hw
