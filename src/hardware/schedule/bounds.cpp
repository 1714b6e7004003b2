#include <algorithm>
#include <span>

#include "passes.hpp"
#include "support/counting.hpp"

namespace tate3::hw {
namespace {

/// Whether a word can start from the accumulator that made its only term, with no read.
bool can_forward(const Dataflow::Word& word, const Datapath& path) {
  return path.banks > 1 && word.steps > 0 && word.words.size() == 1 && word.products.empty();
}

/// The earliest cycle in which one port of each bank can have delivered all these words.
int last_delivery(const Dataflow& flow, const Form& words, std::span<const int> written,
                  int latency) {
  std::vector<std::pair<int, std::size_t>> times;
  times.reserve(words.size());
  for (const auto& [w, sign] : words) {
    times.emplace_back(w < flow.host.inputs ? first_read : written[w] + latency,
                       flow.words[w].bank);
  }
  std::ranges::sort(times);
  std::array<int, max_banks> last{};
  for (const auto& [time, bank] : times) last[bank] = std::max(last[bank] + 1, time);
  return std::ranges::max(last);
}

/// The cycles if nothing ever waited for a stage or a port.
int critical_path(const Dataflow& flow, const Datapath& path) {
  std::vector<int> written(flow.words.size());
  std::vector<int> held(flow.products.size());
  for (const auto& [is_product, index] : flow.tasks) {
    if (is_product) {
      for (const Form& operand : flow.products[index].operands) {
        const int summed = last_delivery(flow, operand, written, path.latency(Action::take_a));
        held[index] = std::max(held[index], summed + path.clocks + 1);
      }
    } else {
      const Dataflow::Word& word = flow.words[index];
      int summed = last_delivery(flow, word.words, written,
                                 can_forward(word, path) ? 0 : path.latency(Action::take_c));
      for (const Term& term : word.products) summed = std::max(summed, held[term.index]);
      written[index] = summed + (word.feedback == Feedback::one ? 0 : word.steps);
    }
  }
  return std::ranges::max(written) + path.drain() + 1;
}

}  // namespace

Estimate::Bounds lower_bounds(const Dataflow& flow, const Datapath& path) {
  std::array<std::size_t, 2 * max_banks> loads{};  // of each bank's ports A and B
  const std::size_t port_b = path.port(Action::take_b);
  for (const auto& product : flow.products) {
    const auto& [a, b] = product.operands;
    for (const Term& term : a) ++loads[2 * flow.words[term.index].bank];
    for (const Term& term : b) {
      const bool one_read = port_b == 0 && std::ranges::count(a, term.index, &Term::index) > 0;
      if (!one_read) ++loads[2 * flow.words[term.index].bank + port_b];
    }
  }
  std::array<int, max_banks> writes{};
  for (const auto& word : flow.words) {
    const int stored = can_forward(word, path) ? 0 : static_cast<int>(word.words.size());
    writes[word.bank] += std::max(stored, divide_up(word.products.size(), path.units)) + word.steps;
  }
  return {divide_up(flow.products.size(), path.units) * path.clocks,
          divide_up(std::ranges::max(loads), path.units), std::ranges::max(writes),
          critical_path(flow, path)};
}

int largest(const Estimate::Bounds& bounds) {
  return std::max(
      {bounds.multipliers, bounds.read_ports, bounds.output_stage, bounds.critical_path});
}

}  // namespace tate3::hw
