// program DATA: a program against what the library of commit eebed15 added.
#include <algorithm>
#include <iostream>
#include <utility>

#include <tate3/tate3.hpp>

namespace {

using namespace tate3;

int failures = 0;

void check(bool holds, int line = __builtin_LINE()) {
  if (!holds) std::cerr << "line " << line << " does not hold\n";
  failures += holds ? 0 : 1;
}

template <class Enum>
bool numbered(std::initializer_list<Enum> values) {
  int next = 0;
  return std::ranges::all_of(values, [&](Enum value) { return static_cast<int>(value) == next++; });
}

void groups() {
  const Point g = Point::generator();
  const std::array ks = {Scalar::from_integer_vartime(2)};
  check(multiples(ks, std::array{g}) == std::vector{g + g} && generator_multiples(ks)[0] == g + g);
  std::mt19937_64 generator(1);
  check(to_text(seeded_points(generator, 2).at(0).x()).starts_with("00001001221221112212"));

  const Trace trace = trace_pairing(g, g, {Algorithm::eta_t});
  const auto& [xp, yp, xq, yq, f] = trace.start.value();
  check(xp == g.x() + Fq::one() && yp == -g.y() && xq == g.x() && yq == g.y() && f.c[1] == yq);
  const Trace::Step& step = trace.steps.at(48);
  const Trace::Named& named = trace.final_exponentiation.at(0);
  check(named.name == "n = f conj(f)" && named.value == step.f * conjugate(step.f));
  check(trace.value == pairing(g, g).value() && step.xp != step.yp && step.xq != step.yq);

  const TestVector first = TestVectors(1, false).next(3).at(0);
  check(first.p == g && first.q == g && first.e == pairing(g, g) && !first.why.empty());
  check(TestVectors(1).next(0).empty());
}

void notation(const std::string& data) {
  check(numbered({Format::trits, Format::hex, Format::poly, Format::pbc, Format::integer}));
  check(numbered({Tower::r_plus_1, Tower::r_minus_1}) && name(Tower::r_minus_1) == "r-1");
  check(name(Format::integer) == "integer" && name(Basis::x12) == "x12");
  const Notation integer = {Format::integer, Basis::x16, 0, Tower::r_minus_1};
  check(to_text(parse_fq6("0,0,x,0,0,0"), integer) == "0,0,6,0,0,0");
  check(integer.tower == Tower::r_minus_1);

  LineReader lines(data + "/opencores_any_point.txt");
  const RowOptions options = {Notation::opencores(), {}, false, 1, {}, Notation()};
  check(options.output && check_rows(lines, options, [](const RowFault& fault) {
                            check(fault.reason == InvalidPoint::Reason::subgroup);
                          }) == 2);

  int pieces = 2;
  const auto more = [&] { return std::string(pieces-- > 0 ? "text" : ""); };
  const std::array files = {OutputFile{"/dev/null", "", false, more}};
  write_files(files);
  check(pieces < 0 && files[0].more);
}

void cores() {
  using namespace hw;
  static_assert(max_pipeline >= 8);
  check(numbered({Product::fifteen, Product::eighteen, Product::sparse, Product::merged}));
  check(numbered({Device::xc2vp, Device::ecp5}) && numbered({Bus::none, Bus::axi4_lite}));
  check(name(Product::merged) == "merged" && name(Device::ecp5) == "ecp5" &&
        name(Bus::axi4_lite) == "axi4-lite");
  const Machine machine = {14, "KKC4", 1, Algorithm::eta_t, Product::merged,
                           {}, 3,      2, Device::ecp5,     Bus::axi4_lite};
  check(to_options(machine) ==
        "--digit 14 --method KKC4 --units 1 --algorithm eta-t --product merged --pipeline 3 "
        "--banks 2 --device ecp5 --bus axi4-lite");
  const Core core(machine);
  const Machine& m = core.estimate().machine;
  check(m.pipeline == 3 && m.banks == 2 && m.device == Device::ecp5 && m.bus == Bus::axi4_lite);
  const Estimate::OnDevice& there = core.estimate().devices.at(1);
  check(there.device == Device::ecp5 && there.clock.mhz > 0 && !there.path.empty());

  check(numbered({VerilogOptions::Rom::initial, VerilogOptions::Rom::case_table}));
  const VerilogOptions options = {"own", VerilogOptions::Rom::case_table};
  check(options.prefix == "own" && options.rom != VerilogOptions().rom);
  check(std::ranges::count(core.verilog(options), "own_axi.h", &File::path) == 1);

  Space space = {{14},
                 {1},
                 {Algorithm::eta_t},
                 {Product::merged},
                 "",
                 {},
                 {},
                 {},
                 {},
                 false,
                 {3},
                 {1, 2},
                 {Device::ecp5},
                 false};
  check(space.pipelines[0] == 3 && space.banks[1] == 2 && space.devices[0] == Device::ecp5);
  check(!std::exchange(space.with_fastest, false) && clear_front(sweep(space)).size() == 2);
}

void multipliers() {
  using namespace hw;
  check(numbered({Circuit::lfsr, Circuit::lsde}) && name(Circuit::lsde) == "lsde");
  const MultiplierDesign design = {2, "", Circuit::lsde, Product::eighteen};
  const MultiplierEstimate m = estimate(design);
  check(m.digit == design.digit && m.circuit == design.circuit && m.product == design.product);
  check(design.method.empty() && to_options(m).starts_with("--digit 2"));
  check(!verilog(design, {"own"}).empty() && !routed_multipliers_svg().empty());
}

}  // namespace

int main(int argc, char** argv) try {
  groups();
  notation(argc > 1 ? argv[1] : ".");
  cores();
  multipliers();
  return failures;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
