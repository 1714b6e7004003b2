#include <algorithm>
#include <climits>

#include "passes.hpp"

namespace tate3::hw {

void sort_by_urgency(std::span<Dataflow::Task> tasks, const Dataflow& flow, const Datapath& path) {
  // The cycles from the start of each task to the end, if nothing waited for a stage.
  std::vector<int> of_word(flow.words.size());
  std::vector<int> of_product(flow.products.size());
  const auto needs = [](std::vector<int>& chains, const Form& terms, int cycles) {
    for (const Term& term : terms) chains[term.index] = std::max(chains[term.index], cycles);
  };
  for (auto task = tasks.rbegin(); task != tasks.rend(); ++task) {
    if (task->is_product) {
      const int chain = of_product[task->index] += path.clocks;
      for (const Form& operand : flow.products[task->index].operands)
        needs(of_word, operand, chain + path.latency(Action::take_a));
    } else {
      const Dataflow::Word& word = flow.words[task->index];
      const int chain = of_word[task->index] += 1 + word.steps;
      needs(of_word, word.words, chain + path.latency(Action::take_c));
      needs(of_product, word.products, chain);
    }
  }
  std::ranges::stable_sort(tasks, std::greater(), [&](const Dataflow::Task& task) {
    if (task.is_product) return of_product[task.index];
    return flow.words[task.index].feedback == Feedback::one ? INT_MAX : of_word[task.index];
  });
}

}  // namespace tate3::hw
