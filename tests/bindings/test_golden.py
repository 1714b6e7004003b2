"""`vectors` and `pair --trace`, against a model that shares no code."""

import json

import model
import pytest
import tate3
from program import run


def trits(text):
    """Of each element, or None for O."""
    if text == "O":
        return None
    return [[int(c) for c in reversed(part)] for part in text.split(",")]


@pytest.fixture(scope="module")
def rows():
    lines = run("tate3 vectors --count 20 --seed 1").out.splitlines()
    return [(list(map(trits, line.split()[:3])), line.partition("# ")[2])
            for line in lines]


def test_every_first_row_is_right(rows):
    assert [bool(why) for _, why in rows] == [True] * 18 + [False] * 2
    assert all(model.Model().agrees(*row) for row, _ in rows)


@pytest.mark.parametrize("mistake, reason, random_rows_see_it", [
    (model.MissesTheTopTrit, "top trits", True),
    (model.SkipsAZeroLine, "mu = 0 in the first pass of Duursma", False),
    (model.SkipsAZeroLine, "mu = 0 in the last pass", False),
    (model.TakesOAsAPoint, "P = Q = O", False),
    (model.OverflowsAByte, "largest product", False),
])
def test_a_corner_case_catches_each_mistake(
        rows, mistake, reason, random_rows_see_it):
    corner = next(row for row, why in rows if reason in why)
    assert not mistake().agrees(*corner)
    assert mistake().agrees(*rows[-1][0]) != random_rows_see_it


def test_eta_t_meets_its_zero(rows):
    p, q, _ = next(row for row, why in rows if "eta_T" in why)
    assert model.add(p[0], q[0], model.ONE) == model.ZERO


@pytest.mark.parametrize("algorithm", ["duursma-lee", "eta-t"])
def test_a_trace_is_the_documented_loop(algorithm):
    p, q = tate3.Point.hash("p"), tate3.Point.hash("q")
    command = f"tate3 pair {p} {q} --trace --algorithm {algorithm}"
    trace = run(command, "--json").json
    loop = getattr(model.Model(), algorithm.replace("-", "_"))
    assert [trits(",".join(step.values())) for step in trace["steps"]] == [
        [*points, *f] for *points, f in loop(*trits(f"{p},{q}"))]
    assert trace["value"] == str(tate3.pairing(p, q))
    assert f"pass 2 f = {trace['steps'][1]['f']}\n" in run(command).out
    assert trace == json.loads(
        json.dumps(tate3.trace(p, q, algorithm), default=str))

    size = 3 ** 97
    f = tate3.Fq6(trace["steps"][-1]["f"])
    g = f ** ((size ** 3 - 1) * (size + 1))
    expected = [f * f.conjugate(), (f * f.conjugate()).inverse(),
                f ** (size ** 3 - 1), g, g ** (size + 1 - 3 ** 49)]
    assert [step["value"] for step in trace["final_exponentiation"]] == [
        str(a) for a in expected[:5 if algorithm == "eta-t" else 2]]


def test_a_trace_takes_any_notation():
    pbc = tate3.Notation.pbc()
    g = tate3.Point.generator()
    trace = run("tate3 pair --compat pbc --trace --json", g.text(pbc), g.text(pbc)).json
    assert trace["final_exponentiation"][-1]["value"] == trace["value"]
    assert tate3.Fq.parse(trace["start"]["xQ"], pbc) == g.x
