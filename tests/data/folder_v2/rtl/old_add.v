/* verilator lint_off TIMESCALEMOD */
// N sums in F3, two LUT4 each. A vector of trits is {twos, ones}: its upper half marks the trits
// that are 2, and its lower half those that are 1. Swapping the halves negates it.
`ifdef LUT4_FABRIC (* keep_hierarchy = "yes" *) `endif
module old_add #(
  parameter N = 97
) (
  input  wire [2*N-1:0] a,
  input  wire [2*N-1:0] b,
  output wire [2*N-1:0] sum
);
  wire [N-1:0] a_twos = a[N+:N], a_ones = a[0+:N];
  wire [N-1:0] b_twos = b[N+:N], b_ones = b[0+:N];

  wire [N-1:0] differ = (a_ones | b_twos) ^ (a_twos | b_ones);
  assign sum = {(a_ones | b_ones) ^ differ, (a_twos | b_twos) ^ differ};
endmodule
