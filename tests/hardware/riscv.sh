#!/usr/bin/env bash
# The driver on the smallest RISC-V, with no library at all, at every level of optimisation.
# shellcheck source=bench.sh
source "$(dirname "$0")/bench.sh"

tate3 hw verilog --bus axi4-lite -o .
cat >start.s <<'ASM'
.globl _start
_start: call main
  li a7, 93  # exit
  ecall
ASM
for level in 0 1 2 3 s; do
  riscv64-unknown-elf-gcc -march=rv32i -mabi=ilp32 -O$level -ffreestanding -nostdlib -Wl,--no-relax \
    -Wall -Wextra -Wconversion -Werror -I. start.s "$source_dir/tests/hardware/firmware.c" -o firmware
  qemu-riscv32 firmware
done
