// The sum of N words, by a balanced tree: node i adds nodes 2i and 2i+1.
module tate3_tree #(
  parameter N   = 2,
  parameter CUT = 0   // if 1, the sums of pairs of words have a register, and N must be even
) (
  input  wire             clk,
  input  wire             rst,
  input  wire [194*N-1:0] words,
  output wire [193:0]     sum
);
  wire         unused = clk | rst;
  wire [193:0] node [1:2*N-1] /* verilator split_var */;

  genvar i;
  generate
    for (i = 0; i < N; i = i + 1) begin : leaves
      assign node[N+i] = words[194*i+:194];
    end
    for (i = 1; i < N; i = i + 1) begin : sums
      wire [193:0] early;
      tate3_add add (.a(node[2*i]), .b(node[2*i+1]), .sum(early));
      tate3_delay #(.WIDTH(194), .CYCLES(2 * i >= N ? CUT : 0)) register (
        .clk(clk), .rst(rst), .early(early), .late(node[i])
      );
    end
  endgenerate

  assign sum = node[1];
endmodule
