// tate3 as a golden model, through DPI-C. The simulator must load libtate3_c.so; tate3/tate3.h is the
// contract. Each function returns 0 if it is done, and otherwise tate3_last_error says why not.
/* verilator lint_off TIMESCALEMOD */
package tate3_pkg;
  typedef bit [193:0] word_t;  // the coefficient of x^i is in bits 2i+1 and 2i
  typedef word_t fq6_t [6];    // on 1, s, r, rs, r^2, r^2 s

  import "DPI-C" function int tate3_pair(input word_t xp, yp, xq, yq, output fq6_t e);
  import "DPI-C" function int tate3_seeded_point(input longint unsigned seed, output word_t x, y);
  import "DPI-C" function int tate3_fq_mul(input word_t a, b, output word_t product);
  import "DPI-C" function int tate3_fq_cube(input word_t a, output word_t result);
  import "DPI-C" function int tate3_fq_cube_root(input word_t a, output word_t result);
  import "DPI-C" function int tate3_fq_inverse(input word_t a, output word_t result);
  import "DPI-C" function int tate3_fq6_mul(input fq6_t a, b, output fq6_t product);
  import "DPI-C" function string tate3_last_error();
endpackage
