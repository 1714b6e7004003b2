#!/usr/bin/env bash
# current_tools.sh BUILD [ENVIRONMENT]
#
# The generated designs under today's Verilator, Yosys and cocotb, which micromamba puts in ENVIRONMENT from
# conda-forge unless they are there. Icarus and nextpnr-ice40 are the system's. It takes about ten minutes.
set -euo pipefail
root=$(realpath "$(dirname "$0")/../..")
build=$(realpath "$1")
tools=$(realpath -m "${2-$build/current-tools}")
[ -d "$tools" ] || micromamba create -y -p "$tools" -c conda-forge verilator yosys cocotb pip
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

export PREFIX=$work/prefix PYTHONPATH=$work/python
cmake --install "$build" --prefix "$PREFIX" >/dev/null
"$tools/bin/python" -m pip install --quiet --no-index --target "$PYTHONPATH" "$root"
PATH=$PREFIX/bin:$tools/bin:$PATH

small=(--digit 4 --algorithm eta-t --product merged)
tate3 hw verilog "${small[@]}" --units 3 --banks 2 --pipeline 2 -o bare
tate3 hw verilog "${small[@]}" --bus axi4-lite --rom case -o bus
tate3 hw verilog --board icebreaker -o serial
tate3 hw multiplier --field fq6 --digit 1 -o multiplier >/dev/null
for design in bare bus serial multiplier; do make -s -C $design lint sim wave synth; done
make -s -C bus formal
make -s -C serial bitstream build/tate3_emulator.rtl

# Of another family: a pad for each pin, and no more.
yosys -q -p 'synth_gowin -top tate3_uart; select -assert-count 4 t:IBUF t:OBUF' serial/rtl/*.v

# The docs' lines, as they stand; and they must fail on a faulty core.
example=$(sed -n '/^## cocotb/,$p' "$root/docs/bindings.md" | awk '/^```/ { inside = !inside; next } inside')
bash -ec "$example" >log
[ "$(grep -cx PASS log)" = 2 ]
python "$PREFIX/share/tate3/example_cocotb.py" bare verilator | tail -n 1
sed -i 's/rst || clear/rst/' core/rtl/tate3_accumulator.v
if python "$PREFIX/share/tate3/example_cocotb.py" core verilator &>log; then exit 1; fi
grep -q 'AssertionError: c0' log

echo "All passed under $(verilator --version), $(yosys -V | cut -d ' ' -f 1,2) and cocotb $(cocotb-config --version)."
