// One inverter. Unless it is a module, Yosys gives one to each flip-flop that it resets.
(* keep_hierarchy *)
module tate3_invert (
  input  wire a,
  output wire inverse
);
  assign inverse = !a;
endmodule
