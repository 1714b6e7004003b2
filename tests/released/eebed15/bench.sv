// A bench against the DPI package of commit eebed15.
module bench;
  import tate3_pkg::*;
  word_t a, b;
  logic [193:0] c;
  fq6_t e, f;
  int status;

  initial begin
    status = tate3_seeded_point(.seed(1), .x(a), .y(b));
    status |= tate3_pair(.xp(a), .yp(b), .xq(a), .yq(b), .e(e));
    status |= tate3_fq6_mul(.a(e), .b(e), .product(f));
    status |= tate3_fq_cube(.a(a), .result(b));
    status |= tate3_fq_cube_root(.a(b), .result(b));
    status |= tate3_fq_inverse(.a(b), .result(b));
    status |= tate3_fq_mul(.a(a), .b(b), .product(c));
    if (status != 0 || c != 1 || e[0] == f[0]) $fatal(1, "%s", tate3_last_error());
    $display("PASS");
    $finish;
  end
endmodule
