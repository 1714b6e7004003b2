// Wiring: from {twos, ones} to the ports' word, with the trit of x^i in bits 2i+1 and 2i.
module tate3_to_word (
  input  [193:0] planes,
  output [193:0] word
);
  genvar i;
  generate
    for (i = 0; i < 97; i = i + 1) begin : trit
      assign word[2*i+:2] = {planes[97+i], planes[i]};
    end
  endgenerate
endmodule
