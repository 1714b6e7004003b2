// The known answers in tests/data, and seeded random values. It does not use the notation layer,
// which is itself under test.
#pragma once

#include <random>
#include <string>
#include <vector>

#include <tate3/pairing/properties.hpp>

namespace tate3::test {

using Row = std::vector<std::string>;

/// The rows of a file in tests/data, split at spaces. Throws if there are none.
std::vector<Row> rows(const std::string& file);

/// From the `trits` format.
Fq fq(const std::string& text);
Fq6 fq6(const std::string& text);
CurvePoint curve_point(const std::string& text);
Point point(const std::string& text);

using Random = std::mt19937_64;

Fq random_fq(Random& random);
Fq6 random_fq6(Random& random);
Point random_point(Random& random);

}  // namespace tate3::test
