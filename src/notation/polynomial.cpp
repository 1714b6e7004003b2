// The `poly` format: terms like 2*x^5, joined by + or −. The variable may also be z, t or a.
#include <fmt/format.h>

#include <algorithm>

#include "cells.hpp"
#include "elements.hpp"

namespace tate3::text {
namespace {

class PolynomialParser {
 public:
  explicit PolynomialParser(std::string_view cell) : cell_(cell), rest_(cell) {}

  /// The coefficients, not yet reduced mod 3 or by the modulus.
  std::vector<int> parse() {
    std::vector<int> coefficients(degree);
    for (bool first = true; first || !rest_.empty(); first = false) {
      const bool negative = take("-");
      if (!negative && !take("+") && !first) refuse();
      const auto [coefficient, power] = term();
      coefficients.resize(std::max(coefficients.size(), power + 1));
      coefficients[power] = (coefficients[power] + (negative ? 2 : 1) * coefficient) % 3;
    }
    return coefficients;
  }

 private:
  std::pair<int, std::size_t> term() {
    int coefficient = 1;
    if (at_digit()) {
      coefficient = number();
      if (coefficient > 2)
        throw Error(fmt::format("{} has a coefficient that is not 0, 1 or 2", quoted(cell_)));
      if (!take("*") && !at_variable()) return {coefficient, 0};
    }
    if (!at_variable()) refuse();
    variables_ = rest_.substr(0, 1);  // The first term's letter is the only one from now on.
    rest_.remove_prefix(1);
    if (!take("^") && !take("**")) return {coefficient, 1};
    if (!at_digit()) refuse();
    const int power = number();
    if (power > max_poly_exponent) {
      throw Error(fmt::format("{} has an exponent above the limit of {}", quoted(cell_),
                              max_poly_exponent));
    }
    return {coefficient, power};
  }

  /// Saturates just above the limit.
  int number() {
    int n = 0;
    for (; !rest_.empty() && is_digit(rest_[0]); rest_.remove_prefix(1)) {
      n = std::min(10 * n + (rest_[0] - '0'), max_poly_exponent + 1);
    }
    return n;
  }

  char peek() {
    rest_.remove_prefix(std::min(rest_.find_first_not_of(" \t\r\n"), rest_.size()));
    return rest_.empty() ? ' ' : rest_[0];
  }
  bool at_digit() { return is_digit(peek()); }
  bool at_variable() { return variables_.find(peek()) != std::string_view::npos; }
  bool take(std::string_view token) { return peek() == token[0] && consume(rest_, token); }

  [[noreturn]] void refuse() const {
    if (rest_.empty()) throw Error(fmt::format("the polynomial {} is cut off", quoted(cell_)));
    const std::string place = rest_.size() < cell_.size() ? ", at " + quoted(rest_) : "";
    throw Error(fmt::format("{} is not {} trits, 0x and hex digits, or a polynomial in x{}",
                            quoted(cell_), degree, place));
  }

  std::string_view cell_;
  std::string_view rest_;
  std::string_view variables_ = "xzta";
};

}  // namespace

void print_polynomial(std::string& out, const Fq& a) {
  const Fq::Trits trits = a.to_trits();
  const std::size_t start = out.size();
  for (std::size_t power = degree; power-- > 0;) {
    if (trits[power] == 0) continue;
    if (out.size() > start) out += " + ";
    if (power == 0) {
      out += std::to_string(trits[0]);
    } else {
      out += trits[power] == 2 ? "2*x" : "x";
      if (power > 1) out.append("^").append(std::to_string(power));
    }
  }
  if (out.size() == start) out += '0';
}

Fq parse_polynomial(std::string_view cell, int modulus_tap) {
  std::vector<int> c = PolynomialParser(cell).parse();
  for (std::size_t i = c.size() - degree; i-- > 0;) {
    c[i] += c[i + degree] % 3;
    c[i + static_cast<std::size_t>(modulus_tap)] += 2 * (c[i + degree] % 3);
  }
  Fq::Trits trits;
  for (std::size_t i = 0; i < degree; ++i) trits[i] = static_cast<std::uint8_t>(c[i] % 3);
  return Fq::from_trits(trits);
}

}  // namespace tate3::text
