/* verilator lint_off TIMESCALEMOD */
// A word times a trit: 0 drops it, 1 passes it and 2 negates it.
module old_scale (
  input  wire [1:0]   sign,
  input  wire [193:0] word,
  output wire [193:0] term
);
  old_mul scale (.a({{97{sign[1]}}, {97{sign[0]}}}), .b(word), .product(term));
endmodule
