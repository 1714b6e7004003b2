// N products in F3, two LUT4 each, on vectors {twos, ones}.
(* keep_hierarchy *)
module tate3_mul #(parameter N = 97) (
  input      [2*N-1:0] a, b,
  output reg [2*N-1:0] product
);
  reg [N-1:0] a1, a0, b1, b0;

  always @* begin
    {a1, a0} = a;
    {b1, b0} = b;
    product = {(a1 & b0) | (a0 & b1), (a0 & b0) | (a1 & b1)};
  end
endmodule
