// One write port and three synchronous read ports: three copies of a simple dual-port RAM.
// No word is used that was read in the clock that wrote it.
module tate3_memory #(parameter WORDS = 32, ADDRESS_BITS = 5) (
  input                         clk, we,
  input      [ADDRESS_BITS-1:0] write, read_a, read_b, read_c,
  input      [193:0]            data,
  output reg [193:0]            port_a, port_b, port_c
);
  (* ram_style = "block", no_rw_check *) reg [193:0] words [0:WORDS-1];

  always @(posedge clk) begin
    if (we) words[write] <= data;
    port_a <= words[read_a];
    port_b <= words[read_b];
    port_c <= words[read_c];
  end
endmodule
