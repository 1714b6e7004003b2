// program DATA: a program against the library of commit 5ad47a6.
#include <algorithm>
#include <filesystem>
#include <iostream>

#include <tate3/tate3.hpp>

namespace {

using namespace tate3;

int failures = 0;

void check(bool holds, int line = __builtin_LINE()) {
  if (!holds) std::cerr << "line " << line << " does not hold\n";
  failures += holds ? 0 : 1;
}

template <class Exception, class Action>
std::optional<Exception> thrown(Action action) {
  try {
    action();
  } catch (const Exception& exception) {
    return exception;
  }
  return std::nullopt;
}

template <class Enum>
bool numbered(std::initializer_list<Enum> values) {
  int next = 0;
  return std::ranges::all_of(values, [&](Enum value) { return static_cast<int>(value) == next++; });
}

void fields() {
  static_assert(degree == 97 && tap == 16 && Fq::Bytes().size() == 25);
  const Fq x = Fq::from_trits(Fq::Trits{0, 1});
  check(Fq::from_bytes(x.to_bytes()).to_trits()[1] == 1 && x + x - -x == Fq::zero() && -x == x + x);
  check(cube_root(cube(x)) * inverse(x) == Fq::one() && square_root(x * x).has_value());
  check(pow_vartime(x, 97) + pow_vartime(x, 16) == Fq::one());
  const Fq6 s = {{Fq::zero(), Fq::one()}};
  check(s * s + Fq6::one() == Fq6::zero() && conjugate(s) == -s && inverse(s) - cube(s) == Fq6());
  check(cube_root(pow_vartime(s, 3)).c[1] == Fq::one());

  check(numbered({Kernel::portable, Kernel::avx2, Kernel::avx512}));
  check(name(supported_kernels().front()) == "portable" && !name(active_kernel()).empty());
  const Lfsr lfsr(7);
  check(lfsr.digit() == 7 && lfsr.method() == "KC4" && lfsr.clocks() == 14);
  check(Lfsr(2, "best").multiply(x, x) == x * x && thrown<Error>([] { return Lfsr(0); }));
}

void groups() {
  const Scalar two = Scalar::from_integer_vartime(2);
  std::array<std::uint8_t, Scalar::size> bytes{};
  (two * two - two + -two + two).to_bytes(bytes);
  check(Scalar::from_bytes(bytes) == two && Scalar::reduce(bytes) == two);
  check(Scalar::from_integer_vartime(group_order()) == Scalar() && Scalar::random() != Scalar());

  const Point g = Point::generator();
  const Point::Bytes encoded = g.to_bytes();
  check(Point::from_bytes(encoded) == Point::from_affine(g.x(), g.y()) &&
        (-g - -Point(g)).is_infinity());
  check(Point::generator_times(two) == g + g && two * -g == -(g + g));
  const CurvePoint t = CurvePoint::from_affine(Fq::zero(), Fq::one());
  check((t + -t).is_infinity() && t - CurvePoint() == t && t.x() != t.y());
  check(clear_cofactor(t) == Point() && !check_subgroup(std::array{t})[0]);
  using Reason = InvalidPoint::Reason;
  check(thrown<InvalidPoint>([&] { return Point(t); }).value().reason() == Reason::subgroup);
  check(numbered({Reason::encoding, Reason::curve, Reason::subgroup, Reason::infinity}));

  const Point h = Point::hash_vartime("h");
  const Gt e = pairing(g, h);
  const Gt::Bytes value = e.to_bytes();
  check(Gt::from_bytes(value) * inverse(Gt(e.value())) == Gt::one() && pow(e, two) == e * e);
  const PairingOptions options = {Algorithm::duursma_lee, Multiplier(Kernel::portable)};
  const std::vector<Point> points = {g, h};
  check(pairings(points, points, options)[1] == pairing(h, h, {.multiplier = Lfsr(97)}));
  check(pairing_product(points, points) == pairing(g, g) * pairing(h, h));
  check(pairing_any_point(g, h) == e.value() && name(Algorithm::eta_t) == "eta-t");
  check(numbered({Algorithm::duursma_lee, Algorithm::eta_t}));

  std::mt19937_64 generator(1);
  check(to_text((seeded_scalar(generator) * g).x()).starts_with("00001001221221112212"));
  const Property first = check_properties(1, 1, options, [](std::size_t) {}).at(0);
  check(first.failures == 0 && !first.name.empty() && !first.equation.empty());
}

void agreement(const std::string& keys) {
  static_assert(max_session_size >= 1024 && max_key_file_size >= 65536);
  const auto text = [&](const char* name) { return SecretText(read_key_text(keys + name)); };
  const SecretKey own = SecretKey::from_pem(text("alice.key"));
  const std::array peers = {PublicKey::from_pem(text("bob.pub")),
                            PublicKey(PublicKey::from_pem(text("carol.pub")).point())};
  const AgreementOptions options = {
      "", {}, [](const Point& p, const Point& q) { return pairing(p, q); }};
  const SharedKey key = agree(own, peers, options);
  check(to_hex(key.bytes()).starts_with("5ca316a2") && key.fingerprint().starts_with("2301 29cc"));
  check(key == agree(SecretKey(own.scalar()), peers) && own.to_pem() == text("alice.key"));

  const Identity identity = Identity::from_pem(Identity::generate().to_pem());
  const PublicIdentity signer = PublicIdentity::from_pem(identity.public_identity().to_pem());
  const PublicKey endorsed = SecretKey::generate().signed_by(identity, "s").public_key();
  const Endorsement by = endorsed.endorsement().value();
  check(by == Endorsement{PublicIdentity(signer.bytes()), "s", by.signature});
  const KeyFile file = KeyFile::from_pem(endorsed.to_pem());
  check(std::get<1>(file.content) == endorsed && file.version == 1 && file.suite == 1);

  using Reason = AgreementError::Reason;
  const auto error =
      thrown<AgreementError>([&] { agree(own, peers, {.session = "s", .trusted = {signer}}); });
  check(error.value().reason() == Reason::unsigned_key && !error.value().index());
  check(
      numbered({Reason::peer_count, Reason::repeated_peer, Reason::signed_key, Reason::unsigned_key,
                Reason::other_session, Reason::untrusted_signer, Reason::repeated_signer}));
  SecretBytes secret(1, 1, Wiping<std::uint8_t>());
  wipe(secret.data(), 1);
  check(secret[0] == 0);
}

void notation(const std::string& data) {
  static_assert(max_poly_exponent >= 9999 && max_integer_digits >= 10000 && max_line_size >= 65536);
  check(numbered({Format::trits, Format::hex, Format::poly, Format::pbc}) &&
        numbered({Basis::x16, Basis::x12}));
  const Notation poly = {Format::poly, Basis::x16, 0};
  check(to_text(parse_fq("0x9"), poly) == "2*x + 1" && parse_integer("-0x10") == -16);
  check(to_text(parse_fq6("1,0,0,0,0,0"), poly) == to_text(parse_gt("1,0,0,0,0,0"), poly));
  check(to_text(parse_point("O")) == "O" && parse_value("0,1") == Value(parse_curve_point("0,1")));
  check(to_x12(from_x12({0, 1}))[1] == 1 && Notation::opencores().basis == Basis::x12);

  LineReader lines(data + "/pbc.txt");
  check(lines.ready() && lines.next() && lines.line_number() == 1 && lines.bytes_read() > 0);
  const RowOptions options = {Notation::pbc(), PairingOptions(), false, 1, [](std::size_t) {}};
  check(pair_rows(lines, options, [](std::string_view) {}) == 8);
  lines = LineReader(lines.name());
  check_rows(lines, {.notation = {Format::pbc, Basis::x12}, .any_point = true, .threads = 2},
             [](const RowFault& fault) {
               check(fault.line > 1 && !fault.refused && !fault.message.empty());
             });

  const std::string path =
      std::filesystem::temp_directory_path() / ("tate3-" + std::to_string(std::random_device()()));
  const std::array files = {OutputFile{path, "text", true}};
  write_files(files, Existing::replace);
  check(thrown<FileExists>([&] { write_files(files, Existing::refuse); }) &&
        std::filesystem::remove(path));
}

void hardware() {
  using namespace hw;
  static_assert(max_units >= 18 && Core::max_timeline_cycles >= 2000);
  check(numbered({Product::fifteen, Product::eighteen, Product::sparse}) &&
        name(Product::sparse) == "sparse");
  check(numbered({Clock::Source::given, Clock::Source::published, Clock::Source::modelled}));
  const Machine machine = {14, "KKC4", 1, Algorithm::eta_t, Product::sparse, 50};
  const Core core(machine);
  const Estimate& e = core.estimate();
  check(e.cycles <= 5918 && e.lower_bound() <= e.cycles &&
        e.latency_us() == e.cycles / e.clock.mhz);
  check(e.machine.digit == 14 && e.machine.method == "KKC4" && e.machine.units == 1 &&
        e.machine.clock_mhz == 50);
  check(e.phases.at(0).name == "Miller loop" && e.clock.source == Clock::Source::given);
  for (const int count :
       {e.phases.at(1).cycles, e.products, e.cubes, e.cube_roots, e.sums, e.bounds.multipliers,
        e.bounds.read_ports, e.bounds.output_stage, e.bounds.critical_path, e.stalls.operands,
        e.stalls.input_stage + e.stalls.output_stage + e.stalls.no_work, e.memory_words,
        e.instructions, e.instruction_bits, e.area.luts, e.area.flip_flops, e.area.ram_bits,
        e.area.ram_blocks, e.area.depth}) {
    check(count > 0);
  }
  check(e.load.port_a + e.load.port_b + e.load.output_stage > 0 && e.load.multipliers < 1);
  const Point g = Point::generator();
  const Core::Simulation run = core.simulate(g, g);
  check(run.value == pairing(g, g) && run.cycles == e.cycles);
  const CycleRange range = core.typical_range();
  check(!core.timeline({range.begin, range.end}).empty() && !core.perfetto_trace().empty());
  check(std::ranges::count(core.verilog(), "rtl/tate3_core.v", &File::path) == 1);
  check(to_options(machine) ==
        "--digit 14 --method KKC4 --units 1 --algorithm eta-t --product sparse --clock-mhz 50");

  const Space space = {{7, 14}, {1},  {Algorithm::eta_t}, {Product::sparse}, "", 50, 99'999, 99'999,
                       999,     false};
  const std::vector<Estimate> all = sweep(space, 1, Progress([](std::size_t, std::size_t) {}));
  check(all.size() == 2 && on_pareto_front(all[0], all) && Space().digits.size() == 9);

  const MultiplierEstimate m = estimate(Lfsr(14));
  check(m.digit == 14 && m.method == "KKC4" && m.clocks == 7 && m.cells() == m.products + m.sums);
  check(m.depth > 0 && m.area.luts > 0 && m.clock.mhz == 72 && m.published_slices == 4006);
  check(m.latency_ns() > 97 && !verilog(Lfsr(1)).at(0).text.empty());
  const std::vector<MultiplierEstimate> table = paper_multipliers();
  for (const std::string& report :
       {to_text(e), to_json(e), to_text(all), to_json(all), to_csv(all), to_svg(all), to_html(all),
        to_text(m), to_json(m), to_text(table), to_json(table), to_svg(table)}) {
    check(!report.empty());
  }
}

}  // namespace

int main(int argc, char** argv) try {
  const std::string data = argc > 1 ? argv[1] : ".";
  fields();
  groups();
  agreement(data + "/keys/v1/");
  notation(data);
  hardware();
  return failures;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
