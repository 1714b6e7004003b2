// Cases for testing another implementation.
#pragma once

#include <random>
#include <string_view>

#include <tate3/pairing/pairing.hpp>

namespace tate3 {

struct TestVector {
  Point p;
  Point q;
  Gt e;
  std::string_view why;  ///< For a corner case; it lasts as long as the program.
};

/// Corner cases, and then random ones without end. A seed gives the same in every release.
class TestVectors {
 public:
  explicit TestVectors(std::uint64_t seed, bool with_infinity = true);

  /// Hundreds at a time are fastest.
  std::vector<TestVector> next(std::size_t count);

 private:
  std::vector<TestVector> corners_;  ///< Those still to come, the last first.
  std::mt19937_64 generator_;
};

}  // namespace tate3
