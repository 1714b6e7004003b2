#include "cli/console.hpp"
#include "files.hpp"

namespace tate3::cli {
namespace {

void run_pair(const Arguments& arguments) {
  RowOptions options = row_options(arguments);
  if (arguments.has("input")) {
    arguments.expect_operands({});
    LineReader input(cli::input(arguments.text("input")));
    Progress progress("rows");
    options.progress = std::ref(progress);
    pair_rows(input, options, write);
    return;
  }

  arguments.expect_operands({"P", "Q"});
  if (options.any_point) {
    const CurvePoint p =
        about("P", [&] { return parse_curve_point(operand(arguments, 0), options.notation); });
    const CurvePoint q =
        about("Q", [&] { return parse_curve_point(operand(arguments, 1), options.notation); });
    print(to_text(pairing_any_point(p, q, options.pairing.multiplier), *options.output));
  } else {
    const Point p = point_operand(arguments, 0, "P");
    const Point q = point_operand(arguments, 1, "Q");
    print(to_text(pairing(p, q, options.pairing), *options.output));
  }
}

}  // namespace

Command pair_command() {
  return {
      "pair",
      "P Q | --input FILE",
      "Compute the pairing e(P, Q). A point is X,Y or O. From a file it prints a line for each row",
      "G=$(tate3 point generator)\ntate3 pair $G $G --multiplier lfsr:14:KKC4",
      with_row_options({{"input", "FILE", "rows of P Q; - is standard input"}}),
      run_pair};
}

}  // namespace tate3::cli
