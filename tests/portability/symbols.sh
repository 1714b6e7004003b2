#!/usr/bin/env bash
# symbols.sh KERNEL OBJECT...
# Of an inline function the linker keeps any one copy. So a function in a kernel's objects that other
# code may share, one without the kernel in its name, must hold no AVX instruction.
set -euo pipefail
kernel=$1
shift
for object; do
  shared=$(nm --defined-only "$object" | awk -v kernel="$kernel" '$2 == "W" && !index($3, kernel) { print $3 }')
  for symbol in $shared; do
    code=$(objdump --no-show-raw-insn --disassemble="$symbol" "$object")
    [[ $code != *:$'\t'v* ]] || { echo "$object shares $(c++filt "$symbol"), compiled for $kernel" && exit 1; }
  done
done
echo "$# objects share no $kernel code."
