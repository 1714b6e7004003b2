// The fully parallel multiplier in Fq6: adders, @products@ multipliers in Fq at once, and adders.
module tate3_fq6 (
  input  wire             clk,
  input  wire             load, step, finish,
  input  wire [194*6-1:0] a_in, b_in,
  output wire [194*6-1:0] product
);
  localparam N = @products@;

  wire [97*N-1:0] a1, a0, b1, b0;
  wire [194*N-1:0] products;
  wire [97*6-1:0] c1, c0;
  tate3_fq6_inputs of_a (@a_words@ {a1, a0}
  );
  tate3_fq6_inputs of_b (@b_words@ {b1, b0}
  );
  tate3_fq6_outputs outputs (@product_words@ {c1, c0}
  );

  genvar i;
  generate
    for (i = 0; i < N; i = i + 1) begin : multipliers
      tate3_@circuit@ multiplier (
        .clk(clk), .load(load), .step(step), .finish(finish),
        .a_in({a1[97*i+:97], a0[97*i+:97]}), .b_in({b1[97*i+:97], b0[97*i+:97]}),
        .product(products[194*i+:194])
      );
    end
    for (i = 0; i < 6; i = i + 1) begin : coordinates
      assign product[194*i+:194] = {c1[97*i+:97], c0[97*i+:97]};
    end
  endgenerate
endmodule
