// The core as an AXI4-Lite slave. README.md has the map of its registers.
//
// Each channel has a register of its own, so addresses and data may come in any order, and no channel
// waits for another to be taken. Every access is answered; one that is refused changes nothing.
module tate3_axi (
  input  wire        aclk, aresetn,
  output reg         irq,
  input  wire [11:0] s_axi_awaddr,
  input  wire [2:0]  s_axi_awprot,
  input  wire        s_axi_awvalid,
  output wire        s_axi_awready,
  input  wire [31:0] s_axi_wdata,
  input  wire [3:0]  s_axi_wstrb,
  input  wire        s_axi_wvalid,
  output wire        s_axi_wready,
  output wire [1:0]  s_axi_bresp,
  output wire        s_axi_bvalid,
  input  wire        s_axi_bready,
  input  wire [11:0] s_axi_araddr,
  input  wire [2:0]  s_axi_arprot,
  input  wire        s_axi_arvalid,
  output wire        s_axi_arready,
  output reg  [31:0] s_axi_rdata,
  output wire [1:0]  s_axi_rresp,
  output wire        s_axi_rvalid,
  input  wire        s_axi_rready
);
  localparam [11:0]@map@;
  wire unused = |{s_axi_awaddr[1:0], s_axi_awprot, s_axi_araddr[1:0], s_axi_arprot};

  reg start, host_we, busy, done, enabled, pending, mark;
  reg [7:0] ticket;
  reg [2:0] host_addr;
  reg [193:0] word, result;
  wire [193:0] host_rdata;
  wire core_done;
  wire rst;
  tate3_invert reset (aresetn, rst);
  tate3_core core (aclk, rst, start, core_done, host_we, host_addr, word, host_rdata);

  reg has_address, has_data, b_valid, b_refused;
  reg to_start, to_enable, to_pending, to_ticket, to_mark, to_point;
  reg [4:0] place;  // among the points: the word, and its piece
  reg [31:0] data;
  reg [3:0] strobes;
  assign {s_axi_awready, s_axi_wready} = {!has_address, !has_data};
  assign {s_axi_bvalid, s_axi_bresp} = {b_valid && aresetn, b_refused, 1'b0};
  wire [11:0] awaddr = {s_axi_awaddr[11:2], 2'b00};
  wire writes = has_address && has_data && !b_valid;
  wire sets = writes && strobes[0] && data[0];
  wire starts = sets && to_start && !busy;
  wire fills = writes && to_point && !busy;
  wire commits = fills && place[2:0] == 6 && strobes != 0;
  wire ends = busy && core_done && !start;

  // A read takes three clocks: the address, the memory, and a register behind it.
  reg has_read, r_valid, r_refused, from_result;
  reg [11:0] araddr;
  reg [2:0] reading;
  assign s_axi_arready = !has_read;
  assign {s_axi_rvalid, s_axi_rresp} = {r_valid && aresetn, r_refused, 1'b0};
  wire reads = has_read && reading == 0 && !r_valid && !writes;
  wire [255:0] pieces = {62'd0, result};

  integer i;
  always @(posedge aclk) begin
    if (!has_address) begin
      {to_start, to_enable, to_pending} <= {awaddr == START, awaddr == IRQ_ENABLE, awaddr == IRQ_PENDING};
      {to_ticket, to_mark} <= {awaddr == TICKET, awaddr == MARK};
      {to_point, place} <= {awaddr[11:7] == POINTS[11:7], awaddr[6:2]};
    end
    if (!has_data) {data, strobes} <= {s_axi_wdata, s_axi_wstrb};
    if (writes) b_refused <= to_start || to_point ? busy : !to_enable && !to_pending && !to_ticket && !to_mark;
    for (i = 0; i < 194; i = i + 1) begin
      if (fills && place[2:0] == i[7:5] && strobes[i[4:3]]) word[i] <= data[i[4:0]];
    end
    host_addr <= writes ? {1'b0, place[4:3]} : araddr[7:5];

    result <= host_rdata;
    if (!has_read) araddr <= {s_axi_araddr[11:2], 2'b00};
    if (reads) from_result <= done && araddr[11:8] == RESULTS[11:8] && araddr[7:6] != 3;
    if (reading[2]) begin
      r_refused <= 0;
      if (from_result) s_axi_rdata <= pieces[{araddr[4:2], 5'd0}+:32];
      else case (araddr)
        START:       s_axi_rdata <= 0;
        STATUS:      s_axi_rdata <= {30'd0, busy, done};
        IRQ_ENABLE:  s_axi_rdata <= {31'd0, enabled};
        IRQ_PENDING: s_axi_rdata <= {31'd0, pending};
        ID:          s_axi_rdata <= 32'h@id@;
        CYCLES:      s_axi_rdata <= @cycles@;
        TICKET:      s_axi_rdata <= {24'd0, ticket};
        MARK:        s_axi_rdata <= {31'd0, mark};
        default:     {s_axi_rdata, r_refused} <= 1;
      endcase
    end

    has_address <= has_address ? !writes : s_axi_awvalid;
    has_data <= has_data ? !writes : s_axi_wvalid;
    b_valid <= b_valid ? !s_axi_bready : writes;
    has_read <= has_read ? !reading[2] : s_axi_arvalid;
    reading <= {reading[1:0], reads};
    r_valid <= r_valid ? !s_axi_rready : reading[2];
    {start, host_we} <= {starts, commits};
    if (starts || ends) {busy, done, pending} <= {starts, ends, ends};
    else if (sets && to_pending) pending <= 0;
    if (writes && to_enable && strobes[0]) enabled <= data[0];
    if (writes && to_ticket && strobes[0]) ticket <= data[7:0];
    if (writes && to_mark && strobes[0]) mark <= data[0];
    irq <= enabled && pending;

    if (!aresetn) begin
      {has_address, has_data, b_valid, has_read, reading, r_valid} <= 0;
      {start, host_we, busy, done, enabled, pending, irq, ticket, mark} <= 0;
    end
  end
endmodule
