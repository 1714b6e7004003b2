module top (
  input clk, rst, start, we,
  input [2:0] address,
  input [193:0] a, b,
  output [1:0] done,
  output [2*194-1:0] results
);
`ifdef CORE
  wire unused = |b;
  tate3_core by_name (
    .clk(clk), .rst(rst), .start(start), .done(done[0]),
    .host_we(we), .host_addr(address), .host_wdata(a), .host_rdata(results[193:0])
  );
  tate3_core by_place (clk, rst, start, done[1], we, address, a, results[387:194]);
`else
  wire unused = |{we, address};
  tate3_multiplier by_name (
    .clk(clk), .rst(rst), .start(start), .a(a), .b(b), .done(done[0]), .product(results[193:0])
  );
  tate3_multiplier by_place (clk, rst, start, a, b, done[1], results[387:194]);
`endif
endmodule
