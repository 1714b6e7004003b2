#!/usr/bin/env bash
# route.sh TATE3 [CACHE]
#
# Routes every design of routed_designs.txt for the ECP5, holds the models to the results, and rewrites
# the tables of docs/routing.md and the figures that the program carries. It takes hours, so it keeps
# its results in CACHE, by default build/routes. Several may run at once.
# shellcheck source=tables.sh
source "$(dirname "$0")/tables.sh"
for tool in yosys nextpnr-ecp5; do
  command -v $tool >/dev/null || { echo "Install $tool. Debian has nextpnr-ecp5 from version 13." >&2 && exit 1; }
done
cache=$(realpath -m "${2-$root/build/routes}")

# each ROLES CSV ROW: measures those designs, adds them to the CSV, and calls ROW for each.
each() {
  local role seeds rest command=multiplier top=tate3_multiplier cycles
  local -a options
  while read -r role seeds rest; do
    read -ra options <<<"$rest"
    [ "$2" != cores ] || command=verilog top=tate3_core
    [[ $rest != *--bus* ]] || top=tate3_axi
    generate "$command" "${options[@]}"
    measured=$("$root/tests/hardware/place.sh" "$cache" "$work/design" "$seeds" </dev/null)
    read -r luts flip_flops blocks clocks <<<"$measured"
    mhz=$(tr ' ' '\n' <<<"$clocks" | sort -n | sed -n "$((seeds / 2 + 1))p")
    cycles=$(member cycles)$(member clocks)
    within 5 "$(member luts)" "$luts" LUT4
    [ -z "$mhz" ] || echo "$role,$rest,$cycles,$luts,$blocks,$mhz" >>"$work/$2.csv"
    "$3" | grouped
  done < <(grep -E "^($1) " "$root/tests/hardware/routed_designs.txt")
}

core_row() {
  within 12 "$(member ecp5_mhz)" "$mhz" MHz
  echo "| $(member units) × $(member digit) | $(member algorithm), $(member product) | $(member pipeline) |" \
    "$(member banks)$([ "$top" = tate3_core ] || echo ', bus') | $cycles | $(figure %.1f "$mhz") | $(error_of "$(member ecp5_mhz)" "$mhz") |" \
    "$(figure %.1f "$cycles / $mhz") | $luts | $(error_of "$(member luts)" "$luts") | $flip_flops | $blocks |" \
    "$(figure %.0f "$cycles / $mhz * $luts / 1000") |"
}

multiplier_row() {
  echo "| $(member circuit) $(member method) | $(member digit) | $cycles | $(figure %.0f "$mhz") |" \
    "$(figure %.0f "1000 * $cycles / $mhz") | $luts | $flip_flops | $(figure %.0f "$cycles / $mhz * $luts") |"
}

# The row of 18 products comes first.
sextic_row() {
  local saving=''
  [ "$(member product)" = 18 ] || saving=$(error_of "$luts" "$(<"$work/baseline")")
  echo "$luts" >"$work/baseline"
  echo "| $(member digit) | $(member product) | $luts | $saving | $flip_flops | ${mhz:+$(figure %.0f "$mhz")} |"
}

fitted_cores() { each fitted cores core_row; }
other_cores() { each other cores core_row; }
multipliers() { each 'paper|classical|lsde' multipliers multiplier_row | awk '!seen[$0]++'; }
sextic_multipliers() { each fq6 multipliers sextic_row; }

echo role,options,cycles,luts,ram_blocks,mhz | tee "$work/multipliers.csv" >"$work/cores.csv"
for table in fitted_cores other_cores multipliers sextic_multipliers; do rewrite routing.md $table; done
for kind in cores multipliers; do cp "$work/$kind.csv" "$root/src/hardware/cost/routed_$kind.csv"; done

# The pictures show those figures, so they come from the program built anew.
cmake --build "$(dirname "$tate3")/.." --target tate3_program >&2
"$tate3" hw multiplier --table --routed --force -o "$root/docs/routed_multipliers.svg"
"$tate3" hw sweep --device ecp5 --force -o "$root/docs/sweep.svg"
