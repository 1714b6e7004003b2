#!/usr/bin/env bash
# synthesis.sh TATE3 [--update-docs]
#
# Synthesises two designs with Yosys for the paper's FPGA, and fails if the area model is off by more
# than 5% or an area target is missed. --update-docs does that for every design of docs/synthesis.md,
# and rewrites its tables and two pictures.
# shellcheck source=tables.sh
source "$(dirname "$0")/tables.sh"

# cells PATTERN [FILE]: the sum of those counts for the whole design, from `stat -json`.
cells() {
  sed -n '/"design"/,$p' "$work/design/${2-cells}" |
    awk -F '[":, ]+' -v kind="^($1)" '$2 ~ kind { n += $3 } END { print n + 0 }'
}

# Sets luts, flip_flops, ram_bits, blocks and depth for the design, and checks the model.
synthesise() {
  (cd "$work/design/rtl" && yosys -q -w 'Resizing cell port|Shift register' -p "
    read_verilog -DLUT4_FABRIC ./*.v; hierarchy -top $1; tee -q -o ../declared stat -json
    synth_xilinx -family xc2vp -noiopad -nowidelut -top $1
    setattr -mod -unset keep_hierarchy; flatten; opt_clean
    tee -q -o ../cells stat -json; tee -q -o ../path ltp w:* t:LUT* t:INV" >&2)
  luts=$(cells 'LUT|INV') flip_flops=$(cells FD) blocks=$(cells RAMB)
  ram_bits=$(cells num_memory_bits declared)
  depth=$(sed -n 's/.*length=\([0-9]*\).*/\1/p' "$work/design/path")
  require "$(cells 'RAM[0-9]|SRL') == 0" "no LUT serves as RAM"
  within 5 "$(member luts)" "$luts" LUT4
  within 5 "$(member flip_flops)" "$flip_flops" flip-flops
  error=$(error_of "$(member luts)" "$luts")
}

# multiplier DIGIT [METHOD]
multiplier() {
  generate multiplier --digit "$1" --method "${2-}"
  synthesise tate3_multiplier
  local slices
  slices=$(member published_slices)
  [ -z "$slices" ] || require "$luts <= 2 * $slices" "$luts LUT4 fit in $slices slices"
  echo "| $1 | $(member method) | $(member clocks) | $slices | $(member f3_products) + $(member f3_sums) |" \
    "$luts | $error | $flip_flops | $depth |" | grouped
}

# core DIGIT UNITS ALGORITHM PRODUCT PIPELINE BANKS [MOST_CYCLES_TIMES_LUTS]
core() {
  generate verilog --digit "$1" --units "$2" --algorithm "$3" --product "$4" --pipeline "$5" --banks "$6"
  synthesise tate3_core
  local cycles
  cycles=$(member cycles)
  require "$ram_bits == $(member ram_bits)" "the model's RAM bits are Yosys's $ram_bits"
  [ $# -lt 7 ] || require "$cycles * $luts <= $7" "$cycles cycles × $luts LUT4 are at most $7"
  echo "| $2 × $1 | $3, $4 | $5 | $6 | $cycles | $luts | $error | $flip_flops ($(member flip_flops)) |" \
    "$blocks ($(member ram_blocks)) | $depth ($(member logic_depth)) |" | sed -E 's/([0-9])([0-9]{3})\)/\1,\2)/' | grouped
}

paper_multipliers() { for digit in 1 2 4 7 14; do multiplier "$digit"; done; }
smallest_multipliers() { for digit in 3 14 25 49 97; do multiplier "$digit" best; done; }
cores() {
  core 14 1 duursma-lee 15 0 1
  core 14 1 eta-t sparse 0 1 81000000
  core 1 1 eta-t merged 1 1
  core 2 3 duursma-lee 18 0 1
  core 7 2 duursma-lee sparse 2 2
  core 25 1 eta-t sparse 4 1
  core 33 2 eta-t merged 4 3
  core 97 1 eta-t merged 0 6
}

if [ "${2-}" != --update-docs ]; then
  multiplier 1
  core 14 1 eta-t sparse 0 1 81000000
  exit
fi

smallest_multipliers
for table in paper_multipliers cores; do rewrite synthesis.md $table; done
"$tate3" hw multiplier --table --force -o "$root/docs/multipliers.svg" >/dev/null
"$tate3" hw trace --force -o "$root/docs/timeline.svg"
