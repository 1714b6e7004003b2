// The pairing as work for the machine: every sum folded into an input or output stage.
#pragma once

#include "graph.hpp"

namespace tate3::hw {

/// What the output stage's accumulator makes of its own value, before it adds this cycle's terms.
enum class Feedback { clear, keep, cube, cube_root, one };

struct Dataflow {
  /// A value in memory: `steps` times `feedback` of a sum of words and products.
  struct Word {
    Form words;
    Form products;
    Feedback feedback = Feedback::keep;
    int steps = 0;
    Origin origin;
    std::size_t bank = 0;  ///< The same as that of its `words`.
  };

  /// The product of two sums of words.
  struct Multiplication {
    std::array<Form, 2> operands;
    Form targets;  ///< The words that it is a term of.
    Origin origin;
  };

  struct Task {
    bool is_product;
    std::size_t index;
  };

  std::vector<Word> words;  ///< The graph's inputs come first, and the results last.
  std::vector<Multiplication> products;
  std::vector<Task> tasks;  ///< All but the inputs, each after what it needs.
  std::vector<std::string> phases;

  static constexpr std::size_t inputs = Graph::inputs;
  static constexpr std::size_t results = 6;
  std::size_t first_result() const { return words.size() - results; }
};

}  // namespace tate3::hw
