// Wiring: from {twos, ones} to the ports' word, with the trit of x^i in bits 2i+1 and 2i.
module tate3_to_word (
  input  wire [193:0] planes,
  output wire [193:0] word
);
  // A function, because Icarus Verilog is slow on 97 assignments to one vector.
  function [193:0] woven(input [193:0] bits);
    integer trit;
    for (trit = 0; trit < 97; trit = trit + 1) woven[2*trit+:2] = {bits[97+trit], bits[trit]};
  endfunction

  assign word = woven(planes);
endmodule
