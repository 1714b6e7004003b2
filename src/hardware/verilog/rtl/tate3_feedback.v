// What an output stage carries into its sum: five ways in two LUT4 a bit. For the last two ways, the
// first LUT is a constant that steers the second.
(* keep_hierarchy *)
module tate3_feedback (
  input  wire         plain,
  input  wire [1:0]   way,  // if plain: 0, the total, unused, the root; if not: the host's, unused, the cube
  input  wire [193:0] total, rooted, cubed, host,
  output wire [193:0] carried
);
  (* keep *) wire [193:0] first;
  assign first = way[0] ? (way[1] ? rooted : total) : {194{way[1]}};
  assign carried = plain ? first : first & cubed | ~first & host;
endmodule
