// The input, CYCLES clocks later. With 0 it is a wire.
module tate3_delay #(parameter WIDTH = 1, CYCLES = 1) (
  input  wire             clk, rst,
  input  wire [WIDTH-1:0] early,
  output wire [WIDTH-1:0] late
);
  generate
    if (CYCLES == 0) begin : none
      wire unused = clk | rst;
      assign late = early;
    end else begin : some
      reg  [WIDTH*CYCLES-1:0] line;
      wire [WIDTH*CYCLES-1:0] shifted;
      assign {late, shifted} = {line, early};
      always @(posedge clk) line <= rst ? {WIDTH*CYCLES{1'b0}} : shifted;
    end
  endgenerate
endmodule
