#!/usr/bin/env bash
# A bench that says PASS has run every row, and each bench fails on a design with one planted fault.
# shellcheck source=bench.sh
source "$(dirname "$0")/bench.sh"
stops() { holds "$1" "$2" && holds "$1" 'The bench stopped.' && [[ $1 != *PASS* ]]; }

tate3 hw multiplier --digit 4 -o multiplier >/dev/null
cd multiplier
row fq.txt 21,23 | cut -d ' ' -f 1,2,4 | hex_rows >known.hex
for simulator in icarus verilator; do
  edited() { sed -E "$1" known.hex >edited.hex && simulate $simulator edited.hex; }
  for edit in '1a // x' '2i # x' '2s|$| // x|' 's/$/\r/' '1G' 's/ /\n/g' 's/ /,0x/g' 's/[a-f]/\u&_/'; do
    holds "$(edited "$edit")" 'PASS: 3 products'
  done
  holds "$(head -c -1 known.hex >edited.hex && simulate $simulator edited.hex)" 'PASS: 3 products'
  for edit in '2i oops' '2i /* x */' '2s/.$/x/' '2s/^./z/' '2s/^/@/' '2s/^/\x00/' '2s/^/4/' '2s/.$/3/'; do
    stops "$(edited "$edit")" 'edited.hex, line 2: '
  done
  stops "$(edited '3s/ [^ ]*$//')" 'cut off'
  stops "$(edited '3{s/0$/1/;t;s/.$/0/}')" 'line 3: '
  stops "$(edited 's|^|//|')" 'in 0 rows'
  stops "$(simulate $simulator nowhere.hex)" 'cannot be opened'
done

plant rtl/tate3_mul.v 's/(a_twos & b_twos)}/(a_twos \& b_ones)}/'
stops "$(simulate icarus known.hex)" 'FAIL: 3 errors'

cd ..
tate3 hw verilog --digit 4 --algorithm eta-t --product merged --bus axi4-lite -o core
cd core
known_pairings 1 >known.hex
plant rtl/tate3_registers.v 's/ && write_strobes\[i\[4:3\]\]//'
stops "$(simulate verilator known.hex)" "the value is the row's"
mv original rtl/tate3_registers.v
plant rtl/tate3_axi.v 's/ && !write;/;/'
stops "$(simulate verilator known.hex)" 'does not disturb'
plant rtl/tate3_accumulator.v 's/rst || clear/rst/'
stops "$(simulate verilator known.hex TOP=tate3_core)" 'c0 is'
