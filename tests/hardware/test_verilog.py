"""Each design lints, and gives known answers in exactly the estimated clocks, with one reset."""
import random

import pytest
from design import make, simulate, write_hex
from program import known_pairings, rows

FAST = "--algorithm eta-t --product sparse"


def in_verilator(options, mark=()):
    return pytest.param("verilator", options, marks=mark)


def random_machine(seed):
    """From all the options, but small enough to compile soon."""
    choices = {"digit": range(3, 21), "units": [1, 2, 3], "algorithm": ["duursma-lee", "eta-t"],
               "product": [15, 18, "sparse", "merged"], "pipeline": range(9),
               "banks": [1, 2, 3, 6], "ports": [1, 3]}
    chance = random.Random(seed)
    return " ".join(f"--{name} {chance.choice(values)}" for name, values in choices.items())


def passes(simulator, known, each, own_too):
    make("lint")
    assert f"PASS: {len(known)} {each} each" in simulate(simulator, write_hex(known))
    assert not own_too or "PASS" in simulate(simulator, "tb/vectors.hex")


@pytest.mark.parametrize("simulator, options", [
    ("icarus", f"--digit 4 --units 2 --pipeline 2 {FAST}"),
    in_verilator(""),
    in_verilator(f"--digit 1 {FAST}"),
    in_verilator(random_machine(1) + " --device xc7"),
    in_verilator(random_machine(2), pytest.mark.thorough),
    in_verilator(random_machine(3), pytest.mark.slow),
    in_verilator("--digit 2 --units 18 --algorithm eta-t --product 18", pytest.mark.slow),
    in_verilator("--digit 97 --algorithm eta-t --product merged --pipeline 6 --banks 6",
                 pytest.mark.slow),
])
def test_core(tate3, simulator, options):
    tate3(f"hw verilog {options} -o .")
    cycles = tate3(f"hw estimate {options} --json").json["cycles"]
    passes(simulator, known_pairings(2), f"pairings, {cycles} cycles", not options)


@pytest.mark.parametrize("options", [
    "", "--digit 97 --method best", "--circuit lsde", "--circuit lsde --digit 97",
    "--field fq6 --digit 2", "--field fq6 --digit 1 --product 18 --circuit lsde"])
def test_multiplier(tate3, options):
    clocks = tate3(f"hw multiplier {options} -o . --json").json["clocks"]
    known = [row[:3] for row in rows("fq6.txt")[:3]] if "fq6" in options else [
        [a, b, product] for a, b, _, product, *_ in rows("fq.txt")[16:]]
    passes("icarus", known, f"products, {clocks} clocks", not options)
