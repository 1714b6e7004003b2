#!/usr/bin/env bash
# asic.sh TATE3
#
# Runs a known answer on a netlist of `make asic`, in which nothing has an initial value. Then it
# measures four cores in the cells of Debian's qflow-tech-osu018, and rewrites their table in
# docs/synthesis.md. It takes half an hour.
# shellcheck source=tables.sh
source "$(dirname "$0")/tables.sh"
merged=(--algorithm eta-t --product merged)

for_cells() {
  generate verilog "$@"
  "$tate3" hw verilog "$@" --rom case --force -o "$work/design" 2>/dev/null
}

known_answer() (
  for_cells --digit 4 --pipeline 1 --ports 1 "${merged[@]}"
  cd "$work/design"
  make -s asic
  cp build/tate3_core.asic/netlist.v .
  yosys -q -p 'read_liberty -ignore_miss_func build/tate3_core.asic/cells.lib; write_verilog -noattr cells.v'
  echo 'netlist.v cells.v' >tate3_core.f
  "$tate3" vectors --memh --count 1 --seed 1 -o known.hex
  make -s sim SIMULATOR=icarus VECTORS=known.hex
  rm -r "$work/design"
)

cell_row() { # name, options
  local cells kge mhz us
  for_cells "${@:2}"
  read -r cells _ _ _ kge _ mhz _ us _ <<<"$(make -s -C "$work/design" asic)"
  echo "| $1 | $(grouped <<<"$(member cycles) | $cells") | $kge | $mhz | $us | $(figure %.0f "$kge * $us" | grouped) |"
}

cells() {
  cell_row 'the smallest: η_T, D = 1, one read port' --digit 1 --pipeline 1 --ports 1 "${merged[@]}"
  cell_row "the paper's: Duursma–Lee, 15 products, D = 14"
  cell_row 'the leanest: η_T, D = 97, six banks, pipeline 6' --digit 97 --pipeline 6 --banks 6 "${merged[@]}"
  cell_row 'the fastest: the same, pipeline 7' --digit 97 --pipeline 7 --banks 6 "${merged[@]}"
}

known_answer
rewrite synthesis.md cells
