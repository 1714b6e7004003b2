// Steps through the microcode, holding each instruction for its count, with one loop.
// Instruction 0 does nothing: the sequencer idles there. With AHEAD, an instruction has the count of
// the one after it, so that the ROM's enable never waits for its data.
module tate3_sequencer #(parameter CONTROL_BITS = 1, AHEAD = 0) (
  input  wire                    clk, rst, start,
  output reg                     busy, done,
  output wire [CONTROL_BITS-1:0] control
);
  localparam PC_BITS = @pc_bits@, PASS_BITS = @pass_bits@, COUNT_BITS = @count_bits@;
  localparam [PC_BITS-1:0] LOOP_FIRST = @loop_first@, LOOP_LAST = @loop_last@, LAST = @last@;
  localparam [PASS_BITS-1:0] LAST_PASS = @last_pass@;

  reg  [PC_BITS-1:0]    next;
  reg  [PASS_BITS-1:0]  pass;  // of the next instruction
  reg  [COUNT_BITS-1:0] held, fetched;
  wire [COUNT_BITS-1:0] hold;

  wire advance = busy ? held == (AHEAD == 0 ? hold : fetched) : start;
  wire again = next == LOOP_LAST && pass != LAST_PASS;
  wire finish = advance && next == 0;
  tate3_microcode microcode (clk, rst || advance, rst ? {PC_BITS{1'b0}} : next, {hold, control});

  always @(posedge clk) begin
    held <= advance ? 0 : held + 1'b1;
    if (advance) begin
      fetched <= hold;
      next <= again ? LOOP_FIRST : next == LAST ? 0 : next + 1'b1;
      if (next == LOOP_LAST) pass <= again ? pass + 1'b1 : 0;
      {busy, done} <= {!finish, finish};
    end
    if (rst) begin
      next <= 1;
      {pass, busy, done} <= 0;
    end
  end
endmodule
