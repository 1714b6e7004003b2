"""The design behind a serial port, its emulator, and the host."""
import contextlib
import os
import re
import select

import pytest
from design import emulator, make, planted, simulate, write_hex
from program import folder_state, known_pairings, read, rows, run, shell, write
from serial_line import answer_line, crc, digits, opened, terminal

DESIGN = ("--digit 4 --algorithm eta-t --product merged --pipeline 1 --ports 1 --bus uart "
          "--clock-mhz 50")
ESTIMATE = run(f"tate3 hw estimate {DESIGN} --json").json
CYCLES, OPTIONS = ESTIMATE["cycles"], ESTIMATE["command"].removeprefix("tate3 hw estimate ")
IDENTITY = answer_line("", f"01{50_000_000:08x}{OPTIONS.encode().hex()}")
[(P, Q, E)] = known_pairings(1)
PAIR = f"pair {P} {Q} --port"


@pytest.fixture(scope="module")
def port(tate3, tmp_path_factory):
    folder = tmp_path_factory.mktemp("emulated") / "it's here"
    tate3(f"hw verilog {DESIGN} -o", folder)
    before = folder_state(folder)
    with emulator("FROM=rtl", folder=folder) as link:
        yield link
    assert not os.path.lexists(link)
    write(link, "mine")
    assert "build/port: File exists" in make("emulate", cwd=folder, status=2).err
    os.remove(link)
    make("clean", cwd=folder)
    assert folder_state(folder) == before


def test_the_bench_whose_clock_is_2_percent_fast_and_slow(tate3):
    tate3(f"hw verilog {DESIGN} -o .")
    make("lint")
    assert f"PASS: 2 pairings, {CYCLES} " in simulate("verilator", write_hex(known_pairings(2)))
    assert "BAUD_does_not_suit_CLOCK_HZ" in run(
        "verilator --lint-only -GBAUD=7000000 -f tate3_uart.f", status=1).err


def test_the_design_speaks_the_protocol_of_the_docs(port):
    def ask(request):
        with opened(port) as design:
            os.write(design, request.encode())
            line = b""
            while not line.endswith(b"\n"):
                assert select.select([design], [], [], 60)[0]
                line += os.read(design, 1)
            return line

    assert crc(b"123456789") == 0x0376E6E7 and ask(":\n") == IDENTITY
    request = digits(P, Q)
    assert ask(f"noise :12:{request} \r\n") == answer_line(request, f"{digits(E)}{CYCLES:08x}")


def test_check_names_the_design_and_its_cycles(tate3, port):
    report = tate3("hw check --count 2 --json --port", port).json
    assert [report[key] for key in ("ok", "rows", "cycles", "latency_us", "design")] == [
        True, 2, CYCLES, CYCLES / 50, OPTIONS]
    example = tate3("hw check --help").out.split("Example:\n")[1].replace("100", "2")
    example = re.sub(r"--port \S+", '--port "$PORT"', example)
    assert "All 20 rows are right." in shell(example, env={"PORT": port}).out


def test_a_file_gives_its_values_up_to_a_bad_point(tate3, port):
    known = [next(row for row in rows("pairing.txt") if "O" in row), *known_pairings(2)]
    output = tate3("pair --input - --port", port, status=1,
                   input="".join(f"{p} {q}\n" for p, q, _ in known) + f"{P} 0,0\n")
    assert output.out.split() == [e for _, _, e in known] and ":4: Q: " in output.err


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
def bad_line(port, outward=bytes, inward=bytes):
    with opened(port) as design, terminal(lambda _, data: os.write(design, outward(data)), design,
                                          lambda host, data: os.write(host, inward(data))) as line:
        yield line


EDITS = {
    "changed": lambda byte: b"1" if byte == b"0" else b"0",
    "garbled": lambda byte: b"\xff",
    "newline": lambda byte: b":" if byte == b"\n" else b"\n",
    "lost": lambda byte: b"",
    "doubled": lambda byte: byte * 2,
}
# In the identity's line; and at the start, middle and end of the pairing's.
PLACES = [*(("outward", place) for place in (1, 2, 100, 199)),
          *(("inward", len(IDENTITY) + place) for place in (-20, 0, 300, 310))]


@pytest.mark.parametrize("edit", EDITS)
@pytest.mark.parametrize("way, place", PLACES)
def test_a_damaged_byte_is_survived(tate3, port, edit, way, place):
    damage = Damage([place], EDITS[edit])
    with bad_line(port, **{way: damage}) as line:
        assert tate3(PAIR, line).line == E
    assert damage.done == 1 and tate3(PAIR, port).line == E


def test_a_line_that_damages_every_request_gives_no_value(tate3, port):
    with bad_line(port, Damage(range(50, 1 << 20, 99), EDITS["changed"])) as line:
        tate3.refuses("every answer is damaged", PAIR, line, "--timeout=2")


@pytest.mark.parametrize("size", [1, 60, 197, 198])
def test_a_host_that_died_leaves_nothing_behind(tate3, port, size):
    with opened(port) as design:
        os.write(design, f":{digits(Q, Q)}\n"[:size].encode())
    assert tate3(PAIR, port).line == E


def test_one_instruction_that_subtracts_what_it_should_add(tate3):
    tate3(f"hw verilog {DESIGN} -o .")
    line = re.findall(".*8'b1_.*_01, .*", read("rtl/tate3_microcode.v"))[-1]
    with planted("rtl/tate3_microcode.v", line, line.replace("_01, ", "_10, ")), emulator() as port:
        tate3.refuses("computed a wrong value", PAIR, port)
        output = tate3("hw check --count 3 --port", port, status=1)
        assert "row 1: e is wrong in c" in output.out and "3 of 3 rows are wrong" in output.err
        assert not tate3("hw check --count 1 --json --port", port, status=1).json["ok"]
