// The Tate pairing on y^2 = x^3 - x + 1 over F3[x]/(x^97 + x^16 + 2), in @cycles@ cycles.
// Written by: @command@
//
// A word has the trit of x^i in bits 2i+1 and 2i. The points must be affine and of prime order:
// the core does not check. It keeps them from one pairing to the next, and ignores start and
// host_we while it works.
module tate3_core (
  input          clk, rst,    // synchronous, active high
  input          start,       // for one clock
  output         done,        // holds until the next start
  input          host_we,
  input  [2:0]   host_addr,
  input  [193:0] host_wdata,  // write xP, yP, xQ, yQ at 0..3 while idle
  output [193:0] host_rdata   // read c0..c5 at 0..5, one clock after host_addr
);
  localparam UNITS = @units@, WORDS = @words@, ADDRESS_BITS = @address_bits@;
  localparam [ADDRESS_BITS-1:0] RESULTS = @result_address@;

  wire busy, we, one;
  wire [ADDRESS_BITS-1:0] read_a, read_b, read_c, write;
  wire [1:0] feedback, take_c;
  wire [9*UNITS-1:0] unit_controls;
  tate3_sequencer #(4 * ADDRESS_BITS + 6 + 9 * UNITS) sequencer (
    .clk(clk), .rst(rst), .start(start), .busy(busy), .done(done),
    .control({read_a, read_b, read_c, write, we, feedback, one, take_c, unit_controls})
  );

  // While the core idles, the host has the write port and port C.
  wire [ADDRESS_BITS-1:0] host_address = {{ADDRESS_BITS-3{1'b0}}, host_addr};
  wire [193:0] host_data, sum, port_a, port_b, port_c;
  tate3_from_word host_in (host_wdata, host_data);
  tate3_to_word host_out (port_c, host_rdata);
  tate3_memory #(WORDS, ADDRESS_BITS) memory (
    .clk(clk),
    .we(busy ? we : host_we), .write(busy ? write : host_address), .data(busy ? sum : host_data),
    .read_a(read_a), .read_b(read_b), .read_c(busy ? read_c : RESULTS | host_address),
    .port_a(port_a), .port_b(port_b), .port_c(port_c)
  );

  // Every unit sees ports A and B, and all can add to the same word at once.
  wire [194*UNITS-1:0] terms;
  genvar u;
  generate
    for (u = 0; u < UNITS; u = u + 1) begin : units
      tate3_unit unit (clk, rst, unit_controls[9*u+:9], port_a, port_b, terms[194*u+:194]);
    end
  endgenerate

  tate3_output #(UNITS) output_stage (
    .clk(clk), .feedback(feedback), .one(one), .take_c(take_c), .port_c(port_c), .terms(terms),
    .sum(sum)
  );
endmodule
