// Runs the products of a file one after another, with no reset, and checks values and clocks.
// A row is a, b and their product, in hex. +vectors=FILE names another file.
module tate3_multiplier_tb;
  localparam CLOCKS = @clocks@, WORDS = @words@, COLUMNS = 3 * WORDS;

  reg clk = 0, rst = 1, start = 0;
  reg [194*WORDS-1:0] a = 0, b = 0, next_a, next_b, expected;
  wire [194*WORDS-1:0] product;
  wire done;
  tate3_multiplier multiplier (
    .clk(clk), .rst(rst), .start(start), .a(a), .b(b), .done(done), .product(product)
  );

@reader@
  task tick;
    begin
      #1 clk = 1;
      #1 clk = 0;
    end
  endtask

  integer k, clocks;

  initial begin
    open_vectors;
    read_row;
    tick;
    rst = 0;
    while (has_row) begin
      for (k = 0; k < WORDS; k = k + 1) begin
        {next_a[194*k+:194], next_b[194*k+:194], expected[194*k+:194]} = {row[k], row[WORDS+k], row[2*WORDS+k]};
      end
      {a, b, start} = {next_a, next_b, 1'b1};
      tick;
      {a, b, start} = 0;
      for (clocks = 0; done !== 1 && clocks < 2 * CLOCKS; clocks = clocks + 1) tick;
      if (product !== expected || clocks != CLOCKS) begin
        $display("line %0d: %h in %0d clocks, not %h in %0d", line, product, clocks, expected, CLOCKS);
        errors = errors + 1;
      end
      read_row;
    end
    require_no_errors;
    $display("PASS: %0d products, %0d clocks each", rows, clocks);
    $finish;
  end
endmodule
