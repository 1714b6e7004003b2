// Pipelining a netlist. A gate's height is the number of gates from it to an output, itself
// included, and a cut at height h has the gates above h before it.
#include <algorithm>
#include <limits>
#include <utility>

#include <tate3/field/detail/netlist.hpp>

namespace tate3::detail {
namespace {

/// The cuts that a node's value must cross: those from `low` up to, but not including, `high`.
struct Reach {
  std::size_t low = std::numeric_limits<std::size_t>::max();
  std::size_t high = 0;

  bool crosses(std::size_t cut) const { return low <= cut && cut < high; }
};

class Cutter {
 public:
  Cutter(const Netlist& netlist, int fed_back)
      : netlist_(netlist),
        top_(static_cast<std::size_t>(netlist.depth())),
        reach_(netlist.nodes.size()) {
    const auto& nodes = netlist.nodes;
    for (const Wire output : netlist.outputs) reach_[output.node()].low = 0;
    for (std::size_t n = nodes.size(); n-- > 1;) {
      const std::size_t height = ++reach_[n].high;
      if (nodes[n].op == Netlist::Op::input) {
        if (nodes[n].row == fed_back) loop_ = std::max(loop_, height - 1);
        reach_[n].high = nodes[n].row == fed_back ? 0 : top_ + 1;
        continue;
      }
      for (const Wire operand : {nodes[n].left, nodes[n].right}) {
        Reach& reach = reach_[operand.node()];
        reach = {std::min(reach.low, height), std::max(reach.high, height)};
      }
    }
  }

  /// The heights of the cuts, from the inputs' end.
  std::vector<std::size_t> best_cuts(int count) const {
    struct Choice {
      std::pair<std::size_t, std::ptrdiff_t> cost;  // the stages' depths squared, and the delays
      std::vector<std::size_t> cuts;

      std::size_t last(std::size_t top) const { return cuts.empty() ? top : cuts.back(); }
    };
    const auto best_above = [this](const std::vector<Choice>& choices, std::size_t height) {
      std::vector<Choice> ended;
      for (Choice choice : choices) {
        if (choice.last(top_) < height) continue;
        choice.cost.first += (choice.last(top_) - height) * (choice.last(top_) - height);
        ended.push_back(choice);
      }
      return std::ranges::min(ended, {}, &Choice::cost);
    };
    std::vector<Choice> choices(1);  // The best for each height of the last cut so far.
    for (int k = 0; k < count; ++k) {
      std::vector<Choice> next;
      for (std::size_t cut = loop_; cut <= top_; ++cut) {
        Choice& choice = next.emplace_back(best_above(choices, cut));
        choice.cost.second +=
            std::ranges::count_if(reach_, [cut](Reach r) { return r.crosses(cut); });
        choice.cuts.push_back(cut);
      }
      choices = std::move(next);
    }
    return best_above(choices, 0).cuts;
  }

  Netlist cut_at(const std::vector<std::size_t>& cuts) const {
    Netlist staged;
    std::vector<std::size_t> latest(netlist_.nodes.size());  // Each node's copy, or its last delay.
    const auto follow = [&](Wire wire) { return Wire(latest[wire.node()], wire.negated()); };
    int row = 0;
    const auto append = [&](std::size_t n, Netlist::Op op, Wire left, Wire right) {
      const int below = std::max(staged.nodes[left.node()].depth, staged.nodes[right.node()].depth);
      const bool gate = op == Netlist::Op::add || op == Netlist::Op::multiply;
      latest[n] = staged.nodes.size();
      staged.nodes.push_back({op, left, right, row, gate ? below + 1 : 0});
    };
    const auto copy_above = [&](std::size_t cut) {
      int old_row = 0;
      for (std::size_t n = 1; n < latest.size(); ++n) {
        const Netlist::Node& node = netlist_.nodes[n];
        if (latest[n] != 0 || (node.op != Netlist::Op::input && reach_[n].high <= cut)) continue;
        row += std::exchange(old_row, node.row) != node.row;
        append(n, node.op, follow(node.left), follow(node.right));
      }
    };
    for (const std::size_t cut : cuts) {
      copy_above(cut);
      ++row;
      for (std::size_t n = 1; n < latest.size(); ++n) {
        if (reach_[n].crosses(cut)) append(n, Netlist::Op::delay, Wire(latest[n]), {});
      }
    }
    copy_above(0);
    for (const Wire output : netlist_.outputs) staged.outputs.push_back(follow(output));
    return staged;
  }

 private:
  const Netlist& netlist_;
  std::size_t top_;
  std::size_t loop_ = 0;  // The lowest cut that the feedback allows.
  std::vector<Reach> reach_;
};

}  // namespace

Netlist cut_into_stages(const Netlist& netlist, int stages, int fed_back) {
  const Cutter cutter(netlist, fed_back);
  return cutter.cut_at(cutter.best_cuts(stages - 1));
}

}  // namespace tate3::detail
