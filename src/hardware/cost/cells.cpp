#include "cells.hpp"

#include <algorithm>

namespace tate3::hw {
namespace {

using detail::Netlist;

bool is_gate(const Netlist::Node& node) {
  return node.op == Netlist::Op::add || node.op == Netlist::Op::multiply;
}

/// Pairs gates, from the inputs on. Among those that have one reader, that makes the most pairs.
class GatePairs {
 public:
  explicit GatePairs(const Netlist& netlist)
      : nodes_(netlist.nodes), readers_(nodes_.size()), roles_(nodes_.size()) {
    for (const detail::Wire output : netlist.outputs) readers_[output.node()].push_back(0);
    for (std::size_t n = 0; n < nodes_.size(); ++n) {
      for (const detail::Wire operand : {nodes_[n].left, nodes_[n].right})
        readers_[operand.node()].push_back(n);
    }
    for (const Netlist::Node& node : nodes_) {
      std::array operands{node.left.node(), node.right.node()};
      if (nodes_[operands[0]].depth < nodes_[operands[1]].depth) std::ranges::reverse(operands);
      for (const std::size_t operand : operands) {
        if (readers_[operand].size() == 1) try_within_readers(operand);
      }
    }
    for (std::size_t n = 0; n < nodes_.size(); ++n) try_within_readers(n);
  }

  bool is_inner(std::size_t n) const { return roles_[n] == Role::inner; }

 private:
  enum class Role { alone, inner, outer };

  void try_within_readers(std::size_t n) {
    const auto is_free = [this](std::size_t k) {
      return is_gate(nodes_[k]) && nodes_[k].left.node() != nodes_[k].right.node() &&
             roles_[k] == Role::alone;
    };
    if (!is_free(n) || !std::ranges::all_of(readers_[n], is_free)) return;
    roles_[n] = Role::inner;
    for (const std::size_t reader : readers_[n]) roles_[reader] = Role::outer;
  }

  const std::vector<Netlist::Node>& nodes_;
  std::vector<std::vector<std::size_t>> readers_;  // Node 0 stands for the outputs.
  std::vector<Role> roles_;
};

}  // namespace

Cells::Cells(const Netlist& netlist, bool pairs_gates) : inner(netlist.nodes.size()) {
  if (pairs_gates) {
    const GatePairs pairs(netlist);
    for (std::size_t n = 0; n < inner.size(); ++n) inner[n] = pairs.is_inner(n);
  }
  std::vector<int> levels(inner.size());
  for (std::size_t n = 0; n < inner.size(); ++n) {
    const Netlist::Node& node = netlist.nodes[n];
    if (!is_gate(node)) continue;
    levels[n] = std::max(levels[node.left.node()], levels[node.right.node()]) + !inner[n];
    count += !inner[n];
  }
  depth = std::ranges::max(levels);
}

}  // namespace tate3::hw
