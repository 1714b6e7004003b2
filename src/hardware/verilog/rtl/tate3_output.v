// An output stage: sum = feedback(last cycle's sum) + the signed word on port C + the signed
// products. While it has nothing to write or to keep, the sum is the host's word.
module tate3_output #(parameter UNITS = 1, GATHER = 0, WRITE = 0) (
  input  wire                 clk, rst,
  input  wire [2*UNITS+5:0]   control,
  input  wire [193:0]         port_c,
  input  wire [194*UNITS-1:0] products,
  input  wire [193:0]         host_data,
  output wire [193:0]         written  // GATHER + WRITE clocks after its control
);
  wire [193:0] added;
  wire [1:0] feedback;  // 0, itself, its cube or its cube root
  wire one;             // turns that 0 into 1
  wire plain;           // it carries neither the cube nor the host's word
  wire we = control[2*UNITS+5];
  wire [2:0] early = control[2*UNITS+2+:3];
  tate3_terms #(UNITS + 1, GATHER) terms (clk, rst, control[2*UNITS+1:0], {port_c, products}, added);
  tate3_delay #(4, GATHER) wait_for_terms (
    clk, rst, {early, early[1] || we && !early[2]}, {feedback, one, plain}
  );

  reg  [193:0] total;
  wire [193:0] cubed, rooted, carried, sum;
  tate3_cube cube (total, cubed);
  tate3_cube_root cube_root (total, rooted);
  tate3_feedback choice (plain, feedback, total, rooted, cubed, host_data, carried);
  tate3_add add (carried | {193'd0, one}, added, sum);

  always @(posedge clk) total <= sum;
  assign written = WRITE == 0 ? sum : total;
endmodule
