"""A program against the Python package of commit eebed15, and its pickles."""

import pickle
import weakref
from pathlib import Path

import tate3
from tate3 import Error, Fq, Fq6, Gt, Lfsr, Notation, Point

g = Point.generator()
h = Point.hash(message=b"h")
e = tate3.pairing(p=g, q=h, algorithm="eta-t", multiplier=None)
assert isinstance(tate3.__version__, str) and tate3.order.bit_length() == 151
assert issubclass(Error, ValueError) and weakref.ref(g)() is g

poly = Notation(format="poly", basis="x16", tower="r+1")
for value in (g.x, e.value, g, e):
    kind = type(value)
    assert kind(text=str(value)) == value == eval(repr(value))
    assert kind.parse(text=value.text(notation=poly), notation=poly) == value
    assert kind.parse(str(value).encode()) in {value} and kind() != value
    assert value not in (None, 5, -1, str(value))
    for style in (Notation(), Notation.pbc(), Notation.opencores()):
        assert kind.parse(value.text(style), style) == value

for a in (g.x, e.value):
    zero, one = type(a).zero(), type(a).one()
    assert a + -a == a - a == zero and a and not zero
    assert a / a == a * a.inverse() == a ** 0 == one
    assert a.cube() == a ** 3 and a.cube().cube_root() == a
assert Fq.from_word(word=g.x.word) == Fq.from_trits(trits=g.x.trits) == g.x
assert g.x.trits + [] and Fq6(c=e.value.c + []).conjugate() == e.value ** -1

assert Point(x=g.x, y=g.y) == g and (g - g).is_infinity and Point()
assert g + g == 2 * g == -g * -2 and h == Point.hash("h")
assert Point.hash(bytearray(b"h")) == h and Point.random(seed=None) != g
assert Point.random(seed=1).x.word >> 160 == 0x1069a56
assert Gt(value=e.value) * e.inverse() == e / e == e ** 0 == Gt.one()

lfsr = Lfsr(digit=14, method="")
assert (lfsr.digit, lfsr.method, lfsr.clocks) == (14, "KKC4", 7)
assert lfsr.multiply(a=g.x, b=g.y) == g.x * g.y
assert tate3.pairings(ps=[g], qs=(h,), algorithm="duursma-lee",
                      multiplier=lfsr) == [e]
assert tate3.multiples(ks=[2], ps=[g]) == tate3.generator_multiples(ks=[2])

trace = tate3.trace(p=g, q=h, algorithm="eta-t", multiplier=None)
assert list(trace)[:4] == ["steps", "value", "final_exponentiation", "start"]
assert list(trace["steps"][48])[:5] == ["xP", "yP", "xQ", "yQ", "f"]
assert list(trace["final_exponentiation"][0])[:2] == ["name", "value"]
assert trace["value"] == e.value and trace["start"]["xQ"] == h.x

assert tate3.hw.estimate(product="18", clock_mhz=None)["product"] == "18"
assert tate3.hw.estimate(
    digit=14, method="", units=1, algorithm="eta-t", product=15, clock_mhz=50,
    pipeline=3, banks=2, device="ecp5", bus="axi4-lite")["clock_mhz"] == 50

lines = (Path(__file__).parent / "pickles.hex").read_text().split()
assert len(lines) == 6
for line in lines:  # a protocol each
    *values, error = pickle.loads(bytes.fromhex(line))
    assert values == [g.x, e.value, g, Point(), e, Fq, Lfsr]
    assert isinstance(error, Error)
