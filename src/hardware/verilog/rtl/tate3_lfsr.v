// The LFSR multiplier, most significant digit first. A product is a load, CLOCKS - 1 steps and a
// finish. The finish may wait, and the next load may share its clock. The digit multiplier has CUTS
// registers, so c and the product follow that many clocks behind a and b.
module tate3_lfsr (
  input  wire         clk,
  input  wire         load, step, finish,
  input  wire [193:0] a_in, b_in,
  output reg  [193:0] product
);
  localparam D = @digit@, CUTS = @cuts@;
  localparam CLOCKS = (97 + D - 1) / D;
  localparam PADDED = CLOCKS * D;

  reg [193:0] a, c;
  reg [PADDED-1:0] b1, b0;

  wire [193:0] next;
  tate3_lfsr_step circuit (
    @step_clock@.a(a), .c(c), .b({b1[PADDED-1-:D], b0[PADDED-1-:D]}), .result(next)
  );

  wire late_load, late_step, late_finish;
  tate3_delay #(3, CUTS) behind (clk, 1'b0, {load, step, finish}, {late_load, late_step, late_finish});

  always @(posedge clk) begin
    if (load) begin
      a  <= a_in;
      b1 <= {{PADDED-97{1'b0}}, b_in[193:97]};
      b0 <= {{PADDED-97{1'b0}}, b_in[96:0]};
    end else if (step) begin
      b1 <= b1 << D;
      b0 <= b0 << D;
    end
    if (late_load) c <= 0;
    else if (late_step) c <= next;
    if (late_finish) product <= next;
  end
endmodule
