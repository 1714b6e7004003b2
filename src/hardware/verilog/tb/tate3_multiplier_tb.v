// Runs the products of a file one after another, with no reset, and checks values and clocks.
// A row is three words in hex: a, b and their product. +vectors=FILE names another file.
module tate3_multiplier_tb;
  localparam CLOCKS = @clocks@;

  reg clk = 0, rst = 1, start = 0;
  reg [193:0] a = 0, b = 0;
  wire [193:0] product;
  wire done;
  tate3_multiplier multiplier (clk, rst, start, a, b, done, product);

  task tick;
    begin
      #1 clk = 1;
      #1 clk = 0;
    end
  endtask

  reg [8*1000-1:0] path;
  reg [193:0] row_a, row_b, expected;
  integer file, rows = 0, clocks, errors = 0;

  initial begin
    if (!$value$plusargs("vectors=%s", path)) path = "../tb/vectors.hex";
    file = $fopen(path, "r");
    tick;
    rst = 0;
    while ($fscanf(file, "%h %h %h", row_a, row_b, expected) == 3) begin
      rows = rows + 1;
      {a, b, start} = {row_a, row_b, 1'b1};
      tick;
      start = 0;
      for (clocks = 0; done !== 1 && clocks < 2 * CLOCKS; clocks = clocks + 1) tick;
      if (product !== expected || clocks != CLOCKS) begin
        $display("row %0d: %h in %0d clocks, not %h in %0d", rows, product, clocks, expected, CLOCKS);
        errors = errors + 1;
      end
    end
    if (errors != 0 || rows == 0) begin
      $display("FAIL: %0d errors in %0d rows", errors, rows);
      $stop;
    end
    $display("PASS: %0d products, %0d clocks each", rows, clocks);
    $finish;
  end
endmodule
