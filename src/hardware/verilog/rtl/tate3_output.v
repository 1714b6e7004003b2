// The output stage: sum = feedback(last cycle's sum) + the signed word on port C + the units' terms.
module tate3_output #(parameter UNITS = 1) (
  input                  clk,
  input  [1:0]           feedback,  // 0, itself, its cube or its cube root
  input                  one,       // turns that 0 into 1
  input  [1:0]           take_c,
  input  [193:0]         port_c,
  input  [194*UNITS-1:0] terms,
  output [193:0]         sum
);
  reg [193:0] total;
  always @(posedge clk) total <= sum;

  wire [193:0] cubed, rooted;
  tate3_cube cube (total, cubed);
  tate3_cube_root cube_root (total, rooted);
  wire [193:0] carried = feedback[1] ? (feedback[0] ? rooted : cubed)
                                     : (feedback[0] ? total : {193'd0, one});

  wire [193:0] word, added;
  tate3_scale scale (take_c, port_c, word);
  tate3_tree #(UNITS + 1) tree ({terms, word}, added);
  tate3_add add (carried, added, sum);
endmodule
