module top (
  input clk, resetn,
  input [11:0] address,
  input [31:0] data,
  input awvalid, wvalid, arvalid,
  output [1:0] irq, awready, wready, bvalid, arready, rvalid,
  output [3:0] bresp, rresp,
  output [63:0] rdata
);
  tate3_axi by_name (
    .aclk(clk), .aresetn(resetn), .irq(irq[0]),
    .s_axi_awaddr(address), .s_axi_awprot(3'd0), .s_axi_awvalid(awvalid), .s_axi_awready(awready[0]),
    .s_axi_wdata(data), .s_axi_wstrb(4'hf), .s_axi_wvalid(wvalid), .s_axi_wready(wready[0]),
    .s_axi_bresp(bresp[1:0]), .s_axi_bvalid(bvalid[0]), .s_axi_bready(1'b1),
    .s_axi_araddr(address), .s_axi_arprot(3'd0), .s_axi_arvalid(arvalid), .s_axi_arready(arready[0]),
    .s_axi_rdata(rdata[31:0]), .s_axi_rresp(rresp[1:0]), .s_axi_rvalid(rvalid[0]), .s_axi_rready(1'b1)
  );
  tate3_axi by_place (
    clk, resetn, irq[1], address, 3'd0, awvalid, awready[1], data, 4'hf, wvalid, wready[1],
    bresp[3:2], bvalid[1], 1'b1, address, 3'd0, arvalid, arready[1], rdata[63:32], rresp[3:2], rvalid[1], 1'b1
  );
endmodule
