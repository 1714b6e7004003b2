// One write port and three synchronous read ports: three RAMs that are written alike.
module tate3_memory #(
  parameter WORDS        = 32,
  parameter ADDRESS_BITS = 5
) (
  input  wire                    clk,
  input  wire                    write,
  input  wire [ADDRESS_BITS-1:0] write_address,
  input  wire [193:0]            write_data,
  input  wire [ADDRESS_BITS-1:0] address_a,
  input  wire [ADDRESS_BITS-1:0] address_b,
  input  wire [ADDRESS_BITS-1:0] address_c,
  output wire [193:0]            word_a,
  output wire [193:0]            word_b,
  output wire [193:0]            word_c
);
  localparam PORTS = 3;

  wire [PORTS*ADDRESS_BITS-1:0] addresses = {address_c, address_b, address_a};
  wire [PORTS*194-1:0]          words;
  assign {word_c, word_b, word_a} = words;

  // The RAMs hold a trit's two bits side by side, so that they share a block on an FPGA, and the
  // trit's LUTs can stand beside that.
  wire [193:0] woven;
  tate3_to_word weave (.planes(write_data), .word(woven));

  genvar i;
  generate
    for (i = 0; i < PORTS; i = i + 1) begin : ports
      wire [193:0] read_data;
      tate3_ram #(.WORDS(WORDS), .ADDRESS_BITS(ADDRESS_BITS), .WIDTH(194)) ram (
        .clk           (clk),
        .write         (write),
        .write_address (write_address),
        .write_data    (woven),
        .read_address  (addresses[ADDRESS_BITS*i+:ADDRESS_BITS]),
        .read_data     (read_data)
      );
      tate3_from_word part (.word(read_data), .planes(words[194*i+:194]));
    end
  endgenerate
endmodule
