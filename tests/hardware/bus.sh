#!/usr/bin/env bash
# The bus: its own bench, and then the generated C driver beside a master that does all that it may.
# shellcheck source=bench.sh
source "$(dirname "$0")/bench.sh"

tate3 hw verilog --digit 13 --algorithm eta-t --product merged --pipeline 2 --bus axi4-lite --rom case -o .
known_pairings 3 >known.hex
make -s lint
holds "$(simulate verilator known.hex)" 'PASS: 3 pairings'

cc -std=c99 -pedantic -Wall -Wextra -Wconversion -Werror -fsyntax-only -x c - <<<'#include "tate3_axi.h"'
verilator --cc --exe --build -fno-inline -fno-expand --top-module tate3_axi -f tate3_axi.f -CFLAGS "-std=c++20 -I$PWD" \
  "$source_dir/tests/hardware/bus_master.cpp" -MAKEFLAGS '-s OPT_FAST=-O0 OPT_GLOBAL=-O0 VM_PARALLEL_BUILDS=0' >/dev/null
same "$(obj_dir/Vtate3_axi +verilator+rand+reset+2 +verilator+seed+1 <known.hex)" '3 rows are right.'
