// The handshake rules of AXI4-Lite, for `make formal`, which proves that no output here is ever 1.
//
// Nothing is assumed of the master, whose signals are this module's inputs, but that it starts with
// a reset. Nothing is assumed of the core either: the module at the end takes its place.
// What an answer holds is for the bench to check.
module tate3_axi_rules (
  input  wire        aclk,
  input  wire        no_reset,
  input  wire [11:0] awaddr,
  input  wire [2:0]  awprot,
  input  wire        awvalid,
  input  wire [31:0] wdata,
  input  wire [3:0]  wstrb,
  input  wire        wvalid,
  input  wire        bready,
  input  wire [11:0] araddr,
  input  wire [2:0]  arprot,
  input  wire        arvalid,
  input  wire        rready,

  output wire        write_answer_without_request,  // so also one too early, or one too many
  output wire        read_answer_without_request,
  output wire        write_answer_changes,
  output wire        read_answer_changes,
  output wire        write_answer_is_late,          // so also one that never comes
  output wire        read_answer_is_late,
  output wire        request_is_not_taken,
  output wire        too_many_requests_to_count,
  output wire        answer_during_reset
);
  // The most clocks from a whole request, or from the answer before it, to its answer.
  localparam [2:0] WRITE_CLOCKS = 3'd1, READ_CLOCKS = 3'd5;

  reg  running = 1'b0;
  wire aresetn = running && no_reset;
  always @(posedge aclk) running <= 1'b1;

  wire        awready, wready, bvalid, arready, rvalid;
  wire [1:0]  bresp, rresp;
  wire [31:0] rdata;
  tate3_axi slave (
    .aclk(aclk), .aresetn(aresetn), .irq(),
    .s_axi_awaddr(awaddr), .s_axi_awprot(awprot), .s_axi_awvalid(awvalid), .s_axi_awready(awready),
    .s_axi_wdata(wdata), .s_axi_wstrb(wstrb), .s_axi_wvalid(wvalid), .s_axi_wready(wready),
    .s_axi_bresp(bresp), .s_axi_bvalid(bvalid), .s_axi_bready(bready),
    .s_axi_araddr(araddr), .s_axi_arprot(arprot), .s_axi_arvalid(arvalid), .s_axi_arready(arready),
    .s_axi_rdata(rdata), .s_axi_rresp(rresp), .s_axi_rvalid(rvalid), .s_axi_rready(rready)
  );

  // What the slave has taken and not yet answered, and for how long it has owed an answer.
  reg  [1:0] write_addresses, write_data, read_addresses;
  reg  [2:0] write_delay, read_delay;
  wire       owes_write = write_addresses != 2'd0 && write_data != 2'd0;
  wire       owes_read  = read_addresses != 2'd0;

  always @(posedge aclk) begin : count
    if (!aresetn) begin
      write_addresses <= 2'd0;
      write_data      <= 2'd0;
      read_addresses  <= 2'd0;
      write_delay     <= 3'd0;
      read_delay      <= 3'd0;
    end else begin
      write_addresses <= write_addresses + (awvalid && awready) - (bvalid && bready);
      write_data      <= write_data + (wvalid && wready) - (bvalid && bready);
      read_addresses  <= read_addresses + (arvalid && arready) - (rvalid && rready);
      write_delay     <= owes_write && !bvalid ? write_delay + 3'd1 : 3'd0;
      read_delay      <= owes_read && !rvalid ? read_delay + 3'd1 : 3'd0;
    end
  end

  // An answer that was offered in the last clock, and not taken.
  reg        write_stalled, read_stalled;
  reg [1:0]  last_bresp, last_rresp;
  reg [31:0] last_rdata;

  always @(posedge aclk) begin : remember
    write_stalled <= bvalid && !bready;
    read_stalled  <= rvalid && !rready;
    last_bresp    <= bresp;
    last_rresp    <= rresp;
    last_rdata    <= rdata;
  end

  assign write_answer_without_request = bvalid && !owes_write;
  assign read_answer_without_request  = rvalid && !owes_read;
  assign write_answer_changes = aresetn && write_stalled && !(bvalid && bresp == last_bresp);
  assign read_answer_changes =
    aresetn && read_stalled && !(rvalid && rresp == last_rresp && rdata == last_rdata);
  assign write_answer_is_late = aresetn && write_delay > WRITE_CLOCKS;
  assign read_answer_is_late  = aresetn && read_delay > READ_CLOCKS;
  // A channel that has nothing under way is ready, whatever the others do.
  assign request_is_not_taken = aresetn && ((write_addresses == 2'd0 && !awready) ||
    (write_data == 2'd0 && !wready) || (read_addresses == 2'd0 && !arready));
  assign too_many_requests_to_count = aresetn && (&write_addresses || &write_data || &read_addresses);
  assign answer_during_reset = !aresetn && (bvalid || rvalid);
endmodule

// A core that may do anything, in any clock.
module tate3_core (
  input  wire         clk,
  input  wire         rst,
  input  wire         start,
  output wire         done,
  input  wire         host_we,
  input  wire [2:0]   host_addr,
  input  wire [193:0] host_wdata,
  output wire [193:0] host_rdata
);
  assign done       = $anyseq;
  assign host_rdata = $anyseq;
endmodule
