#include "recorder.hpp"

#include <tate3/pairing/detail/formula.hpp>

#include "parsed.hpp"
#include "symbol.hpp"
#include "unroller.hpp"

namespace tate3::hw {
namespace {

template <detail::LineProduct product>
Graph record_pairing(Algorithm algorithm, bool side_by_side) {
  Recording recording(4);
  recording.side_by_side = side_by_side;
  recording.graph.tail = 1;
  const detail::Affine<Symbol> p{Symbol({0, 1}), Symbol({1, 1})};
  const detail::Affine<Symbol> q{Symbol({2, 1}), Symbol({3, 1})};
  const auto value = detail::pair<product>(algorithm, p, q);
  for (const Symbol& coordinate : value.c) recording.graph.results.push_back(coordinate.term());
  return std::move(recording.graph);
}

}  // namespace

Graph record(const Machine& machine, bool side_by_side) {
  using enum detail::LineProduct;
  const Algorithm algorithm = machine.algorithm;
  const Product product = machine.product;
  if (machine.formula) return unroll(code_of(*machine.formula), product, side_by_side).graph;
  if (product == Product::eighteen) return record_pairing<eighteen>(algorithm, side_by_side);
  if (product == Product::sparse) return record_pairing<sparse>(algorithm, side_by_side);
  if (product == Product::merged) return record_pairing<merged>(algorithm, side_by_side);
  return record_pairing<fifteen>(algorithm, side_by_side);
}

}  // namespace tate3::hw
