#!/usr/bin/env bash
# place.sh CACHE FOLDER SEEDS
#
# Synthesises and routes a generated folder by its own Makefile, and prints its LUTs, its flip-flops,
# its RAM blocks and its MHz with each seed from 1 to SEEDS. What CACHE has for the same Verilog and
# synthesis is not done again. Several may run at once, and then share the seeds.
set -euo pipefail
shopt -s inherit_errexit nullglob
makefile=$(realpath "$2/Makefile")
known=$1/$({ sed 's|//.*||' "$2"/rtl/*.v "$2"/*.{txt,py} && yosys -V && make -nsC "$2" synth; } | sha256sum | cut -c 1-24)
lock=seed$(sed -En 's/^(PART|SPEED|PLACER) \?= /./p' "$makefile" | tr -d '\n')
mkdir -p "$known"
flock "$known" cp -rn "$2"/. "$known"
cd "$known"

read -r luts _ flip_flops _ blocks _ < <(flock . make -sf "$makefile" synth)
: "${blocks:?Yosys failed}"
for ((seed = 1; seed <= $3; seed++)); do
  flock --nonblock --conflict-exit-code 0 "$lock.$seed" make -sf "$makefile" route SEED=$seed >/dev/null
done
clocks=()
for ((seed = 1; seed <= $3; seed++)); do
  clocks+=("$(flock "$lock.$seed" make -sf "$makefile" route SEED=$seed | cut -d ' ' -f 1)")
done
echo "$luts $flip_flops $blocks ${clocks[*]}"
