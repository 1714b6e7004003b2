// N products in F3, two LUT4 each, on vectors {twos, ones}.
(* keep_hierarchy *)
module tate3_mul #(parameter N = 97) (
  input  wire [2*N-1:0] a, b,
  output wire [2*N-1:0] product
);
  wire [N-1:0] a1, a0, b1, b0;
  assign {a1, a0} = a;
  assign {b1, b0} = b;

  assign product = {(a1 & b0) | (a0 & b1), (a0 & b0) | (a1 & b1)};
endmodule
