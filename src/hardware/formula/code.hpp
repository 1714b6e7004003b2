// A formula as it was written: steps on a stack of values, with its loops still rolled.
#pragma once

#include <gmpxx.h>

#include <cstdint>
#include <vector>

#include "source.hpp"

namespace tate3::hw {

inline constexpr std::size_t max_host_words = 64;  ///< In, and out.
inline constexpr std::size_t max_operations = 200'000;
inline constexpr std::size_t max_names = 250'000;
inline constexpr std::size_t max_nesting = 64;
inline constexpr std::size_t max_integer_digits = 10'000;

struct Code {
  enum class Op : std::uint8_t {
    integer,  ///< Pushes integers[argument].
    read,     ///< Pushes variables[argument].
    set,      ///< Pops it.
    add,
    subtract,
    multiply,
    divide,
    power,
    negate,
    cube_root,
    conjugate,
    sextic,      ///< Joins six coordinates.
    coordinate,  ///< Pops an index, and an element of Fq6.
    repeat,      ///< Pops a count, for the steps before steps[argument].
  };

  struct Step {
    Op op;
    std::uint32_t argument;
    std::uint32_t offset;  ///< In the source.
  };

  /// A variable, where the source names it.
  struct Mention {
    std::size_t variable;
    std::size_t offset;
  };

  Source source;
  std::vector<Step> steps{};
  std::vector<mpz_class> integers{};
  std::vector<std::string> variables{};
  std::vector<Mention> inputs{};
  std::vector<Mention> outputs{};  ///< Empty if the source leaves them to be found.
};

/// Throws Error on what is wrong whatever the values are.
Code parse_code(Source source);

}  // namespace tate3::hw
