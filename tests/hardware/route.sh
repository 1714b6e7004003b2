#!/usr/bin/env bash
# route.sh TATE3 [CACHE [ROLES]]
#
# Routes the designs of routed_designs.txt, fits the clock's models, holds the models to the
# results, and rewrites the tables of docs/routing.md and the figures that the program carries. It takes
# hours, so it keeps its results in CACHE, by default build/routes. Several may run at once. With ROLES,
# such as 'fitted|other|board', the rest keep their figures. TATE3 must be from a build with the tests.
# shellcheck source=tables.sh
source "$(dirname "$0")/tables.sh"
for tool in yosys nextpnr-ecp5 nextpnr-ice40; do
  command -v $tool >/dev/null || { echo "Install $tool. Debian has nextpnr-ecp5 from version 13." >&2 && exit 1; }
done
cache=$(realpath -m "${2-$root/build/routes}")
wanted=${3-'.*'}
make_target() { cmake --build "$(dirname "$tate3")/.." --target "$1" >&2; }

# each ROLES ROW: measures those designs, and calls ROW for each.
each() {
  local role seeds rest command cycles
  local -a options clocks
  while read -r role seeds rest; do
    read -ra options <<<"$rest"
    if [[ $role =~ fitted|other ]]; then command=verilog; else command=multiplier; fi
    [[ $command = multiplier || $rest == *--device* ]] || options+=(--device ecp5)
    generate "$command" "${options[@]}"
    measured=$("$root/tests/hardware/place.sh" "$cache" "$work/design" "$seeds" </dev/null)
    read -r luts flip_flops blocks measured <<<"$measured"
    mapfile -t clocks < <(tr ' ' '\n' <<<"$measured" | sort -n)
    mhz=${clocks[seeds / 2]} range=''
    ((seeds < 2)) || range=$(figure '%.0f to %.0f' "${clocks[0]}, ${clocks[-1]}")
    cycles=$(member cycles)$(member clocks)
    within 5 "$(member luts)" "$luts" LUT4
    "$2"
  done < <(grep -E "^($1) " "$root/tests/hardware/routed_designs.txt")
}

csv_row() { [ -z "$mhz" ] || echo "$role,$rest,$cycles,$luts,$blocks,$mhz,$range,$flip_flops"; }
check_clock() { within 12 "$(member clock_mhz)" "$mhz" MHz; }

# The row of 18 products comes first.
sextic_row() {
  local saving=''
  [ "$(member product)" = 18 ] || saving=$(error_of "$luts" "$(<"$work/baseline")")
  echo "$luts" >"$work/baseline"
  echo "| $(member digit) | $(member product) | $luts | $saving | $flip_flops | ${mhz:+$(figure %.0f "$mhz")} |"
}

# Its Makefile fails unless timing is met.
board_row() {
  local folder cells mhz
  generate verilog --board "$1"
  folder=$cache/$1.$(cat "$work"/design/{rtl,board}/* | sha256sum | cut -c 1-24)
  cp -rnT "$work/design" "$folder"
  read -r _ cells _ _ _ _ mhz _ < <(flock "$folder" make -sC "$folder" bitstream)
  : "${mhz:?no bitstream for $1}"
  echo "| $1 | $(member units) × $(member digit) | $(member pipeline) | $(member banks) × $(member ports) | $(member cycles) |" \
    "$(member clock_mhz) | $(figure %.1f "$(member latency_us)") | $(figure %.0f "$mhz") | $cells | $(member ram_blocks) |"
}

boards() { for board in icebreaker ulx3s-{12,25,45,85}f; do board_row "$board"; done | grouped; }
sextic_multipliers() { each fq6 sextic_row | grouped; }

# record KIND ROLE...: the figures that the program carries.
record() {
  local csv=$root/src/hardware/cost/routed_$1.csv role
  {
    head -n 1 "$csv"
    for role in "${@:2}"; do
      if [[ $role =~ ^($wanted)$ ]]; then each "$role" csv_row; else grep "^$role," "$csv"; fi
    done
  } >"$work/csv"
  cp "$work/csv" "$csv"
}
record cores fitted other
record multipliers paper classical lsde fq6
make_target fit_clock
make_target tate3_program

for role in fitted other; do [[ ! $role =~ ^($wanted)$ ]] || each $role check_clock; done
for table in board:boards fq6:sextic_multipliers; do
  [[ ! ${table%:*} =~ ^($wanted)$ ]] || rewrite routing.md "${table#*:}"
done
"$tate3" hw multiplier --table --routed --force -o "$root/docs/routed_multipliers.svg"
"$tate3" hw sweep --device ecp5 --force -o "$root/docs/sweep.svg"
