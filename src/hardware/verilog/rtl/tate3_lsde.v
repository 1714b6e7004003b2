// The LSDE multiplier, least significant digit first. A product is a load, a step for each digit, and
// a finish that reduces the sum. With D = 1 there is nothing to reduce, and the last step is the finish.
module tate3_lsde (
  input  wire         clk,
  input  wire         load,
  input  wire         step,
  input  wire         finish,
  input  wire [193:0] a_in,
  input  wire [193:0] b_in,
  output reg  [193:0] product
);
  localparam D      = @digit@;  // trits in a digit
  localparam WIDE   = 97 + D - 1;  // trits in the sum
  localparam PADDED = (97 + D - 1) / D * D;

  reg  [193:0]      a;
  reg  [PADDED-1:0] b_twos, b_ones;
  reg  [2*WIDE-1:0] c;  // the sum so far
  wire [96:0]       next_a_twos, next_a_ones;
  wire [WIDE-1:0]   next_c_twos, next_c_ones;
  wire [2*WIDE-1:0] next_c = {next_c_twos, next_c_ones};
  wire [193:0]      reduced;

  tate3_lsde_step circuit (
    .a      (a),
    .c      (c),
    .b      ({b_twos[D-1:0], b_ones[D-1:0]}),
    .result ({next_a_twos, next_c_twos, next_a_ones, next_c_ones})
  );
  tate3_lsde_reduction reduction (.c(D == 1 ? next_c : c), .result(reduced));

  always @(posedge clk) begin
    if (load) begin
      a      <= a_in;
      b_twos <= {{PADDED-97{1'b0}}, b_in[193:97]};
      b_ones <= {{PADDED-97{1'b0}}, b_in[96:0]};
      c      <= {2*WIDE{1'b0}};
    end else if (step) begin
      a      <= {next_a_twos, next_a_ones};
      b_twos <= b_twos >> D;
      b_ones <= b_ones >> D;
      c      <= next_c;
    end
    if (finish) product <= reduced;
  end
endmodule
