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
  found=$({ tate3 "${words[@]}" --json 2>/dev/null || true; } | grep -Eo '"[A-Za-z_0-9]+":' | tr -d '":' | awk '!seen[$0]++' | xargs)
  holds "^ $found " "^$keys "
done < <(entries json_keys.txt)

[ ! -f "$release/outputs.txt" ] || while IFS=: read -r arguments sum; do
  read -ra words <<<"${arguments//G/$g}"
  same " $(tate3 "${words[@]}" | cksum)" "$sum"
done < <(entries outputs.txt)

{
  tate3 hw sweep --csv --digit 1,7,14,49,97 --units 1,2,7,18
  [ "$2" = 5ad47a6 ] ||
    tate3 hw sweep --csv --digit 1,14,49,97 --units 1,2 --algorithm eta-t --product merged --pipeline 0,1,3,5 --banks 1,3,6
} | tr -d '"' >sweep.csv
holds "^$(head -n 1 sweep.csv)," "^$(<"$release/sweep.csv"),"
same "$(entries cycles.txt | awk -F , '
  NR == FNR { now[$1, $3, $4, $5, $31, $32] = $6; next }
  { machine = $1 SUBSEP $2 SUBSEP $3 SUBSEP $4 SUBSEP (NF > 5 ? $6 SUBSEP $7 : 0 SUBSEP 1) }
  !(machine in now) || now[machine] > $5' sweep.csv FS=' ' -)" ''

# Of a folder that the release wrote, --force leaves no file that the new design does not have.
if [ -f "$release/tate3-files" ]; then
  mkdir -p old/{rtl,tb}
  cp "$release/tate3-files" old/.tate3-files
  (cd old && xargs touch mine <.tate3-files)
  tate3 hw multiplier -o old --force >/dev/null
  same "$(cd old && find . -type f -printf '%P\n' | sort)" "$(printf '%s\n' mine .tate3-files | sort - old/.tate3-files)"
fi

tate3 hw verilog --bus axi4-lite -o core && tate3 hw multiplier -o multiplier >/dev/null
verilator --lint-only -Wall --top-module top -DCORE "$release/top.v" core/rtl/*.v
! grep -q tate3_multiplier "$release/top.v" ||
  verilator --lint-only -Wall --top-module top "$release/top.v" multiplier/rtl/*.v
