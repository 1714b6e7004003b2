#!/usr/bin/env bash
# check.sh TATE3 RELEASE: the program still has all that the release had.
# shellcheck source=../apps/common.sh
source "$(dirname "$0")/../apps/common.sh"
release=$source_dir/tests/released/$2
ln -s "$source_dir/tests" tests
entries() { grep -v '^#' "$release/$1"; }

while IFS=: read -r command options; do
  read -ra words <<<"$command"
  help=$(tate3 "${words[@]}" --help | sed -n '/^Options:/,/^$/p' | tr , ' ')
  for option in $options; do holds "$help" " $option "; done
done < <(entries options.txt)

g=$(row generator.txt 1)
while IFS=: read -r arguments keys; do
  read -ra words <<<"${arguments//G/$g}"
  found=$({ tate3 "${words[@]}" --json 2>/dev/null || true; } | grep -Eo '"[a-z_0-9]+":' | tr -d '":' | awk '!seen[$0]++' | xargs)
  holds "^ $found " "^$keys "
done < <(entries json_keys.txt)

tate3 hw sweep --csv --digit 1,7,14,49,97 --units 1,2,7,18 | tr -d '"' >sweep.csv
holds "^$(head -n 1 sweep.csv)," "^$(<"$release/sweep.csv"),"
same "$(entries cycles.txt | awk -F '[ ,]' '
  NR == FNR { now[$1, $3, $4, $5] = $6; next }
  !(($1, $2, $3, $4) in now) || now[$1, $2, $3, $4] > $5' sweep.csv -)" ''

tate3 hw verilog -o core && tate3 hw multiplier -o multiplier >/dev/null
verilator --lint-only -Wall --top-module top -DCORE "$release/top.v" core/rtl/*.v
verilator --lint-only -Wall --top-module top "$release/top.v" multiplier/rtl/*.v
