// The sum of N words, each times its sign, REGISTERS clocks later.
module tate3_terms #(parameter N = 1, REGISTERS = 0) (
  input  wire             clk, rst,
  input  wire [2*N-1:0]   signs,
  input  wire [194*N-1:0] words,
  output wire [193:0]     sum
);
  wire [194*N-1:0] scaled;
  genvar i;
  generate
    for (i = 0; i < N; i = i + 1) begin : term
      tate3_scale scale (signs[2*i+:2], words[194*i+:194], scaled[194*i+:194]);
    end
  endgenerate

  wire [193:0] early;
  tate3_tree #(N) tree (scaled, early);
  tate3_delay #(194, REGISTERS) register (clk, rst, early, sum);
endmodule
