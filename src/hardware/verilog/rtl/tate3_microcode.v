// The schedule. An instruction lasts hold + 1 cycles, and its read addresses are for the next cycle.
// A sign is 01 to add, 10 to subtract and 00 to ignore. The last unit comes first.
//
//   {hold, read_a, read_b, read_c, write, we_feedback_one_c, a_b_load_step_finish_give, ...}
module tate3_microcode (
  input clk,
  input [@pc_bits@-1:0] address,
  output reg [@width@-1:0] instruction
);
  (* rom_style = "block" *) reg [@width@-1:0] rom [0:@last@];
  always @(posedge clk) instruction <= rom[address];

@instructions@endmodule
