#include <tate3/field/detail/lfsr_netlist.hpp>

#include <algorithm>

#include <tate3/field/parameters.hpp>

#include "method.hpp"

namespace tate3::detail {
namespace {

/// The bus times x^shift.
Bus shifted(Bus bus, std::size_t shift) {
  bus.insert(bus.begin(), shift, Wire());
  return bus;
}

/// The overlap circuit: C·x^D plus the digit products, each of whose upper half meets the lower
/// half of the next.
Bus overlap(NetlistBuilder& builder, const Bus& c, const BusPolynomial& products, std::size_t d) {
  std::array<Bus, 2> halves{Bus(degree + d - 1), Bus(degree + d - 1)};
  for (std::size_t k = 0; k < products.size(); ++k) {
    for (std::size_t lane = 0; lane < products[k].size(); ++lane) {
      if (lane * d + k < halves[0].size()) halves[k / d][lane * d + k] = products[k][lane];
    }
  }
  return builder.sum({shifted(c, d), halves[0], halves[1]});
}

/// The feedback circuit: x^97 = 1 − x^16.
Bus feedback(NetlistBuilder& builder, Bus sum) {
  while (sum.size() > degree) {
    const Bus excess(sum.begin() + degree, sum.end());
    sum.resize(degree);
    sum = builder.sum({sum, excess, shifted(negated(excess), tap)});
  }
  return sum;
}

}  // namespace

Netlist lfsr_netlist(int digit, std::string_view method, int stages) {
  const auto d = static_cast<std::size_t>(digit);
  NetlistBuilder builder;
  const Bus a = builder.input(degree);
  const Bus c = builder.input(degree);
  const Bus b = builder.input(d);

  // Each digit multiplier has a lane. All see the same digit of B, so they share its sums.
  BusPolynomial a_digits(d);
  BusPolynomial b_digit(d);
  for (std::size_t i = 0; i < degree; ++i) a_digits[i % d].push_back(a[i]);
  for (std::size_t i = 0; i < d; ++i) b_digit[i].assign(a_digits[0].size(), b[i]);

  const BusPolynomial products = Method(method, digit).multiply(builder, a_digits, b_digit);
  const Netlist whole = builder.prune(feedback(builder, overlap(builder, c, products, d)));
  return stages > 1 ? cut_into_stages(whole, stages, whole.nodes[c[0].node()].row) : whole;
}

Netlist lsde_netlist(int digit) {
  const auto d = static_cast<std::size_t>(digit);
  NetlistBuilder builder;
  const Bus a = builder.input(degree);
  std::vector<Bus> terms = {builder.input(degree + d - 1)};
  const Bus b = builder.input(d);
  for (std::size_t i = 0; i < d; ++i)
    terms.push_back(shifted(builder.multiply(a, Bus(degree, b[i])), i));
  Bus outputs = builder.sum(terms);
  std::ranges::copy(feedback(builder, shifted(a, d)), std::back_inserter(outputs));
  return builder.prune(outputs);
}

Netlist lsde_reduction_netlist(int digit) {
  NetlistBuilder builder;
  return builder.prune(
      feedback(builder, builder.input(static_cast<std::size_t>(degree + digit - 1))));
}

}  // namespace tate3::detail
