#include "difference.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "value/values.hpp"

namespace tate3::text {
namespace {

/// If the claim is a conjugate or another Frobenius power of the value, a clause that says so.
std::string usual_mistake(const Fq6& claimed, Fq6 power) {
  if (claimed == conjugate(power))
    return "; it is the conjugate of the right value, and so its inverse";
  for (int k = 1; k < 6 * degree; ++k) {
    power = cube(power);
    if (power != claimed) continue;
    return fmt::format("; it is a Frobenius power of the right value, its 3^{}-th{}", k,
                       k == Notation::pbc().frobenius ? ", as PBC computes" : "");
  }
  return "";
}

}  // namespace

std::string describe_difference(const Fq6& claim, const Fq6& right, const Notation& notation) {
  const Fq6 claimed = shown(claim, notation);
  const Fq6 value = shown(right, notation);
  Notation other = notation;
  other.tower = notation.tower == Tower::r_plus_1 ? Tower::r_minus_1 : Tower::r_plus_1;
  const std::string hint =
      claimed == shown(right, other)
          ? fmt::format("; it is right in the other tower, {}", name(other.tower))
          : usual_mistake(claim, right);
  std::vector<std::string> wrong;
  for (std::size_t k = 0; k < value.c.size(); ++k) {
    if (claimed.c[k] != value.c[k]) wrong.push_back(fmt::format("c{}", k));
  }
  return fmt::format("e is wrong in coordinate{} {}{}", wrong.size() > 1 ? "s" : "",
                     fmt::join(wrong, ", "), hint);
}

}  // namespace tate3::text
