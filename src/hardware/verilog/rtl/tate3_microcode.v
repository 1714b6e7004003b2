// The schedule. An instruction lasts hold + 1 cycles, and its read addresses are for the next cycle.
// A sign is 01 to add, 10 to subtract and 00 to ignore. The last bank and the last unit come first.
//
//   {hold, each bank, each unit}
//   a bank: read_a, read_b, read_c, write, we_feedback_one_(port C's sign)_(each product's sign)
//   a unit: (each port A's sign)_(each port B's sign)_(load, step, finish)
module tate3_microcode (
  input  wire clk, enable,
  input  wire [@pc_bits@-1:0] address,
  output reg  [@width@-1:0] instruction
);
@rom@endmodule
