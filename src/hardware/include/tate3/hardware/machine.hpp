// A pairing core's parameters, and what it costs. docs/hardware.md describes the machine.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <tate3/pairing/algorithm.hpp>

namespace tate3::hw {

/// How the Miller loop multiplies by a line.
enum class Product {
  fifteen,   ///< The paper's 15 products in Fq.
  eighteen,  ///< Karatsuba's 18.
  sparse,    ///< The 15 with the line's constants folded: 12.
};

/// As the command line spells it: "15", "18" or "sparse".
std::string_view name(Product product);

inline constexpr int max_units = 18;

struct Machine {
  int digit = 14;        ///< As for Lfsr.
  std::string method{};  ///< As for Lfsr.
  int units = 1;         ///< From 1 to max_units.
  Algorithm algorithm = Algorithm::duursma_lee;
  Product product = Product::fifteen;
  /// From 0.001 to 100,000. By default the multiplier's, which is an upper bound for a core.
  std::optional<double> clock_mhz{};
};

struct Clock {
  enum class Source { given, published, modelled };

  double mhz;
  Source source;
};

/// Modelled on Yosys's results for the Virtex-II Pro.
struct Area {
  int luts;  ///< Of four inputs, RAM apart.
  int flip_flops;
  int ram_bits;    ///< Of the memory and the microcode.
  int ram_blocks;  ///< Of 18 kbit. The memory has a copy for each read port.
  int depth;       ///< LUTs on the longest path between registers.
};

/// Exact, but for the area and what depends on the clock.
struct Estimate {
  struct Phase {
    std::string name;
    int cycles;
  };

  /// Lower bounds on the cycles of any schedule of these operations on this machine.
  struct Bounds {
    int multipliers;
    int read_ports;
    int output_stage;
    int critical_path;
  };

  /// The share of the cycles in which each is at work, from 0 to 1.
  struct Load {
    double port_a;
    double port_b;
    double multipliers;
    double output_stage;
  };

  /// The cycles in which a multiplier is not at work, summed over the units.
  struct Stalls {
    int operands;      ///< Its next product needs a word that is not in memory yet.
    int input_stage;   ///< The words are there, but not yet summed.
    int output_stage;  ///< Its last product is still being added to memory.
    int no_work;       ///< It has no product left to do.
  };

  Machine machine;  ///< With the method spelled out.
  int cycles;       ///< Rising edges after the one that samples `start`, through `done`.
  std::vector<Phase> phases;
  int products;
  int cubes;
  int cube_roots;
  int sums;  ///< Signed terms added by the input and output stages.
  Bounds bounds;
  Load load;
  Stalls stalls;
  int memory_words;
  int instructions;
  int instruction_bits;
  Area area;
  Clock clock;

  int lower_bound() const;
  double latency_us() const { return cycles / clock.mhz; }
};

/// A file of a generated design.
struct File {
  std::string path;  ///< Relative, as in "rtl/tate3_core.v".
  std::string text;
};

}  // namespace tate3::hw
