// Runs the pairings of a file one after another, with no reset, and checks values and cycles.
// A row is ten words in hex: xP yP xQ yQ c0 c1 c2 c3 c4 c5. +vectors=FILE names another file.
module tate3_core_tb;
  localparam CYCLES = @cycles@;

  reg clk = 0, rst = 0, start = 0, host_we = 0;
  reg [2:0] host_addr = 0;
  reg [193:0] host_wdata = 0;
  wire [193:0] host_rdata;
  wire done;
  tate3_core core (clk, rst, start, done, host_we, host_addr, host_wdata, host_rdata);

  // One rising edge. Each strobe lasts for one.
  task tick;
    begin
      #1 clk = 1;
      #1 {clk, rst, start, host_we} = 0;
    end
  endtask

  reg [8*1000-1:0] path;
  reg [193:0] word, written [0:3];
  integer file, words = 0, column, cycles, errors = 0;

  // Writes only what has changed: the core keeps its points.
  task write;
    begin
      {host_addr, host_wdata} = {column[2:0], word};
      host_we = words < 10 || word != written[column];
      written[column] = word;
      tick;
    end
  endtask

  // Half way, it tries to disturb the core.
  task run;
    begin
      start = 1;
      tick;
      for (cycles = 0; done !== 1 && cycles < 2 * CYCLES; cycles = cycles + 1) begin
        if (cycles == CYCLES / 2) {start, host_we, host_addr} = {2'b11, 3'd0};
        tick;
      end
      if (cycles != CYCLES) begin
        $display("row %0d: %0d cycles, not %0d", words / 10 + 1, cycles, CYCLES);
        errors = errors + 1;
      end
    end
  endtask

  task check;
    begin
      host_addr = column[2:0] - 3'd4;
      tick;
      if (host_rdata !== word || done !== 1) begin
        $display("row %0d: c%0d is %h, not %h", words / 10 + 1, host_addr, host_rdata, word);
        errors = errors + 1;
      end
    end
  endtask

  initial begin
    // A reset must also recover from a pairing that it cuts short.
    rst = 1;
    tick;
    start = 1;
    repeat (100) tick;
    rst = 1;
    tick;

    if (!$value$plusargs("vectors=%s", path)) path = "../tb/vectors.hex";
    file = $fopen(path, "r");
    while ($fscanf(file, "%h", word) == 1) begin
      column = words % 10;
      if (column == 4) run;
      if (column < 4) write;
      else check;
      words = words + 1;
    end
    if (errors != 0 || words == 0 || words % 10 != 0) begin
      $display("FAIL: %0d errors in %0d words", errors, words);
      $stop;
    end
    $display("PASS: %0d pairings, %0d cycles each", words / 10, cycles);
    $finish;
  end
endmodule
