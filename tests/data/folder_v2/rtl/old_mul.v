/* verilator lint_off TIMESCALEMOD */
// N products in F3, two LUT4 each, on vectors {twos, ones}.
`ifdef LUT4_FABRIC (* keep_hierarchy = "yes" *) `endif
module old_mul #(
  parameter N = 97
) (
  input  wire [2*N-1:0] a,
  input  wire [2*N-1:0] b,
  output wire [2*N-1:0] product
);
  wire [N-1:0] a_twos = a[N+:N], a_ones = a[0+:N];
  wire [N-1:0] b_twos = b[N+:N], b_ones = b[0+:N];

  assign product = {(a_twos & b_ones) | (a_ones & b_twos), (a_ones & b_ones) | (a_twos & b_twos)};
endmodule
