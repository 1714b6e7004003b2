// Seeded trials of what makes e a pairing. They cannot see a wrong final exponent or a missing
// subgroup check: only known answers can.
#pragma once

#include <functional>
#include <random>
#include <string>
#include <vector>

#include <tate3/pairing/pairing.hpp>

namespace tate3 {

/// A scalar that the generator's state decides, the same on every system. For tests and
/// demonstrations; a secret comes from Scalar::random.
Scalar seeded_scalar(std::mt19937_64& generator);

/// G times each of the next seeded scalars.
std::vector<Point> seeded_points(std::mt19937_64& generator, std::size_t count);

struct Property {
  std::string name;
  std::string equation;
  std::size_t failures = 0;
};

/// Tries each property on `trials` random cases, with the pairing that the options choose.
/// `progress`, if given, is told how many trials are done.
std::vector<Property> check_properties(std::size_t trials, std::uint64_t seed,
                                       const PairingOptions& options = {},
                                       const std::function<void(std::size_t)>& progress = {});

}  // namespace tate3
