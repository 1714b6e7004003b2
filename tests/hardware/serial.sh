#!/usr/bin/env bash
# serial.sh TATE3: the design behind a serial port, its emulator, and the host.
# shellcheck source=bench.sh
source "$(dirname "$0")/bench.sh"

design=(--digit 4 --algorithm eta-t --product merged --pipeline 1 --ports 1 --bus uart --clock-mhz 50)
cycles=$(tate3 hw estimate "${design[@]}" --json | sed -n 's/^  "cycles": \([0-9]*\),/\1/p')
tate3 hw verilog "${design[@]}" -o "it's here" && cd "it's here"
before=$(folder_state)

# Its bench sends with a clock that is 2% fast, and 2% slow.
make -s lint
known_pairings 2 >../known.hex
holds "$(simulate verilator ../known.hex)" "PASS: 2 pairings, $cycles cycles each"
holds "$(xargs verilator --lint-only -GBAUD=7000000 <tate3_uart.f 2>&1 || true)" BAUD_does_not_suit_CLOCK_HZ

emulate FROM=rtl
TATE3_BUILD=$build_dir CYCLES=$cycles PORT=$PWD/build/port /usr/bin/python3 -B -m pytest -q -p no:cacheprovider "$source_dir/tests/hardware/test_serial.py"
example=$(tate3 hw check --help | sed -E '1,/^Example:/d; s|--port [^ ]*|--port build/port|; s/100/2/')
holds "$(bash -e -c "$example")" 'All 20 rows are right.'
stop_emulator
[ ! -L build/port ] || fail 'the link stays'
echo mine >build/port
holds "$(make -s emulate 2>&1 || true)" 'build/port: File exists'
rm build/port && make -s clean
same "$(folder_state)" "$before"

# One instruction subtracts a product that it should add.
line=$(grep -n "8'b1_.*_01, " rtl/tate3_microcode.v | tail -n 1 | cut -d : -f 1)
plant rtl/tate3_microcode.v "${line}s/_01, /_10, /"
emulate FROM=rtl
g=$(tate3 point generator)
refused 'computed a wrong value' tate3 pair --port build/port "$g" "$g"
! tate3 hw check --port build/port --count 3 >report 2>&1 || fail 'the fault went unseen'
holds "$(<report)" 'row 1: e is wrong in c'
holds "$(<report)" '3 of 3 rows are wrong'
holds "$(tate3 hw check --port build/port --count 1 --json 2>/dev/null || true)" '"ok": false'
