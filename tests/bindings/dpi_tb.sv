module dpi_tb;
  import tate3_pkg::*;

  function automatic void require(bit holds, string claim);
    if (!holds) $fatal(1, "Not true: %s (%s)", claim, tate3_last_error());
  endfunction

  function automatic void refused(int status, string cause);
    require(status != 0 && tate3_last_error() == cause, cause);
  endfunction

  // A row each of fq.txt (7 words), fq6.txt (30) and pairing.txt (10), and a seeded point.
  word_t known [49], vectors [30], w [4], unused;
  fq6_t a, b, e;
  int k, status;

  initial begin
    $readmemh("known.hex", known);
    status = tate3_fq_mul(known[0], known[1], w[0]) | tate3_fq_cube(known[0], w[1]);
    status |= tate3_fq_cube_root(known[0], w[2]) | tate3_fq_inverse(known[0], w[3]);
    for (k = 0; k < $size(w); k++) require(status == 0 && w[k] == known[3+k], "the operations in Fq");
    for (k = 0; k < $size(a); k++) {a[k], b[k]} = {known[7+k], known[13+k]};
    status = tate3_fq6_mul(a, b, e);
    for (k = 0; k < $size(e); k++) require(status == 0 && e[k] == known[19+k], "the product in Fq6");
    status = tate3_pair(known[37], known[38], known[39], known[40], e);
    for (k = 0; k < $size(e); k++) require(status == 0 && e[k] == known[41+k], "the pairing");
    status = tate3_seeded_point(5, w[0], w[1]);
    require(status == 0 && w[0] == known[47] && w[1] == known[48], "the seeded point");

    $readmemh("vectors.hex", vectors);
    status = tate3_pair(vectors[20], vectors[21], vectors[22], vectors[23], e);
    for (k = 0; k < $size(e); k++) require(status == 0 && e[k] == vectors[24+k], "a row of vectors --memh");

    refused(tate3_fq_mul(1, 3, unused), "b: the word holds the bit pair 11, which is not a trit");
    refused(tate3_fq_inverse(0, unused), "0 has no inverse");
    refused(tate3_pair(w[0], w[1], w[1], w[0], e), "Q: the point is not on the curve");
    refused(tate3_pair(0, 1, w[0], w[1], e), "P: the point is not in the subgroup");

    {w[2], e[5]} = {194'd5, 194'd6};
    refused(tate3_fq_inverse(0, w[2]), "0 has no inverse");
    refused(tate3_fq_cube(3, w[2]), "a: the word holds the bit pair 11, which is not a trit");
    refused(tate3_pair(0, 0, 0, 0, e), "P: the point is not on the curve");
    require(w[2] == 0 && e[5] == 0 && e[0] == 0, "a failure leaves 0");
    w[2] = known[0];
    require(tate3_fq_cube(w[2], w[2]) == 0, "it is done");
    require(w[2] == known[4], "a result may take an argument's place");
    $display("PASS");
    $finish;
  end
endmodule
