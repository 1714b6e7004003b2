"""Each kind of board's own files, and the iCEBreaker's bitstream."""
import filecmp
import re
from pathlib import Path

import pytest
from design import emulator, make
from program import known_pairings, read, run, stand_in, write


@pytest.mark.parametrize("board, active", [("icebreaker", 0), ("ulx3s-12f", 1)])
def test_around_a_stand_in_for_the_design(tate3, board, active):
    tate3(f"hw verilog --board {board} --digit 2 --ports 1 --prefix my -o .")
    run("grep -r -e tate3_ -e @[a-z_]*@ .", status=1)
    make("-n bitstream")

    # Every port has a pin, and Yosys knows every cell and parameter.
    top = read("board/my_board.v")
    pins = read(next(Path("board").glob("pins.*")))
    assert sorted(re.findall(r'(?:set_io (?:-pullup yes )?|LOCATE COMP ")(\w+)', pins)) == sorted(
        re.findall(r"put +wire (\w+)", top))
    assert re.search('"rx".*PULLMODE=UP|-pullup yes rx', pins)
    run("yosys -q -p", "read_verilog -lib +/ecp5/cells_bb.v rtl/my_uart.v; read_verilog board/*.v; "
                       "hierarchy -check -top my_board")

    write("top.v", re.sub(r"CLOCK_HZ = \d+", "CLOCK_HZ = 256", top).replace("my_", "tate3_"))
    run(f"iverilog -g2005 -Pboard_bench.ACTIVE={active} -o bench top.v",
        Path(__file__).with_name("board_bench.v"))
    assert run("vvp -n bench").line == "PASS"


@pytest.mark.slow
def test_the_bitstream_gives_a_known_answer_through_its_pins(tate3):
    tate3("hw verilog --board icebreaker -o .")
    assert "(PASS at 12.00 MHz)" in make("bitstream").out
    make("program", env=stand_in("iceprog", 'cp "$1" loaded'))
    assert filecmp.cmp("loaded", "build/tate3_board.bin")
    make("-q build/tate3_board.bin SEED=1")
    assert "--seed 2" in make("-n bitstream SEED=2").out

    [(p, q, e)] = known_pairings(1)
    with emulator("FROM=bitstream") as port:
        assert tate3("pair --timeout 60 --port", port, p, q).line == e
        assert "--board icebreaker, at 12 MHz" in tate3(
            "hw check --count 1 --timeout 60 --port", port).out
