#include <fmt/format.h>

#include <algorithm>

#include "folder.hpp"

namespace tate3::hw {
namespace {

using detail::Netlist;

/// Consecutive nodes as one Verilog vector, {twos, ones}.
struct Row {
  std::string name;
  std::size_t first;
  std::size_t size;
};

/// Joins with commas, breaking lines before they grow too long.
std::string wrapped(const std::vector<std::string>& items) {
  constexpr std::size_t width = 92;
  std::string text;
  std::size_t column = 0;
  for (const std::string& item : items) {
    const bool full = column + item.size() > width;
    if (!text.empty()) text += full ? ",\n     " : ", ";
    column = (full ? 0 : column) + item.size() + 2;
    text += item;
  }
  return text;
}

class Printer {
 public:
  Printer(const Netlist& netlist, const std::vector<std::string>& inputs)
      : nodes_(netlist.nodes), rows_{{"1'b0", 0, 1}}, row_of_{0} {
    for (std::size_t n = 1; n < nodes_.size(); ++n) {
      if (nodes_[n].row != nodes_[n - 1].row) {
        const std::size_t r = rows_.size();
        const char letter = "spri"[static_cast<std::size_t>(nodes_[n].op)];
        rows_.push_back(
            {r <= inputs.size() ? inputs[r - 1] : fmt::format("{}{}", letter, r - inputs.size()), n,
             0});
      }
      ++rows_.back().size;
      row_of_.push_back(rows_.size() - 1);
    }
  }

  std::span<const Row> rows() const { return std::span(rows_).subspan(1); }

  std::string cells(const Row& row) const {
    detail::Bus left;
    detail::Bus right;
    for (const auto& node : std::span(nodes_).subspan(row.first, row.size)) {
      left.push_back(node.left);
      right.push_back(node.right);
    }
    const std::string a = expression(left);
    if (nodes_[row.first].op == Netlist::Op::delay) {
      return fmt::format("\n  reg [{0}:0] {1};\n  always @(posedge clk) {1} <=\n    {2};\n\n",
                         2 * row.size - 1, row.name, a);
    }
    const std::string b = expression(right);
    return fmt::format(
        "  wire [{0}:0] {1};\n  tate3_{2} #(.N({3})) {2}_{1} ({4}{5},{6}{7}, {1});\n",
        2 * row.size - 1, row.name, nodes_[row.first].op == Netlist::Op::add ? "add" : "mul",
        row.size, a.size() > 60 ? "\n    " : "", a, a.size() + b.size() > 60 ? "\n    " : " ", b);
  }

  /// The bus as a concatenation, with runs of bits merged into slices and replications.
  std::string expression(const detail::Bus& bus) const {
    std::vector<Bit> bits;
    for (const bool twos : {true, false}) {
      std::transform(bus.rbegin(), bus.rend(), std::back_inserter(bits), [&](detail::Wire wire) {
        const Row& row = rows_[row_of_[wire.node()]];
        const bool upper = !wire.zero() && twos != wire.negated();
        return Bit{&row, wire.node() - row.first + (upper ? row.size : 0)};
      });
    }
    std::vector<std::string> items;
    for (std::span<const Bit> rest = bits; !rest.empty();) {
      const auto [row, top] = rest.front();
      const std::size_t slice = run(rest, 1);
      const std::size_t copies = run(rest, 0);
      const std::string bit = row->first == 0 ? row->name : fmt::format("{}[{}]", row->name, top);
      if (slice == 2 * row->size) {
        items.push_back(row->name);
      } else if (slice > 1) {
        items.push_back(fmt::format("{}[{}:{}]", row->name, top, top + 1 - slice));
      } else {
        items.push_back(copies > 1 ? fmt::format("{{{}{{{}}}}}", copies, bit) : bit);
      }
      rest = rest.subspan(std::max(slice, copies));
    }
    return items.size() == 1 ? items[0] : fmt::format("{{{}}}", wrapped(items));
  }

 private:
  struct Bit {
    const Row* row;
    std::size_t index;
  };

  /// How many bits go on from the first, each `step` below the last.
  static std::size_t run(std::span<const Bit> bits, std::size_t step) {
    std::size_t n = 1;
    while (n < bits.size() && bits[n].row == bits[0].row &&
           bits[n].index + n * step == bits[0].index) {
      ++n;
    }
    return n;
  }

  const std::vector<Netlist::Node>& nodes_;
  std::vector<Row> rows_;
  std::vector<std::size_t> row_of_;
};

}  // namespace

std::string netlist_module(const Netlist& netlist, std::string_view name, std::string_view comment,
                           const std::vector<std::string>& inputs) {
  const Printer printer(netlist, inputs);
  std::string text = fmt::format("// {}\n// {} products and {} sums in F3, {} deep.\nmodule {} (\n",
                                 comment, netlist.count(Netlist::Op::multiply),
                                 netlist.count(Netlist::Op::add), netlist.depth(), name);
  if (netlist.count(Netlist::Op::delay) > 0) text += "  input  wire clk,\n";
  for (const Row& row : printer.rows().first(inputs.size())) {
    text += fmt::format("  input  wire [{}:0] {},\n", 2 * row.size - 1, row.name);
  }
  text += fmt::format("  output wire [{}:0] result\n);\n", 2 * netlist.outputs.size() - 1);
  for (const Row& row : printer.rows().subspan(inputs.size())) text += printer.cells(row);
  return text + "  assign result =\n    " + printer.expression(netlist.outputs) + ";\nendmodule\n";
}

}  // namespace tate3::hw
