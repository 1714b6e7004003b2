#!/usr/bin/env bash
# aarch64.sh SOURCE: cross-compiles the arithmetic, and checks the known answers in QEMU.
# It links no library, so GMP's headers for this machine will do.
set -euo pipefail
cd "$1"
program=$(mktemp)
trap 'rm -f "$program"' EXIT
aarch64-linux-gnu-g++ -std=c++20 -O2 -static -Wall -Wextra -Wconversion -Werror \
  -I. -Ifield/include -Icurves/include -Ipairing/include -idirafter "/usr/include/$(g++ -dumpmachine)" \
  tests/portability/known_answers.cpp field/kernels/portable.cpp -o "$program"
qemu-aarch64 "$program" tests/data
