// One unit: while the LFSR works on a product, the accumulators form the next one's operands, and
// the last one is offered to the output stages.
module tate3_unit #(parameter BANKS = 1, COLLECT = 0) (
  input  wire                 clk, rst,
  input  wire [4*BANKS+2:0]   control,
  input  wire [194*BANKS-1:0] ports_a, ports_b,
  output wire [193:0]         product
);
  wire [2*BANKS-1:0] take_a, take_b;
  wire load, step, finish;
  assign {take_a, take_b} = control[4*BANKS+2:3];
  tate3_delay #(3, COLLECT) wait_for_sums (clk, 1'b0, control[2:0], {load, step, finish});

  wire [193:0] a, b;
  tate3_accumulator #(BANKS, COLLECT) input_a (clk, rst, load, take_a, ports_a, a);
  tate3_accumulator #(BANKS, COLLECT) input_b (clk, rst, load, take_b, ports_b, b);
  tate3_lfsr lfsr (
    .clk(clk), .load(load), .step(step), .finish(finish), .a_in(a), .b_in(b), .product(product)
  );
endmodule
