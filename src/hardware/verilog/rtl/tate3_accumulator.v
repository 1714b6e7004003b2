// Half of an input stage: adds a signed word from each bank in a cycle. `sum` includes the words of
// COLLECT cycles ago.
module tate3_accumulator #(parameter BANKS = 1, COLLECT = 0) (
  input  wire                 clk, rst, clear,
  input  wire [2*BANKS-1:0]   signs,
  input  wire [194*BANKS-1:0] words,
  output wire [193:0]         sum
);
  reg  [193:0] total;
  wire [193:0] added;
  tate3_terms #(BANKS, COLLECT) terms (clk, rst, signs, words, added);
  tate3_add add (total, added, sum);

  always @(posedge clk) total <= rst || clear ? 194'd0 : sum;
endmodule
