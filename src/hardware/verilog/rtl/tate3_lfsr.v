// The LFSR multiplier, most significant digit first. A product is a load, CLOCKS - 1 steps and a
// finish. The finish may wait, and the next load may share its clock.
module tate3_lfsr (
  input              clk,
  input              load, step, finish,
  input      [193:0] a_in, b_in,
  output reg [193:0] product
);
  localparam D = @digit@;
  localparam CLOCKS = (97 + D - 1) / D;
  localparam PADDED = CLOCKS * D;

  reg [193:0] a, c;
  reg [PADDED-1:0] b1, b0;

  wire [193:0] next;
  tate3_lfsr_step circuit (.a(a), .c(c), .b({b1[PADDED-1-:D], b0[PADDED-1-:D]}), .result(next));

  always @(posedge clk) begin
    if (load) begin
      a  <= a_in;
      b1 <= {{PADDED-97{1'b0}}, b_in[193:97]};
      b0 <= {{PADDED-97{1'b0}}, b_in[96:0]};
      c  <= 0;
    end else if (step) begin
      b1 <= b1 << D;
      b0 <= b0 << D;
      c  <= next;
    end
    if (finish) product <= next;
  end
endmodule
