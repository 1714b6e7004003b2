"""Generated cores in someone else's design."""
import os
import re
import shutil
from pathlib import Path

import pytest
from design import make, sources
from program import folder_state, read, run, stand_in, write

DESIGNS = {
    "small": "verilog --digit 2 --prefix small --rom case",
    "wide": "verilog --digit 3 --units 2 --pipeline 2 --banks 2 --bus axi4-lite --prefix Wide_1",
    "multiplier": "multiplier --circuit lsde --digit 2 --prefix tate3_x"}


@pytest.fixture(autouse=True)
def designs(tate3):
    for name, options in DESIGNS.items():
        tate3(f"hw {options} -o {name}")


def code(pattern):
    return re.sub("//.*", "", "".join(map(read, Path().glob(pattern))))


def test_nothing_that_a_strict_tool_or_an_asic_flow_would_refuse():
    modules = re.findall(r"(?m)^module (\w+)", code("*/[rt]*/*.v"))
    assert len(modules) == len(set(modules)) > 50
    run("grep -ri tate3_ small wide", status=1)
    assert not [*Path("small").rglob("tate3*"), *Path("wide").rglob("tate3*")]
    assert not re.search(r"\binitial\b", code("small/rtl/*.v"))
    assert not re.search(r"[]a-z0-9_]\.[a-z_]", code("*/rtl/*.v"))
    listed = read("wide/Wide_1_axi.f").split()
    assert listed == re.findall("- (rtl.*)", read("wide/Wide_1_axi.core"))
    assert [Path("wide", path) for path in listed] == sources("wide")
    assert run("yosys -q -p", "hierarchy -check -top Wide_1_axi; proc; check -assert",
               *sources("wide")).err == ""
    make("-C wide lint TOP=Wide_1_core")
    assert "TOP is one of: " in make("-C wide lint TOP=core", status=2).err


@pytest.mark.parametrize("directive", ["", "`timescale 1ns / 1ps", "`default_nettype none"])
def test_side_by_side(directive):
    # An instance may have the name of a signal within it, as `one` has.
    write("top.v", f"""{directive}
        module top (input wire clk, input wire [193:0] w, output wire [2:0] done,
                    output wire [3*194-1:0] out);
          small_core one (clk, w[0], w[1], done[0], w[2], w[5:3], w, out[0+:194]);
          Wide_1_core two (clk, w[0], w[1], done[1], w[2], w[5:3], w, out[194+:194]);
          tate3_x_multiplier three (clk, w[0], w[1], w, ~w, done[2], out[388+:194]);
        endmodule\n""")
    run("verilator --lint-only -Wall top.v -y small/rtl -y wide/rtl -y multiplier/rtl")
    assert run("iverilog -g2005 -Wall -Wno-timescale -o top.vvp top.v",
               *Path().glob("*/rtl/*.v")).err == ""


@pytest.mark.parametrize("design", ["wide", "multiplier"])
def test_the_readmes_instances_are_whole(design):
    found = re.findall(r"(?s)\n    (\w+) [a-z]+ (\(\n.*?\n    \);)", read(f"{design}/README.md"))
    body = "".join(f"{module} at{k} {ports}\n" for k, (module, ports) in enumerate(found))
    assert ".done(done)" in body
    run(f"verilator --lint-only -Wno-IMPLICIT -Wno-WIDTH -y {design}/rtl",
        write("top.v", f"module top;\n{body}endmodule\n"))


def test_make_works_in_any_folder_and_leaves_it_as_it_was():
    os.chdir(shutil.copytree("multiplier", "it's a"))
    write("build/mine", "")
    before = folder_state()
    assert re.fullmatch(r"[1-9]\d+ LUT4, \d+ flip-flops, 0 RAM blocks", make("synth").line)
    router = stand_in("nextpnr-ecp5", 'touch litter; echo "Max frequency for clock clk: 1.5 MHz"')
    assert make("route", env=router).line == "1.5 MHz"
    assert "PASS" in make("sim", f"VECTORS={Path.cwd()}/tb/vectors.hex").out
    bench = Path("build/tate3_x_multiplier_tb.verilator").absolute()
    assert all("PASS" in run("env", bench, cwd=folder).out for folder in (".", "build"))
    for simulator in ("icarus", "verilator"):
        write("build/tate3_x_multiplier.vcd", "")
        assert "PASS: 1 products" in make(f"wave SIMULATOR={simulator}").out
        assert " b_twos " in read("build/tate3_x_multiplier.vcd")
    make("clean")
    assert folder_state() == before
