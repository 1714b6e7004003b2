// The LFSR multiplier, most significant digit first. A product is a load, CLOCKS - 1 steps and a
// finish. The finish may wait, and the next load may share its clock. The digit multiplier has CUTS
// registers, so c and the product follow that many clocks behind a and b.
module tate3_lfsr (
  input  wire         clk,
  input  wire         load,
  input  wire         step,
  input  wire         finish,
  input  wire [193:0] a_in,
  input  wire [193:0] b_in,
  output reg  [193:0] product
);
  localparam D      = @digit@;  // trits in a digit
  localparam CUTS   = @cuts@;
  localparam CLOCKS = (97 + D - 1) / D;
  localparam PADDED = CLOCKS * D;

  reg  [193:0]      a;
  reg  [PADDED-1:0] b_twos, b_ones;
  reg  [193:0]      c;  // the sum so far
  wire [193:0]      next_c;

  tate3_lfsr_step circuit (
    @step_clock@.a(a), .c(c), .b({b_twos[PADDED-1-:D], b_ones[PADDED-1-:D]}), .result(next_c)
  );

  always @(posedge clk) begin : factors
    if (load) begin
      a      <= a_in;
      b_twos <= {{PADDED-97{1'b0}}, b_in[193:97]};
      b_ones <= {{PADDED-97{1'b0}}, b_in[96:0]};
    end else if (step) begin
      b_twos <= b_twos << D;
      b_ones <= b_ones << D;
    end
  end

  wire late_load, late_step, late_finish;
  tate3_delay #(.WIDTH(3), .CYCLES(CUTS)) wait_for_circuit (
    .clk(clk), .rst(1'b0), .early({load, step, finish}), .late({late_load, late_step, late_finish})
  );

  always @(posedge clk) begin : sums
    if (late_load) c <= 194'd0;
    else if (late_step) c <= next_c;
    if (late_finish) product <= next_c;
  end
endmodule
