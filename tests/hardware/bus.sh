#!/usr/bin/env bash
# The bus: its own bench, and then the generated C driver beside a master that does all that it may.
# shellcheck source=bench.sh
source "$(dirname "$0")/bench.sh"

tate3 hw verilog --digit 13 --algorithm eta-t --product merged --pipeline 2 --bus axi4-lite --rom case -o .
known_pairings 3 >known.hex
make -s lint
holds "$(simulate verilator known.hex)" 'PASS: 3 pairings'

for language in 'c -std=c89' 'c -std=c11' 'c++ -std=c++11'; do
  read -ra flags <<<"$language"
  cc -x "${flags[@]}" -Dinline=__inline__ -pedantic-errors -Wall -Wextra -Wconversion -Werror -I. \
    "$source_dir/tests/hardware/firmware.c" -o firmware
  ./firmware
done
verilate --top-module tate3_axi -f tate3_axi.f -CFLAGS "-std=c++20 -I$PWD" "$source_dir/tests/hardware/driver.cpp"
same "$(registers <known.hex | obj_dir/Vtate3_axi +verilator+rand+reset+2 +verilator+seed+1)" '3 rows are right.'
