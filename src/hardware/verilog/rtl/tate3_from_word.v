// Wiring: from the ports' word, with the trit of x^i in bits 2i+1 and 2i, to {twos, ones}.
module tate3_from_word (
  input  [193:0] word,
  output [193:0] planes
);
  genvar i;
  generate
    for (i = 0; i < 97; i = i + 1) begin : trit
      assign {planes[97+i], planes[i]} = word[2*i+:2];
    end
  endgenerate
endmodule
