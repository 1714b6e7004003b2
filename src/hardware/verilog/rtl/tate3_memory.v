// One write port and three synchronous read ports: three copies of a simple dual-port RAM.
// No word is used that was read in the clock that wrote it.
module tate3_memory #(parameter WORDS = 32, ADDRESS_BITS = 5) (
  input  wire                    clk, we,
  input  wire [ADDRESS_BITS-1:0] write, read_a, read_b, read_c,
  input  wire [193:0]            data,
  output wire [193:0]            port_a, port_b, port_c
);
  // As words, so that a trit's two bits share a block, and its LUTs can stand beside that.
  (* ram_style = "block", no_rw_check *) reg [193:0] words [0:WORDS-1];
  reg  [193:0] word_a, word_b, word_c;
  wire [193:0] word;
  tate3_to_word stored (data, word);
  tate3_from_word read_a_out (word_a, port_a);
  tate3_from_word read_b_out (word_b, port_b);
  tate3_from_word read_c_out (word_c, port_c);

  always @(posedge clk) begin
    if (we) words[write] <= word;
    word_a <= words[read_a];
    word_b <= words[read_b];
    word_c <= words[read_c];
  end
endmodule
