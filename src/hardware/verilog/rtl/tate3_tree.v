// The sum of N words, by a balanced tree: node i adds nodes 2i and 2i+1.
module tate3_tree #(parameter N = 2) (
  input  [194*N-1:0] words,
  output [193:0]     sum
);
  genvar i;
  generate
    for (i = 1; i < 2 * N; i = i + 1) begin : node
      wire [193:0] value;
      if (i < N) begin : inner
        tate3_add add (node[2*i].value, node[2*i+1].value, value);
      end else begin : leaf
        assign value = words[194*(i-N)+:194];
      end
    end
  endgenerate
  assign sum = node[1].value;
endmodule
