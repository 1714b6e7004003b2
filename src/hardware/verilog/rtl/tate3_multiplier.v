// A multiplier in F3[x]/(x^97 + x^16 + 2), with digit size @digit@ and method @method@.
// A word has the trit of x^i in bits 2i+1 and 2i.
module tate3_multiplier (
  input          clk, rst,  // synchronous, active high
  input          start,     // for one clock, with a and b
  input  [193:0] a, b,
  output reg     done,      // rises @clocks@ clocks later, and holds until the next start
  output [193:0] product
);
  localparam COUNT_BITS = $clog2(@clocks@ + 1);
  localparam [COUNT_BITS-1:0] CLOCKS = @clocks@;

  reg [COUNT_BITS-1:0] left;
  wire finish = left == 1;

  always @(posedge clk) begin
    if (rst) left <= 0;
    else if (start) left <= CLOCKS;
    else if (left != 0) left <= left - 1'b1;
    done <= !rst && !start && (done || finish);
  end

  wire [193:0] a_planes, b_planes, product_planes;
  tate3_from_word a_in (a, a_planes);
  tate3_from_word b_in (b, b_planes);
  tate3_lfsr lfsr (
    .clk(clk), .load(start), .step(1'b1), .finish(finish),
    .a_in(a_planes), .b_in(b_planes), .product(product_planes)
  );
  tate3_to_word product_out (product_planes, product);
endmodule
