#!/usr/bin/env bash
# boards.sh TATE3: each kind of board's own files, around a stand-in for the design.
# shellcheck source=bench.sh
source "$(dirname "$0")/bench.sh"

refused 'one that fits is --digit 2 --method C2 --units 1 --algorithm eta-t --product merged --ports 1 --board icebreaker' \
  tate3 hw verilog --board icebreaker --digit 14 -o core
refused 'sets the device' tate3 hw verilog --board icebreaker --device ecp5 -o core
refused 'sets the speed-grade' tate3 hw sweep --board ulx3s-12f --speed-grade 6,8
refused 'multiple of 5' tate3 hw verilog --board ulx3s-12f --digit 1 --clock-mhz 99 -o core
refused 'only the ecp5' tate3 hw estimate --device ice40 --speed-grade 6
holds "$(tate3 hw estimate --speed-grade 6)" '--device ecp5 --speed-grade 6'
small=(--digit 2 --units 1 --algorithm eta-t)
same "$(tate3 hw sweep "${small[@]}" --product 15 --speed-grade 6,8 --device ice40,ecp5 | grep -oE ' (ecp5-.|ice40) ' | sort | xargs)" \
  'ecp5-6 ecp5-8 ice40'
holds "$(tate3 hw sweep "${small[@]}" --board icebreaker --pareto)" merged
holds "$(tate3 hw sweep "${small[@]}" --device ice40 --ports 3)" '* 0 of 3 machines'

warning() { tate3 hw verilog "$@" --force -o doubtful 2>&1 | sed 1d; }
holds "$(warning --device ice40)" 'No ice40 holds this core'
holds "$(warning --board ulx3s-12f --digit 2 --clock-mhz 400)" 'may miss its clock'
holds "$(warning --board ulx3s-25f --digit 14 --units 3)" 'Routing may stall above 14,500 LUT4'
same "$(warning --board ulx3s-25f --digit 14)" ''

for board in icebreaker:0 ulx3s-12f:1; do
  tate3 hw verilog --board "${board%:*}" --digit 2 --ports 1 --prefix my -o "$board"
  cd "$board"
  same "$(grep -rl -e tate3_ -e '@[a-z_]*@' . || true)" ''
  make -n bitstream >/dev/null

  # Every port has a pin, and Yosys knows every cell and parameter.
  ports=$(sed -En 's/^  (in|out)put +wire ([a-z_0-9]+).*/\2/p' board/my_board.v | sort)
  same "$(sed -En 's/^(set_io|LOCATE COMP) "?([a-z_0-9]+).*/\2/p' board/pins.* | sort)" "$ports"
  yosys -q -p "read_verilog -lib +/ecp5/cells_bb.v rtl/my_uart.v; read_verilog board/*.v; hierarchy -check -top my_board"

  sed -E 's/(CLOCK_HZ =) [0-9]+/\1 256/; s/my_/tate3_/' board/my_board.v >top.v
  iverilog -g2005 -Pboard_bench.ACTIVE="${board#*:}" -o bench "$source_dir/tests/hardware/board_bench.v" top.v
  same "$(vvp -n bench)" PASS
  cd ..
done
