#!/usr/bin/env bash
# The C library through its SystemVerilog package against known answers, and its header in C and C++.
# shellcheck source=../hardware/bench.sh
source "$(dirname "$0")/../hardware/bench.sh"
library=$build_dir/lib/libtate3_c.so
same "$(nm -D --defined-only "$library" | cut -d ' ' -f 3 | grep -cv '^tate3_' || true)" 0

tate3 vectors --memh --count 3 --seed 1 >vectors.hex
{ row fq.txt 20 && row fq6.txt 1 && row pairing.txt 9 && tate3 point random --seed 5; } | hex_rows >known.hex
binding=$source_dir/src/bindings/c
cat >both.cpp <<'CPP'
#include <tate3/tate3.h>
#include "Vdpi_tb__Dpi.h"
int square(uint32_t e[6][7]) { return tate3_fq6_mul(e, e, e) | tate3_fq6_mul(e[0], e[0], e[0]); }
CPP
verilate --binary -Wall --top-module dpi_tb "$binding/tate3_pkg.sv" "$source_dir/tests/bindings/dpi_tb.sv" \
  "$PWD/both.cpp" "$library" -CFLAGS "-I$binding/include" -LDFLAGS "-Wl,-rpath,$build_dir/lib"
holds "$(obj_dir/Vdpi_tb)" PASS

for standard in c89 c99 c11 c2x; do
  cc -std=$standard -pedantic-errors -Wno-long-long -Wall -Wextra -Werror -I"$binding/include" -fsyntax-only -x c - <<'C'
#include <tate3/tate3.h>
int square(uint32_t e[6][7]) { return tate3_fq6_mul(e, e, e); }
C
done
