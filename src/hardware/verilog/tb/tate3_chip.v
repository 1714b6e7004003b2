// The unpacked bitstream as the emulator sees it, with nobody at the button.
module tate3_chip (
  input  wire clk,
  input  wire rx,
  output wire tx
);
  tate3_unpacked chip (.oscillator(clk), .rx(rx), .tx(tx)@idle_ports@);
endmodule
