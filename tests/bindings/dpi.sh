#!/usr/bin/env bash
# The C library through its SystemVerilog package: against known answers, and as a generated core's judge.
# shellcheck source=../hardware/bench.sh
source "$(dirname "$0")/../hardware/bench.sh"
library=$build_dir/lib/libtate3_c.so
same "$(nm -D --defined-only "$library" | cut -d ' ' -f 3 | grep -cv '^tate3_' || true)" 0

tate3 hw verilog --digit 7 --algorithm eta-t --product merged --pipeline 2 -o .
tate3 vectors --memh --count 3 --seed 1 >vectors.hex
{ row fq.txt 20 && row fq6.txt 1 && row pairing.txt 9 && tate3 point random --seed 5; } | hex_rows >known.hex
verilator --binary -Wall -fno-inline -fno-expand --top-module dpi_tb "$source_dir/src/bindings/c/tate3_pkg.sv" \
  "$source_dir/tests/bindings/dpi_tb.sv" -f tate3_core.f "$library" -LDFLAGS "-Wl,-rpath,$build_dir/lib" \
  -MAKEFLAGS '-s OPT_FAST=-O0 OPT_GLOBAL=-O0 VM_PARALLEL_BUILDS=0' >/dev/null
holds "$(obj_dir/Vdpi_tb)" PASS
