// The LSDE multiplier, least significant digit first. A product is a load, a step for each digit, and
// a finish that reduces the sum. With D = 1 there is nothing to reduce, and the last step is the finish.
module tate3_lsde (
  input  wire         clk,
  input  wire         load, step, finish,
  input  wire [193:0] a_in, b_in,
  output reg  [193:0] product
);
  localparam D = @digit@, WIDE = 97 + D - 1, PADDED = (97 + D - 1) / D * D;

  reg [193:0] a;
  reg [2*WIDE-1:0] c;
  reg [PADDED-1:0] b1, b0;

  wire [96:0] a1, a0;
  wire [WIDE-1:0] c1, c0;
  wire [193:0] reduced;
  tate3_lsde_step circuit (.a(a), .c(c), .b({b1[D-1:0], b0[D-1:0]}), .result({a1, c1, a0, c0}));
  tate3_lsde_reduction reduction (D == 1 ? {c1, c0} : c, reduced);

  always @(posedge clk) begin
    if (load) begin
      a  <= a_in;
      b1 <= {{PADDED-97{1'b0}}, b_in[193:97]};
      b0 <= {{PADDED-97{1'b0}}, b_in[96:0]};
      c  <= 0;
    end else if (step) begin
      a  <= {a1, a0};
      b1 <= b1 >> D;
      b0 <= b0 >> D;
      c  <= {c1, c0};
    end
    if (finish) product <= reduced;
  end
endmodule
