#include "recorder.hpp"

#include <utility>

#include <tate3/pairing/detail/formula.hpp>

namespace tate3::hw {
namespace {

/// The graph that this thread is recording, for as long as this lives.
struct Recording {
  Recording() { current = this; }
  Recording(const Recording&) = delete;
  Recording& operator=(const Recording&) = delete;
  ~Recording() { current = nullptr; }

  static inline thread_local Recording* current = nullptr;
  Graph graph;
  Origin origin;
  bool in_loop = false;
  bool side_by_side = false;
};

/// An element of Fq that is only a name: ± a node of the graph.
class Symbol {
 public:
  Symbol() = default;
  explicit Symbol(Term term) : term_(term) {}
  Term term() const { return term_; }

  static Symbol zero() { return {}; }
  static Symbol one() { return Symbol({zero_node() + 1, 1}); }

  friend Symbol operator-(Symbol a) { return Symbol({a.term_.index, -a.term_.sign}); }
  friend Symbol operator+(Symbol a, Symbol b) { return sum({a.term_, b.term_}); }
  [[maybe_unused]] friend Symbol operator-(Symbol a, Symbol b) { return a + -b; }
  friend Symbol operator*(Symbol a, Symbol b) { return note(Kind::product, {a.term_, b.term_}); }
  friend Symbol cube(Symbol a) { return note(Kind::cube, {a.term_}); }
  friend Symbol cube_root(Symbol a) { return note(Kind::cube_root, {a.term_}); }

  /// Row by row: the stages add term by term, so sums shared among rows would save nothing.
  template <auto matrix, std::size_t n>
  static auto combine(const std::array<Symbol, n>& x) {
    std::array<Symbol, matrix.size()> rows;
    for (std::size_t r = 0; r < rows.size(); ++r) {
      Form terms;
      for (std::size_t c = 0; c < n; ++c) {
        terms.push_back({x[c].term_.index, x[c].term_.sign * matrix[r][c]});
      }
      rows[r] = sum(std::move(terms));
    }
    return rows;
  }

  template <class Body>
  static void repeat(int count, Body& body) {
    Recording& recording = *Recording::current;
    const bool nested = std::exchange(recording.in_loop, true);
    const std::size_t first_site = recording.origin.site;
    for (std::size_t pass = 0; std::cmp_less(pass, count); ++pass) {
      if (!nested) recording.origin = {recording.origin.phase, first_site, pass};
      body();
    }
    recording.in_loop = nested;
  }

  static bool works_side_by_side() { return Recording::current->side_by_side; }

  static void phase(std::string_view name) {
    Recording& recording = *Recording::current;
    recording.origin.phase = recording.graph.phases.size();
    recording.graph.phases.emplace_back(name);
  }

  static Symbol note(Graph::Kind kind, Form operands = {}) {
    Recording& recording = *Recording::current;
    ++recording.origin.site;
    recording.graph.nodes.push_back({kind, std::move(operands), recording.origin});
    return Symbol({recording.graph.nodes.size() - 1, 1});
  }

 private:
  using Kind = Graph::Kind;
  static std::size_t zero_node() { return Recording::current->graph.inputs; }

  static Symbol sum(Form terms) {
    std::erase_if(terms, [](Term term) { return term.sign == 0 || term.index == zero_node(); });
    if (terms.size() > 1) return note(Kind::sum, std::move(terms));
    ++Recording::current->origin.site;  // Another pass may have a real sum here.
    return terms.empty() ? zero() : Symbol(terms[0]);
  }

  Term term_{zero_node(), 1};
};

template <detail::LineProduct product>
Graph record_pairing(Algorithm algorithm, bool side_by_side) {
  Recording recording;
  recording.side_by_side = side_by_side;
  recording.graph.inputs = 4;
  recording.graph.tail = 1;
  const auto input = [] { return Symbol::note(Graph::Kind::input); };
  const detail::Affine<Symbol> p{input(), input()};
  const detail::Affine<Symbol> q{input(), input()};
  Symbol::note(Graph::Kind::sum);
  Symbol::note(Graph::Kind::one);
  const auto value = detail::pair<product>(algorithm, p, q);
  for (const Symbol& coordinate : value.c) recording.graph.results.push_back(coordinate.term());
  return std::move(recording.graph);
}

}  // namespace

Graph record(Algorithm algorithm, Product product, bool side_by_side) {
  using enum detail::LineProduct;
  if (product == Product::eighteen) return record_pairing<eighteen>(algorithm, side_by_side);
  if (product == Product::sparse) return record_pairing<sparse>(algorithm, side_by_side);
  if (product == Product::merged) return record_pairing<merged>(algorithm, side_by_side);
  return record_pairing<fifteen>(algorithm, side_by_side);
}

}  // namespace tate3::hw
