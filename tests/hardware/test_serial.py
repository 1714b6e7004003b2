"""The host and the design that serial.sh emulates, on pseudo-terminals."""
import contextlib
import json
import os
import select
import subprocess

import pytest
from program import known_pairings, rows
from serial_line import answer_line, crc, digits, opened, terminal

PORT = os.environ["PORT"]
CYCLES = int(os.environ["CYCLES"])
ROWS = rows("pairing.txt")
[(P, Q, E)] = known_pairings(1)


def tate3(*words, **more):
    return subprocess.run(["tate3", *words], capture_output=True, text=True, **more)


def refusal(port, *more):
    result = tate3("pair", "--port", str(port), P, Q, *more)
    assert (result.returncode, result.stdout, result.stderr.count("\n")) == (1, "", 1)
    return result.stderr


class Damage:
    """Passes bytes on, with those at some places of the stream edited."""

    def __init__(self, places=(), edit=None):
        self.places, self.edit, self.seen, self.done = places, edit, 0, 0

    def __call__(self, data):
        pieces = [bytes([byte]) for byte in data]
        for i, piece in enumerate(pieces):
            if self.seen + i in self.places:
                pieces[i] = self.edit(piece)
                self.done += 1
        self.seen += len(data)
        return b"".join(pieces)


@contextlib.contextmanager
def bad_line(outward, inward):
    with opened(PORT) as design, terminal(
        lambda _, data: os.write(design, outward(data)),
        design,
        lambda host, data: os.write(host, inward(data)),
    ) as port:
        yield port


def ask(request):
    with opened(PORT) as design:
        os.write(design, request.encode())
        line = b""
        while not line.endswith(b"\n"):
            assert select.select([design], [], [], 60)[0]
            line += os.read(design, 1)
        return line


IDENTITY = ask(":\n")


def test_the_design_speaks_the_protocol_of_the_docs():
    assert crc(b"123456789") == 0x0376E6E7
    request = digits(P) + digits(Q)
    assert ask(f"noise :12:{request} \r\n") == answer_line(
        request, f"{digits(E)}{CYCLES:08x}"
    )
    assert IDENTITY == answer_line("", IDENTITY[:-9].decode())
    assert IDENTITY.startswith(
        f"01{50_000_000:08x}{b'--digit 4 '.hex()}".encode()
    )


def test_check_names_the_design_and_its_cycles():
    report = json.loads(
        tate3("hw", "check", "--port", PORT, "--count", "2", "--json").stdout
    )
    assert (report["ok"], report["rows"], report["cycles"]) == (
        True,
        2,
        CYCLES,
    )
    assert report["latency_us"] == CYCLES / 50
    estimate = tate3("hw", "estimate", *report["design"].split(), "--json")
    assert json.loads(estimate.stdout)["cycles"] == CYCLES


def test_a_file_gives_its_values_up_to_a_bad_point():
    rows = [next(row for row in ROWS if "O" in row), *ROWS[-2:]]
    text = "".join(f"{p} {q}\n" for p, q, _ in rows) + f"{P} 0,0\n"
    result = tate3("pair", "--port", PORT, "--input", "-", input=text)
    assert result.stdout.split() == [e for _, _, e in rows]
    assert result.returncode == 1 and ":4: Q: " in result.stderr


EDITS = {
    "changed": lambda byte: b"1" if byte == b"0" else b"0",
    "garbled": lambda byte: b"\xff",
    "newline": lambda byte: b":" if byte == b"\n" else b"\n",
    "lost": lambda byte: b"",
    "doubled": lambda byte: byte * 2,
}
# In the identity's line; and at the start, middle and end of the pairing's.
OUTWARD = [(True, place) for place in (1, 2, 100, 199)]
INWARD = [(False, len(IDENTITY) + place) for place in (-20, 0, 300, 310)]


@pytest.mark.parametrize("edit", EDITS)
@pytest.mark.parametrize("outward, place", OUTWARD + INWARD)
def test_a_damaged_byte_is_survived(edit, outward, place):
    damage = Damage([place], EDITS[edit])
    with bad_line(
        *((damage, Damage()) if outward else (Damage(), damage))
    ) as port:
        assert tate3("pair", "--port", port, P, Q).stdout == E + "\n"
    assert damage.done == 1
    assert tate3("pair", "--port", PORT, P, Q).stdout == E + "\n"


def test_a_line_that_damages_every_request_gives_no_value():
    with bad_line(
        Damage(range(50, 1 << 20, 99), EDITS["changed"]), Damage()
    ) as port:
        assert "every answer is damaged" in refusal(port, "--timeout", "2")


@pytest.mark.parametrize("size", [1, 60, 197, 198])
def test_a_host_that_died_leaves_nothing_behind(size):
    with opened(PORT) as design:
        os.write(design, f":{digits(Q)}{digits(Q)}\n"[:size].encode())
    assert tate3("pair", "--port", PORT, P, Q).stdout == E + "\n"
