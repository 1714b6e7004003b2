// The sum of N words, each times its sign, REGISTERS clocks later: 0, 1 or 2.
module tate3_terms #(
  parameter N         = 1,
  parameter REGISTERS = 0
) (
  input  wire             clk,
  input  wire             rst,
  input  wire [2*N-1:0]   signs,
  input  wire [194*N-1:0] words,
  output wire [193:0]     sum
);
  localparam CUT = REGISTERS > 1 ? 1 : 0;

  wire [194*N-1:0] scaled;
  wire [193:0]     early_sum;

  genvar i;
  generate
    for (i = 0; i < N; i = i + 1) begin : terms
      tate3_scale scale (.sign(signs[2*i+:2]), .word(words[194*i+:194]), .term(scaled[194*i+:194]));
    end
  endgenerate

  tate3_tree #(.N(N), .CUT(CUT)) tree (.clk(clk), .rst(rst), .words(scaled), .sum(early_sum));
  tate3_delay #(.WIDTH(194), .CYCLES(REGISTERS - CUT)) register (
    .clk(clk), .rst(rst), .early(early_sum), .late(sum)
  );
endmodule
