// The sum of N words, by a balanced tree: node i adds nodes 2i and 2i+1.
module tate3_tree #(
  parameter N = 2
) (
  input  wire [194*N-1:0] words,
  output wire [193:0]     sum
);
  wire [193:0] node [1:2*N-1] /* verilator split_var */;

  genvar i;
  generate
    for (i = 0; i < N; i = i + 1) begin : leaves
      assign node[N+i] = words[194*i+:194];
    end
    for (i = 1; i < N; i = i + 1) begin : sums
      tate3_add add (.a(node[2*i]), .b(node[2*i+1]), .sum(node[i]));
    end
  endgenerate

  assign sum = node[1];
endmodule
