#!/usr/bin/env bash
# place.sh CACHE FOLDER TOP SEEDS
#
# Synthesises and routes FOLDER/rtl for the ECP5, and prints its LUT4, its flip-flops, its RAM blocks
# and its MHz with each seed from 1 to SEEDS. What CACHE has for the same Verilog is not done again.
set -euo pipefail
shopt -s inherit_errexit
top=$3 seeds=$4
cd "$2/rtl"
known=$1/$(sed 's|//.*||' ./*.v | sha256sum | cut -c 1-24)-$top
mkdir -p "$known"
exec 9>"$known/lock" && flock 9

if [ ! -f "$known/cells" ]; then
  yosys -q -p "read_verilog *.v; synth_ecp5 -nowidelut -top $top -json $known/net.json
    setattr -mod -unset keep_hierarchy; flatten; tee -q -o $known/stat stat" >"$known/yosys" 2>&1
  awk '{ n[$1] = $2 } END { print n["LUT4"] + 2 * n["CCU2C"], n["TRELLIS_FF"] + 0, n["DP16KD"] + n["PDPW16KD"] }' \
    "$known/stat" >"$known/cells"
fi
read -r luts flip_flops blocks <"$known/cells"
setting() { sed -n "s/^$1 = //p" ../Makefile; }

clocks=()
for ((seed = 1; seed <= seeds; seed++)); do
  grep -qs 'finished normally' "$known/seed$seed" ||
    nextpnr-ecp5 "--$(setting PART)" --placer "$(setting PLACER)" --speed 8 --out-of-context --freq 300 \
      --timing-allow-fail --seed $seed --json "$known/net.json" >"$known/seed$seed" 2>&1 ||
    { tail -n 3 "$known/seed$seed" >&2 && exit 1; }
  clocks+=("$(sed -n 's/.*Max frequency for clock.*: \([0-9.]*\) MHz.*/\1/p' "$known/seed$seed" | tail -n 1)")
done
echo "$luts $flip_flops $blocks ${clocks[*]}"
