"""A bench that says PASS has run every row, and each fails on a design with one planted fault."""
import pytest
from design import planted, simulate, write_hex
from program import known_pairings, read, rows, write


def fails(cause, *arguments):
    output = simulate(*arguments, status=2)
    return cause in output and "PASS" not in output


@pytest.mark.parametrize("simulator", ["icarus", "verilator"])
def test_the_reader_of_rows(tate3, simulator):
    tate3("hw multiplier --digit 4 -o .")
    text = read(write_hex([a, b, product] for a, b, _, product, *_ in rows("fq.txt")[20:23]))
    one, two, three = text.splitlines()
    for saved in (f"{one}\n// x\n# x\n{two} // x\n\n{three}", text.replace("\n", "\r\n"),
                  text.replace(" ", "\n"), text.replace(" ", ",0x"), text.replace("a", "A_")):
        assert "PASS: 3 products" in simulate(simulator, write("saved", saved))
    for bad in ("oops", "/* x */", two[:-1] + "x", "z" + two[1:], "@" + two, "\0" + two,
                "4" + two, two[:-1] + "3"):
        assert fails("saved, line 2: ", simulator, write("saved", f"{one}\n{bad}\n{three}\n"))
    wrong = text[:-2] + ("1" if three.endswith("0") else "0")
    for cause, saved in {"cut off": text[:-51], "line 3: ": wrong, "in 0 rows": "// x\n"}.items():
        assert fails(cause, simulator, write("saved", saved))
    assert fails("cannot be opened", simulator, "nowhere")
    with planted("rtl/tate3_mul.v", "(a_twos & b_twos)}", "(a_twos & b_ones)}"):
        assert fails("FAIL: 3 errors", "icarus", "known.hex")


@pytest.mark.parametrize("top, module, right, wrong, complaint", [
    ("axi", "registers", " && write_strobes[i[4:3]]", "", "the value is the row's"),
    ("axi", "axi", " && !write;", ";", "does not disturb"),
    ("core", "accumulator", "rst || clear", "rst", "c0 is")])
def test_a_planted_fault(tate3, top, module, right, wrong, complaint):
    tate3("hw verilog --digit 4 --algorithm eta-t --product merged --bus axi4-lite -o .")
    with planted(f"rtl/tate3_{module}.v", right, wrong):
        assert fails(complaint, "verilator", write_hex(known_pairings(1)), f"TOP=tate3_{top}")
