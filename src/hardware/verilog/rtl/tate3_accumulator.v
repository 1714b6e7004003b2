// Half of an input stage: adds one signed word a cycle. `sum` includes this cycle's word.
module tate3_accumulator (
  input          clk, clear,
  input  [1:0]   sign,
  input  [193:0] word,
  output [193:0] sum
);
  reg  [193:0] total;
  wire [193:0] term;
  tate3_scale scale (sign, word, term);
  tate3_add add (total, term, sum);

  always @(posedge clk) total <= clear ? 194'd0 : sum;
endmodule
