#!/usr/bin/env bash
# commands.sh TATE3: the hw commands as a user meets them.
set -uo pipefail
tate3=$1
read -r p q e < <(grep -v '[#O]' "$(dirname "$0")/../data/pairing.txt" | tail -n 1)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work" || exit
failures=0

check() {
  "$@" && return
  echo "Failed: $*"
  failures=$((failures + 1))
}

# gives STATUS PATTERN ARGUMENT...: a refusal is also one line.
gives() {
  local output status
  output=$("$tate3" hw "${@:3}" 2>&1)
  status=$?
  [[ $status == "$1" && $output == *$2* && ($1 == 0 || $output != *$'\n'*) ]] && return
  check false "hw ${*:3} gave $status: $output"
}

gives 0 "Cycles*Lower bound*Load*stalls*LUT4*modelled" estimate
cycles=$("$tate3" hw estimate --digit 20 --units 2 --json | grep '"cycles"')
gives 0 "$cycles*\"value\": \"$e\"" simulate --digit 20 --units 2 --json "$p" "$q"
check [ "$("$tate3" hw simulate --algorithm eta-t "$p" "$q" 2>/dev/null)" = "$e" ]
gives 0 "KKC4*4,006*Kerins*not the same thing" multiplier --table
gives 0 '"clocks": 14,*"published_slices": 2954' multiplier --digit 7 --json

few=(--digit "13-14,7" --units 2 --algorithm eta-t --product "15,sparse")
gives 0 "of 6 machines" sweep "${few[@]}"
check [ "$("$tate3" hw sweep "${few[@]}" --csv | cut -d , -f 1 | sort -nu | xargs)" = "digit 7 13 14" ]
gives 0 "of 2 machines" sweep "${few[@]}" --max-luts 10000
gives 0 "No machine*\[\]" sweep "${few[@]}" --max-latency-us 1 --json

gives 1 "affine" simulate O "$q"
gives 1 "Q: *not on the curve" simulate "$p" 0,0
gives 1 "1 to 97" verilog --digit 0 -o core
gives 1 "1 to 18" trace --units 19 -o trace.json
gives 1 "too short" multiplier --method KC2 -o multiplier
gives 1 "0.001 to" estimate --clock-mhz 0
gives 1 "1 to 97" sweep --digit 90-2000000000 -o page.html
gives 1 "within this schedule" trace --from 99999 -o timeline.svg
gives 2 "1 to 97" estimate --digit 14x
gives 2 "must rise" sweep --units 3-2
gives 2 "above 0" sweep --max-latency-us nan
gives 2 ".json or .svg" trace -o timeline.png
gives 2 "for .svg" trace --from 3 -o trace.json
check [ -z "$(ls -A)" ]

gives 0 Wrote trace --from 10 --cycles 5 -o timeline.svg
gives 1 "--force" trace -o timeline.svg
check grep -q "Cycles 10 to 14 " timeline.svg
gives 0 Wrote sweep "${few[@]}" -o page.html
check grep -q "<!DOCTYPE html>" page.html

# One file in the way stops a whole design, and the folders made for it go too.
mkdir -p core/rtl
echo mine >core/rtl/tate3_core.v
gives 1 "--force" verilog -o core
check [ "$(find core -printf "%p ")$(<core/rtl/tate3_core.v)" = "core core/rtl core/rtl/tate3_core.v mine" ]
gives 0 Wrote verilog -o core --force
check grep -q "module tate3_core " core/rtl/tate3_core.v
gives 1 "cannot make a folder" verilog -o timeline.svg/core

exit "$failures"
