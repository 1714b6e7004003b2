// Steps through the microcode, holding each instruction for its count, with one loop.
// Instruction 0 does nothing: the sequencer idles there.
module tate3_sequencer #(parameter CONTROL_BITS = 1) (
  input                     clk, rst, start,
  output                    busy,
  output reg                done,
  output [CONTROL_BITS-1:0] control
);
  localparam PC_BITS = @pc_bits@, PASS_BITS = @pass_bits@, COUNT_BITS = @count_bits@;
  localparam [PC_BITS-1:0] LOOP_FIRST = @loop_first@, LOOP_LAST = @loop_last@, LAST = @last@;
  localparam [PASS_BITS-1:0] LAST_PASS = @last_pass@;

  reg  [PC_BITS-1:0]    pc;
  reg  [PASS_BITS-1:0]  pass;
  reg  [COUNT_BITS-1:0] held;
  wire [COUNT_BITS-1:0] hold;

  assign busy = pc != 0;
  wire advance = busy ? held == hold : start;
  wire again = pc == LOOP_LAST && pass != LAST_PASS;
  wire finish = advance && pc == LAST;
  wire [PC_BITS-1:0] next = rst || finish ? 0 : !advance ? pc : again ? LOOP_FIRST : pc + 1'b1;

  tate3_microcode microcode (clk, next, {hold, control});

  always @(posedge clk) begin
    pc   <= next;
    held <= advance ? 0 : held + 1'b1;
    done <= !rst && (finish || done && !start);
    if (!busy) pass <= 0;
    else if (advance && again) pass <= pass + 1'b1;
  end
endmodule
