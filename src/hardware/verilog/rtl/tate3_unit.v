// One unit: while the LFSR works on a product, the accumulators form the next one's operands, and
// the last one is offered, signed, to the output stage.
module tate3_unit (
  input          clk, rst,
  input  [8:0]   control,
  input  [193:0] port_a, port_b,
  output [193:0] term
);
  wire [1:0] take_a, take_b, give;
  wire load, step, finish;
  assign {take_a, take_b, load, step, finish, give} = control;

  wire [193:0] a, b, product;
  tate3_accumulator input_a (clk, rst || load, take_a, port_a, a);
  tate3_accumulator input_b (clk, rst || load, take_b, port_b, b);
  tate3_lfsr lfsr (
    .clk(clk), .load(load), .step(step), .finish(finish), .a_in(a), .b_in(b), .product(product)
  );
  tate3_scale scale (give, product, term);
endmodule
