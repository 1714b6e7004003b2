#!/usr/bin/env bash
# synthesis.sh TATE3 [--update-docs]
#
# Synthesises two designs with Yosys, and fails if the area model is off by more than 10% or an
# area target is missed. --update-docs does that for every design of docs/synthesis.md, and
# rewrites its tables and the hardware's pictures.
set -euo pipefail
shopt -s inherit_errexit
tate3=$(realpath "$1")
docs=$(dirname "$0")/../../docs
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

member() { sed -n "s/^  \"$1\": \"\?\([^\",]*\).*/\1/p" "$work/model.json"; }
grouped() { sed -E ':a; s/([0-9])([0-9]{3})($|[ ,])/\1,\2\3/; ta'; }
cells() { awk -v kind="^($1)" '$1 ~ kind { n += $2 } END { print n + 0 }' "$work/cells"; }

require() {
  (($1)) && return
  echo "Not met: $2" >&2
  return 1
}

# Sets luts, flip_flops, ram_bits, blocks and depth for the design in $work/rtl, and checks the model.
synthesise() {
  (cd "$work/rtl" && yosys -q -w 'Resizing cell port|Shift register' -p "
    hierarchy -top $1; tee -q -o ../declared stat
    synth_xilinx -family xc2vp -noiopad -nowidelut -top $1
    setattr -mod -unset keep_hierarchy; flatten
    tee -q -o ../cells stat; tee -q -o ../path ltp w:* t:LUT* t:INV" ./*.v >&2)
  rm -r "$work/rtl"
  luts=$(cells 'LUT|INV') flip_flops=$(cells FD) blocks=$(cells RAMB)
  ram_bits=$(awk '/memory bits/ { n = $NF } END { print n }' "$work/declared")
  depth=$(sed -n 's/.*length=\([0-9]*\).*/\1/p' "$work/path")
  require "$(cells 'RAM[0-9]|SRL') == 0" "no LUT serves as RAM"
  for figure in luts flip_flops; do
    require "10 * ($(member $figure) - $figure) <= $figure && 10 * ($figure - $(member $figure)) <= $figure" \
      "the model's $(member $figure) $figure are within 10% of Yosys's ${!figure}"
  done
  error=$(awk "BEGIN { printf \"%+.1f%%\", 100 * ($(member luts) / $luts - 1) }")
}

# multiplier DIGIT [METHOD]
multiplier() {
  "$tate3" hw multiplier --digit "$1" --method "${2-}" --json --force -o "$work" >"$work/model.json" 2>/dev/null
  synthesise tate3_multiplier
  local slices
  slices=$(member published_slices)
  [ -z "$slices" ] || require "luts <= 2 * slices" "$luts LUT4 fit in $slices slices"
  echo "| $1 | $(member method) | $(member clocks) | $slices | $(member f3_products) + $(member f3_sums) |" \
    "$luts | $error | $flip_flops | $depth |" | grouped
}

# core DIGIT UNITS ALGORITHM PRODUCT [MOST_CYCLES_TIMES_LUTS]
core() {
  local machine=(--digit "$1" --units "$2" --algorithm "$3" --product "$4") cycles
  "$tate3" hw estimate "${machine[@]}" --json >"$work/model.json"
  "$tate3" hw verilog "${machine[@]}" --force -o "$work" 2>/dev/null
  synthesise tate3_core
  cycles=$(member cycles)
  require "ram_bits == $(member ram_bits)" "the model's RAM bits are Yosys's $ram_bits"
  [ $# -lt 5 ] || require "cycles * luts <= $5" "$cycles cycles × $luts LUT4 are at most $5"
  echo "| $1 | $2 | $3 | $4 | $cycles | $luts | $error | $flip_flops ($(member flip_flops | grouped)) |" \
    "$ram_bits | $blocks ($(member ram_blocks)) | $depth ($(member logic_depth)) |" \
    "$(awk "BEGIN { printf \"%.1f\", $cycles * $luts / 1e6 }") |" | grouped
}

# The designs that the model's constants were fitted to come first.
fitted_multipliers() { for digit in 1 2 4 7 14; do multiplier "$digit"; done; }
other_multipliers() { for digit in 3 14 25 49 97; do multiplier "$digit" best; done; }
fitted_cores() {
  core 14 1 duursma-lee 15
  core 14 1 eta-t sparse 81000000
  core 1 1 eta-t sparse
}
other_cores() {
  core 2 3 duursma-lee 18
  core 4 6 eta-t 15
  core 7 2 duursma-lee sparse
  core 14 2 eta-t sparse
  core 14 14 eta-t sparse
  core 25 1 eta-t sparse
  core 33 4 eta-t 18
  core 97 1 duursma-lee 15
}

if [ "${2-}" != --update-docs ]; then
  multiplier 1
  core 14 1 eta-t sparse 81000000
  exit
fi

# A table follows a comment with its name. Its two lines of headings stay.
for table in fitted_multipliers other_multipliers fitted_cores other_cores; do
  "$table" | tee "$work/rows"
  awk -v mark="<!-- $table -->" -v rows="$work/rows" '
    $0 == mark { start = NR }
    start && NR > start + 2 && /^\|/ { next }
    { print }
    start && NR == start + 2 { while ((getline row < rows) > 0) print row }
    start && NR > start + 2 { start = 0 }' "$docs/synthesis.md" >"$work/page"
  cp "$work/page" "$docs/synthesis.md"
done
"$tate3" hw multiplier --table --force -o "$docs/multipliers.svg" >/dev/null
"$tate3" hw sweep --force -o "$docs/sweep.svg"
"$tate3" hw trace --force -o "$docs/timeline.svg"
