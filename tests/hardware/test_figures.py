"""A figure says what it is."""
import csv

import pytest
from program import read

SWEEP = "hw sweep --digit 4,49 --units 1 --algorithm eta-t --product merged --device ecp5"


def test_the_papers_clock_is_for_the_papers_method(tate3):
    c13, c14, c15, paper = (tate3(f"hw multiplier --json --digit {choice}").json for choice in (
        "13 --method C13", "14 --method C14", "15 --method C15", "14 --method KKC4"))
    assert c13["cell_depth"] == c14["cell_depth"] == c15["cell_depth"]
    assert c13["clock_mhz"] == c14["clock_mhz"] == c15["clock_mhz"]
    assert (paper["clock_mhz"], paper["clock_source"]) == (72, "published")
    assert tate3("hw estimate --json --method C14").json["clock_mhz"] != 72


@pytest.mark.parametrize("ports", [1, 3])
def test_each_copy_of_the_memory_counts(tate3, ports):
    e = tate3(f"hw estimate --json --ports {ports}").json
    rom = e["ram_bits"] - ports * 194 * e["memory_words"]
    assert rom % e["instruction_bits"] == 0
    assert e["instructions"] <= rom // e["instruction_bits"] < 2 * e["instructions"]


def test_a_clock_above_the_limit_is_marked(tate3):
    small, large = (row["clock_mhz"] for row in tate3(SWEEP, "--json").json)
    sweep = f"{SWEEP} --clock-mhz 70"
    assert small > 70 > large and "!" not in tate3(SWEEP).out
    text = tate3(sweep).out
    assert text.count(" 70!") == 1 and f" 70!{large:.0f} " in text and "! 1 machine may" in text
    assert [row["meets_clock"] for row in tate3(sweep, "--json").json] == [True, False]
    assert [row[-1] for row in csv.reader(tate3(sweep, "--csv").out.splitlines())] == [
        "meets_clock", "true", "false"]
    tate3(sweep, "-o", "page.html")
    assert f"70!{large:.0f}" in read("page.html") and "too slow" in read("page.html")
    assert "given; above the modelled limit" in tate3("hw estimate --clock-mhz 100").out
    tate3("hw verilog --device ecp5 --clock-mhz 100 -o core", warns="may miss its clock")


def test_a_serial_port_needs_its_clock(tate3):
    tate3("hw verilog --bus uart -o core", warns="made for a clock of 72 MHz")
    tate3("hw verilog --bus uart --clock-mhz 50 -o core --force")


@pytest.mark.parametrize("bus", ["axi4-lite", "uart"])
def test_a_sweep_takes_a_bus(tate3, bus):
    for row in tate3(SWEEP, "--json", "--bus", bus).json:
        assert row["bus"] == bus
        assert row["luts"] == tate3(row["command"].removeprefix("tate3"), "--json").json["luts"]
    tate3.refuses("sets the bus", "hw sweep --board icebreaker --bus axi4-lite")
