/* verilator lint_off TIMESCALEMOD */
// One inverter. Unless it is a module, Yosys gives one to each flip-flop that it resets.
`ifdef LUT4_FABRIC (* keep_hierarchy = "yes" *) `endif
module old_invert (
  input  wire a,
  output wire inverse
);
  assign inverse = !a;
endmodule
