#!/usr/bin/env bash
# hosts.sh TATE3 RELEASE: the release's C program, its DPI bench and its firmware still run.
# shellcheck source=../hardware/bench.sh
source "$(dirname "$0")/../hardware/bench.sh"
release=$source_dir/tests/released/$2
binding=$source_dir/src/bindings/c
link="-L$build_dir/lib -Wl,-rpath,$build_dir/lib -ltate3_c"

read -ra flags <<<"$link"
cc -std=c99 -pedantic-errors -Wall -Wextra -Werror -I"$binding/include" "$release/program.c" "${flags[@]}" -o program
./program

verilate --binary --top-module bench "$binding/tate3_pkg.sv" "$release/bench.sv" -LDFLAGS "$link"
holds "$(obj_dir/Vbench)" PASS

tate3 hw verilog --digit 7 --algorithm eta-t --product merged --bus axi4-lite -o .
verilate --top-module top "$release"/{top.v,firmware.cpp} -f tate3_axi.f -CFLAGS "-std=c++20 -I$PWD"
known_pairings 1 | registers | obj_dir/Vtop
