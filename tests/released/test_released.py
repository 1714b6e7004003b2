"""The program, the bindings and the generated designs still have all that each release had."""
import csv
import re
import sys
from pathlib import Path

import pytest
from design import registers, sources, verilate
from program import BUILD, SOURCE, known_pairings, read, rows, run, write
from serial_line import device

HERE = Path(__file__).parent
[[G]] = rows("generator.txt")
BINDING = SOURCE / "src/bindings/c"
LINK = f"-L{BUILD}/lib -Wl,-rpath,{BUILD}/lib -ltate3_c"


def each(name):
    """For every release that has such a file."""
    paths = sorted(HERE.glob(f"*/{name}"))
    assert paths
    return pytest.mark.parametrize("path", paths, ids=[path.parent.name for path in paths])


def entries(path, separator=":"):
    return [line.split(separator) for line in read(path).splitlines() if line[0] != "#"]


@each("options.txt")
def test_options(tate3, path):
    for command, options in entries(path):
        listed = tate3(f"{command} --help").out.split("Options:\n")[1].split("\n\n")[0]
        assert set(options.split()) <= set(listed.replace(",", " ").split())


@each("json_keys.txt")
def test_json_keys(path):
    for arguments, keys in entries(path):
        fails = arguments.startswith("check --input")
        report = run("tate3 " + arguments.replace("G", G), "--json", cwd=SOURCE, status=+fails).out
        found = list(dict.fromkeys(re.findall(r'"(\w+)":', report)))
        assert found[:len(keys.split())] == keys.split()


@each("outputs.txt")
def test_outputs(tate3, path):
    for arguments, checksum in entries(path):
        assert run("cksum", input=tate3(arguments.replace("G", G)).out).line == checksum.strip()


@pytest.fixture(scope="module")
def sweep(tate3):
    merged = "--units 1,2 --algorithm eta-t --product merged"
    spaces = ["--digit 1,7,14,49,97 --units 1,2,7,18",
              f"--digit 1,14,49,97 {merged} --pipeline 0,1,3,5 --banks 1,3,6",
              f"--digit 1,4,14,49 {merged} --pipeline 0,1,3 --banks 1,3 --ports 1"]
    return [row for space in spaces
            for row in csv.DictReader(tate3(f"hw sweep --csv {space}").out.splitlines())]


@each("cycles.txt")
def test_columns_and_cycles(sweep, path):
    columns = read(path.with_name("sweep.csv")).strip().split(",")
    assert list(sweep[0])[:len(columns)] == columns
    names = "digit units algorithm product pipeline banks ports".split()
    now = {tuple(row[name] for name in names): int(row["cycles"]) for row in sweep}
    for machine in entries(path, None):
        cycles = int(machine.pop(4))
        assert now[(*machine, *["0", "1", "3"][len(machine) - 4:])] <= cycles


@each("tate3-files")
def test_a_design_gives_way_whole(tate3, path):
    for name in [*read(path).split(), "mine"]:
        write(f"old/{name}", "")
    write("old/.tate3-files", read(path))
    write("new/mine", "")
    for folder in ("old", "new"):
        tate3("hw multiplier --force -o", folder)
    run("diff -r old new")


@each("top.v")
def test_ports(tate3, path):
    bus = "uart --clock-mhz 50" if "tate3_uart" in read(path) else "axi4-lite"
    tate3(f"hw verilog -o core --bus {bus}")
    run("verilator --lint-only -Wall --top-module top -DCORE", path, *sources("core"))
    if "tate3_multiplier" in read(path):
        tate3("hw multiplier -o multiplier")
        run("verilator --lint-only -Wall --top-module top", path, *sources("multiplier"))


@each("exchange.txt")
def test_a_loaded_board(tate3, path):
    answers = {request[1:]: f"{answer}\n".encode() for request, answer in entries(path, " ")}
    with device(answers.__getitem__) as port:
        report = tate3("hw check --count 3 --seed 1 --json --port", port).json
    assert list(report.items())[:9] == [
        ("ok", True), ("design", report["design"]), ("clock_mhz", 12), ("cycles", 28371),
        ("latency_us", 28371 / 12), ("rows", 3), ("seed", 1), ("failed", 0), ("faults", [])]
    assert report["design"].endswith("--board icebreaker")


@each("program.py")
def test_python(path):
    run(sys.executable, "-B", path)


@each("program.c")
def test_c(path):
    run(f"cc -std=c99 -pedantic-errors -Wall -Wextra -Werror -I{BINDING}/include {path} {LINK}")
    run("./a.out")


@each("bench.sv")
def test_dpi(path):
    verilate("--binary --top-module bench", BINDING / "tate3_pkg.sv", path, "-LDFLAGS", LINK)
    assert "PASS" in run("obj_dir/Vbench").out


@each("firmware.cpp")
def test_driver(tate3, folder, path):
    tate3("hw verilog --digit 7 --algorithm eta-t --product merged --bus axi4-lite -o .")
    verilate("--top-module top -f tate3_axi.f", path.with_name("top.v"), path,
             "-CFLAGS", f"-std=c++20 -I{folder}")
    run("obj_dir/Vtop", input=registers(known_pairings(1)))
