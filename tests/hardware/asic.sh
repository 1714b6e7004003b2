#!/usr/bin/env bash
# asic.sh TATE3
#
# Maps a core with `--rom case` to the standard cells of Debian's qflow-tech-osu018, and runs a known
# answer on that netlist, in which nothing has an initial value. It takes minutes.
# shellcheck source=tables.sh
source "$(dirname "$0")/tables.sh"
cells=/usr/share/qflow/tech/osu018/osu018_stdcells.lib
[ -f $cells ] || { echo 'Install qflow-tech-osu018.' >&2 && exit 1; }

generate verilog --digit 14 --algorithm eta-t --product merged --pipeline 3 --rom case
cd "$work/design"
yosys -q -p "synth -flatten -top tate3_core; select -assert-none a:init;
  dfflibmap -liberty $cells; abc -fast -liberty $cells; opt_clean -purge; splitnets; tee -o area stat -liberty $cells;
  select -assert-none t:\$*; write_verilog -noattr netlist.v" rtl/*.v
yosys -q -p "read_liberty -ignore_miss_func $cells; write_verilog -noattr cells.v"
grep -E 'Number of cells|[0-9] +cells|Chip area' area

echo 'netlist.v cells.v' >tate3_core.f
"$tate3" vectors --memh --count 1 --seed 1 -o known.hex
make -s sim SIMULATOR=icarus VECTORS=known.hex
