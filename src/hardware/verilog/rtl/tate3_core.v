// The Tate pairing on y^2 = x^3 - x + 1 over F3[x]/(x^97 + x^16 + 2), in @cycles@ cycles.
// Written by: @command@
//
// A word has the trit of x^i in bits 2i+1 and 2i. The points must be affine and of prime order:
// the core does not check. It keeps them from one pairing to the next, and ignores start and
// host_we while it works.
module tate3_core (
  input  wire         clk, rst,    // synchronous, active high
  input  wire         start,       // for one clock
  output wire         done,        // holds until the next start
  input  wire         host_we,
  input  wire [2:0]   host_addr,
  input  wire [193:0] host_wdata,  // write xP, yP, xQ, yQ at 0..3 while idle
  output wire [193:0] host_rdata   // read c0..c5 at 0..5, one clock after host_addr
);
  localparam UNITS = @units@, BANKS = @banks@, WORDS = @words@, ADDRESS_BITS = @address_bits@;

  // The pipeline's registers: after the microcode, after the memory, before the input stage's
  // accumulators, in the multiplier, before the output stage's accumulator and before the memory.
  // Each control waits as long as its data.
  localparam FETCH = @fetch@, READ = @read@, COLLECT = @collect@;
  localparam CUTS = @cuts@, GATHER = @gather@, WRITE = @write@;

  localparam BANK_BITS = 4 * ADDRESS_BITS + 6 + 2 * UNITS, UNIT_BITS = 4 * BANKS + 3;
  wire busy;
  wire [BANKS*BANK_BITS-1:0] bank_controls;
  wire [UNITS*UNIT_BITS-1:0] unit_controls;
  tate3_sequencer #(BANKS * BANK_BITS + UNITS * UNIT_BITS, FETCH) sequencer (
    .clk(clk), .rst(rst), .start(start), .busy(busy), .done(done),
    .control({bank_controls, unit_controls})
  );

  // The host writes to every bank, and reads the first.
  wire [193:0] host_data;
  wire [194*BANKS-1:0] ports_a, ports_b, host_words;
  wire [194*UNITS-1:0] products;
  tate3_from_word host_in (host_wdata, host_data);
  tate3_to_word host_out (host_words[193:0], host_rdata);
  wire unused = |host_words;

  // Every unit sees every bank's ports A and B, and every bank sees every unit's product.
  genvar i;
  generate
    for (i = 0; i < BANKS; i = i + 1) begin : banks
      tate3_bank #(
        UNITS, WORDS, ADDRESS_BITS, FETCH, READ, COLLECT + CUTS, GATHER, WRITE, i == 0
      ) bank (
        .clk(clk), .rst(rst), .busy(busy), .control(bank_controls[BANK_BITS*i+:BANK_BITS]),
        .products(products), .port_a(ports_a[194*i+:194]), .port_b(ports_b[194*i+:194]),
        .host_we(host_we), .host_addr(host_addr), .host_data(host_data),
        .host_word(host_words[194*i+:194])
      );
    end
    for (i = 0; i < UNITS; i = i + 1) begin : units
      wire [UNIT_BITS-1:0] control;
      tate3_delay #(UNIT_BITS, FETCH + READ) wait_for_ports (
        clk, rst, unit_controls[UNIT_BITS*i+:UNIT_BITS], control
      );
      tate3_unit #(BANKS, COLLECT) unit (clk, rst, control, ports_a, ports_b, products[194*i+:194]);
    end
  endgenerate
endmodule
