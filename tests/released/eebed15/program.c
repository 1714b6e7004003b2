/* A program against the C library of commit eebed15. */
#include <string.h>
#include <tate3/tate3.h>

int main(void) {
  static const uint32_t zero[7] = {0}, x[7] = {4}, one[6][7] = {{1}};
  uint32_t a[7], b[7], e[6][7], f[6][7];
  int (*const unary[])(const uint32_t*, uint32_t*) = {tate3_fq_cube, tate3_fq_cube_root};
  int (*const multiply)(const uint32_t(*)[7], const uint32_t(*)[7], uint32_t(*)[7]) = tate3_fq6_mul;
  if (unary[0](x, a) || a[0] != 64 || unary[1](a, a) || a[0] != 4) return 1;
  if (tate3_fq_inverse(x, a) || tate3_fq_mul(a, x, a) || memcmp(a, one[0], sizeof a)) return 2;
  if (tate3_seeded_point(1ULL, a, b) || tate3_pair(a, b, a, b, e)) return 3;
  if (tate3_fq6_mul((const uint32_t(*)[7])e, one, f) || memcmp(e, f, sizeof e)) return 4;
  if (multiply(one, one, f) || f[0][0] != 1) return 5;
  return tate3_fq_inverse(zero, a) == 0 || strlen(tate3_last_error()) == 0;
}
