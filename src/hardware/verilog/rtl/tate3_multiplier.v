// A multiplier in Fq = F3[x]/(x^97 + x^16 + 2), or with six words in Fq6, where the word on 1 is lowest.
// Written by: @command@
//
// A word has the trit of x^i in bits 2i+1 and 2i.
module tate3_multiplier (
  input  wire clk, rst,  // synchronous, active high
  input  wire start,     // for one clock, with a and b
  input  wire [194*@words@-1:0] a, b,
  output reg  done,      // rises @clocks@ clocks later, and holds until the next start
  output wire [194*@words@-1:0] product
);
  localparam WORDS = @words@, COUNT_BITS = $clog2(@clocks@ + 1);
  localparam [COUNT_BITS-1:0] CLOCKS = @clocks@;

  // `finish` has a register, as it must reach every bit of the product.
  reg [COUNT_BITS-1:0] left;
  reg finish;
  wire [COUNT_BITS-1:0] next = rst ? 0 : start ? CLOCKS : left == 0 ? left : left - 1'b1;
  always @(posedge clk) begin
    left <= next;
    finish <= next == 1;
    done <= !rst && !start && (done || finish);
  end

  wire [194*WORDS-1:0] a_planes, b_planes, product_planes;
  genvar i;
  generate
    for (i = 0; i < WORDS; i = i + 1) begin : words
      tate3_from_word a_word (a[194*i+:194], a_planes[194*i+:194]);
      tate3_from_word b_word (b[194*i+:194], b_planes[194*i+:194]);
      tate3_to_word product_word (product_planes[194*i+:194], product[194*i+:194]);
    end
  endgenerate
  tate3_@engine@ engine (
    .clk(clk), .load(start), .step(1'b1), .finish(finish),
    .a_in(a_planes), .b_in(b_planes), .product(product_planes)
  );
endmodule
