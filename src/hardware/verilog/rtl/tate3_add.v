// N sums in F3, two LUT4 each. A vector of trits is {twos, ones}: its upper half marks the trits
// that are 2, and its lower half those that are 1. Swapping the halves negates it.
(* keep_hierarchy *)
module tate3_add #(parameter N = 97) (
  input  wire [2*N-1:0] a, b,
  output wire [2*N-1:0] sum
);
  wire [N-1:0] a1, a0, b1, b0;
  assign {a1, a0} = a;
  assign {b1, b0} = b;

  wire [N-1:0] t = (a0 | b1) ^ (a1 | b0);
  assign sum = {(a0 | b0) ^ t, (a1 | b1) ^ t};
endmodule
