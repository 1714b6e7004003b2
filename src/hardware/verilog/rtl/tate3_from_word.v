// Wiring: from the ports' word, with the trit of x^i in bits 2i+1 and 2i, to {twos, ones}.
module tate3_from_word (
  input  wire [193:0] word,
  output wire [193:0] planes
);
  // A function, because Icarus Verilog is slow on 97 assignments to one vector.
  function [193:0] parted(input [193:0] bits);
    integer trit;
    for (trit = 0; trit < 97; trit = trit + 1) begin
      parted[97+trit] = bits[2*trit+1];
      parted[trit]    = bits[2*trit];
    end
  endfunction

  assign planes = parted(word);
endmodule
