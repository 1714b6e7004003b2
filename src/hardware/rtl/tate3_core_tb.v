// Runs the pairings of a file one after another, with no reset, and checks values and cycles.
// A row is ten words in hex: xP yP xQ yQ c0 c1 c2 c3 c4 c5. +vectors=FILE names another file.
module tate3_core_tb;
  localparam CYCLES = @cycles@;

  reg clk = 0, rst = 1, start = 0, host_we = 0;
  reg [2:0] host_addr = 0;
  reg [193:0] host_wdata = 0;
  wire [193:0] host_rdata;
  wire done;
  tate3_core core (clk, rst, start, done, host_we, host_addr, host_wdata, host_rdata);

  task tick;
    begin
      #1 clk = 1;
      #1 clk = 0;
    end
  endtask

  reg [8*1000-1:0] path;
  reg [193:0] word;
  integer file, words = 0, column, cycles, errors = 0;

  initial begin
    if (!$value$plusargs("vectors=%s", path)) path = "../tb/vectors.hex";
    file = $fopen(path, "r");
    tick;
    rst = 0;
    while ($fscanf(file, "%h", word) == 1) begin
      column = words % 10;
      words = words + 1;
      host_we = column < 4;
      if (!host_we) column = column - 4;
      host_addr = column[2:0];
      host_wdata = word;
      tick;
      if (!host_we && (host_rdata !== word || done !== 1)) begin
        $display("row %0d: c%0d is %h, not %h", (words + 9) / 10, column, host_rdata, word);
        errors = errors + 1;
      end
      if (host_we && column == 3) begin
        host_we = 0;
        start = 1;
        tick;
        start = 0;
        for (cycles = 0; done !== 1 && cycles < 2 * CYCLES; cycles = cycles + 1) tick;
        if (cycles != CYCLES) begin
          $display("row %0d: %0d cycles, not %0d", (words + 9) / 10, cycles, CYCLES);
          errors = errors + 1;
        end
      end
    end
    if (errors != 0 || words == 0 || words % 10 != 0) begin
      $display("FAIL: %0d errors in %0d words", errors, words);
      $stop;
    end
    $display("PASS: %0d pairings, %0d cycles each", words / 10, cycles);
    $finish;
  end
endmodule
