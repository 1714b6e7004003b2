// A bank of the memory, with the output stage that writes it. Its controls come straight from the
// microcode. While the core idles, the host has the output stage, and the first's port C.
module tate3_bank #(
  parameter UNITS = 1, WORDS = 32, ADDRESS_BITS = 5,
  parameter FETCH = 0, READ = 0, THROUGH_UNIT = 0, GATHER = 0, WRITE = 0,
  parameter [0:0] FIRST = 1
) (
  input  wire clk, rst, busy,
  input  wire [4*ADDRESS_BITS+2*UNITS+5:0] control,
  input  wire [194*UNITS-1:0] products,
  output wire [193:0] port_a, port_b,
  input  wire host_we,
  input  wire [2:0] host_addr,
  input  wire [193:0] host_data,
  output wire [193:0] host_word
);
  localparam A = ADDRESS_BITS, TO_OUTPUT = FETCH + READ + THROUGH_UNIT;
  localparam [A-1:0] RESULTS = @result_address@;
  wire [A-1:0] host_address = {{A-3{1'b0}}, host_addr};

  wire [2*A-1:0] early_ab;
  wire [A-1:0] early_c, early_write, read_a, read_b, read_c, summed_write, write;
  wire [2*UNITS+5:0] early_output, output_control;
  wire summed_we, we;
  assign {early_ab, early_c, early_write, early_output} = control;
  tate3_delay #(2 * A, FETCH) for_ab (clk, 1'b0, early_ab, {read_a, read_b});
  tate3_delay #(A, FETCH + THROUGH_UNIT) for_c (clk, 1'b0, early_c, read_c);
  tate3_delay #(2 * UNITS + 6, TO_OUTPUT) for_output (clk, rst, early_output, output_control);
  tate3_delay #(A, TO_OUTPUT + GATHER) for_sum (clk, 1'b0, early_write, summed_write);
  tate3_delay #(1, GATHER) for_we (clk, rst, output_control[2*UNITS+5], summed_we);
  tate3_delay #(A + 1, WRITE) for_write (
    clk, 1'b0, {summed_we ? summed_write : host_address, summed_we || host_we && !busy}, {write, we}
  );

  wire [193:0] sum, word_a, word_b, port_c;
  tate3_memory #(WORDS, A) memory (
    .clk(clk), .we(we), .write(write), .data(sum),
    .read_a(read_a), .read_b(read_b), .read_c(busy || !FIRST ? read_c : RESULTS | host_address),
    .port_a(word_a), .port_b(word_b), .port_c(host_word)
  );
  tate3_delay #(3 * 194, READ) ports (
    clk, 1'b0, {word_a, word_b, host_word}, {port_a, port_b, port_c}
  );
  tate3_output #(UNITS, GATHER, WRITE) output_stage (
    clk, rst, output_control, port_c, products, host_data, sum
  );
endmodule
