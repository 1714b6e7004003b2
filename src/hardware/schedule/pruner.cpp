#include <algorithm>

#include "passes.hpp"

namespace tate3::hw {
namespace {

constexpr std::size_t unneeded = SIZE_MAX;

/// Keeps the items that are needed, and returns the new index of each.
template <class Item>
std::vector<std::size_t> keep(std::vector<Item>& items, const std::vector<bool>& needed) {
  std::vector<std::size_t> index(items.size(), unneeded);
  std::vector<Item> kept;
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (!needed[i]) continue;
    index[i] = kept.size();
    kept.push_back(std::move(items[i]));
  }
  items = std::move(kept);
  return index;
}

void renumber(Form& form, std::span<const std::size_t> index) {
  for (Term& term : form) term.index = index[term.index];
  std::erase_if(form, [](const Term& term) { return term.index == unneeded; });
}

}  // namespace

Dataflow prune(Dataflow flow) {
  std::vector<bool> words(flow.words.size());
  std::vector<bool> products(flow.products.size());
  for (std::size_t w = 0; w < words.size(); ++w)
    words[w] = w < flow.host.inputs || w >= flow.first_result();
  const auto need = [](std::vector<bool>& needed, const Form& form) {
    for (const Term& term : form) needed[term.index] = true;
  };
  for (auto task = flow.tasks.rbegin(); task != flow.tasks.rend(); ++task) {
    if (task->is_product && products[task->index]) {
      for (const Form& operand : flow.products[task->index].operands) need(words, operand);
    } else if (!task->is_product && words[task->index]) {
      need(words, flow.words[task->index].words);
      need(products, flow.words[task->index].products);
    }
  }

  const std::vector<std::size_t> word_index = keep(flow.words, words);
  const std::vector<std::size_t> product_index = keep(flow.products, products);
  for (Dataflow::Word& word : flow.words) {
    renumber(word.words, word_index);
    renumber(word.products, product_index);
  }
  for (Dataflow::Multiplication& product : flow.products) {
    for (Form& operand : product.operands) renumber(operand, word_index);
    renumber(product.targets, word_index);
  }
  for (auto& [is_product, index] : flow.tasks)
    index = (is_product ? product_index : word_index)[index];
  std::erase_if(flow.tasks, [](const Dataflow::Task& task) { return task.index == unneeded; });
  return flow;
}

}  // namespace tate3::hw
