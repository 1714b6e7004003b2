#!/usr/bin/env bash
# verilog.sh TATE3 verilator|icarus core|multiplier [OPTION...]
#
# Generates a design, lints it, and runs its bench: on known answers, in exactly the estimated
# clocks, with no reset between them. With no OPTION it also runs the bench's own vectors,
# and checks that the bench can fail.
set -euo pipefail
tate3=$1 simulator=$2 design=$3
shift 3
data=$(cd "$(dirname "$0")/../data" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Rows of trits as rows of hex words.
hex_rows() {
  tr ',' ' ' | awk '{
    for (f = 1; f <= NF; f++) {
      trits = "0" $f
      for (i = 1; i < 98; i += 2) printf "%x", 4 * substr(trits, i, 1) + substr(trits, i + 1, 1)
      printf f < NF ? " " : "\n"
    }
  }'
}

member() { sed -n "s/^  \"$1\": \([0-9]*\),/\1/p"; }

if [ "$design" = core ]; then
  "$tate3" hw verilog "$@" -o "$work"
  each="pairings, $("$tate3" hw estimate "$@" --json | member cycles) cycles each"
  grep -v '[#O]' "$data/pairing.txt" | tail -n 2 | hex_rows >"$work/known.hex"
else
  each="products, $("$tate3" hw multiplier "$@" -o "$work" --json | member clocks) clocks each"
  grep -v '#' "$data/fq.txt" | tail -n 8 | cut -d ' ' -f 1,2,4 | hex_rows >"$work/known.hex"
fi

cd "$work/rtl"
top=tate3_$design
verilator --lint-only -Wall --top-module "$top" ./*.v
if [ "$simulator" = icarus ]; then
  iverilog -g2005 -Wall -o ../bench.vvp "../tb/${top}_tb.v" ./*.v
  bench=(vvp -N ../bench.vvp)
else
  verilator --binary -fno-inline -fno-expand --Mdir ../obj --top-module "${top}_tb" "../tb/${top}_tb.v" ./*.v \
    -MAKEFLAGS "-s OPT_FAST=-O0 OPT_GLOBAL=-O0 VM_PARALLEL_BUILDS=0 OBJCACHE=$(command -v ccache)"
  # Every register starts with random bits, so that one which needs a reset cannot go without.
  bench=("../obj/V${top}_tb" +verilator+rand+reset+2 +verilator+seed+1)
fi

# expect TEXT [ARGUMENT]: the bench prints it.
expect() {
  local output
  output=$("${bench[@]}" "${@:2}" 2>&1 || echo "The bench stopped.")
  echo "$output"
  [[ $output == *$1* ]]
}

expect "PASS: $(wc -l <../known.hex) $each" +vectors=../known.hex
if [ $# = 0 ]; then
  expect "PASS: * $each"
  sed -E '2!d; s/0$/1/; t; s/.$/0/' ../known.hex >../wrong.hex
  ulimit -c 0
  expect "FAIL: 1 errors*The bench stopped." +vectors=../wrong.hex
fi
