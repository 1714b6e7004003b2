"""A program against what the Python package of commit 4a7c789 added, and its pickles."""

import inspect
import math
import pickle
from pathlib import Path

import tate3
from tate3 import Fq, Fq6, Lfsr, Notation, Point

g = Point.generator()
e = tate3.pairing(g, g)
assert tate3.pairing_any_point(xp=g.x, yp=g.y, xq=g.x, yq=g.y) == e.value == e
assert tate3.vectors(count=2, seed=1) == [(g, g, e), (Point(), g, 1)]

assert g.y ** 2 == g.x ** 3 - g.x + 1 and 1 / g.x * g.x == 1 and 2 - g.x == -g.x - 1
assert e.value * g.x == g.x * e.value and sum([g, g]) == 2 * g and math.prod([e, e]) == e ** 2
assert {Fq.one(), Fq6.one(), e ** 0, 1} == {1} and g.text(None) == str(g)
assert tate3.multiples((k for k in [2]), iter([g])) == tate3.generator_multiples(range(2, 3))

assert inspect.signature(tate3.hw.estimate).parameters["ports"].default == 3
assert tate3.hw.estimate(ports=1, speed_grade=6)["device"] == "ecp5"
assert tate3.hw.estimate(board="icebreaker", digit=1, ports=1)["clock_mhz"] == 12

lines = (Path(__file__).parent / "pickles.hex").read_text().split()
assert len(lines) == 6
for line in lines:  # a protocol each
    assert pickle.loads(bytes.fromhex(line)) == [
        Notation("hex", "x12", "r-1"), Notation.pbc(), Lfsr(14, "C14"), tate3.pairing, Fq.cube]
