module top (input clk, rst, rx, output [1:0] tx);
  tate3_uart #(.CLOCK_HZ(50000000), .BAUD(115200)) by_name (.clk(clk), .rst(rst), .rx(rx), .tx(tx[0]));
  tate3_uart #(12000000, 1000000) by_place (clk, rst, rx, tx[1]);
endmodule
