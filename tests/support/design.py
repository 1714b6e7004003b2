"""For the tests of generated designs."""
import contextlib
import subprocess
from pathlib import Path

from program import read, run, words, write

QUICKLY = "-s OPT_FAST=-Og OPT_GLOBAL=-O0 VM_PARALLEL_BUILDS=0"


def hex_words(row):
    """Of a row of values in trits."""
    return [f"{int(trits, 4):049x}" for trits in ",".join(row).split(",")]


def write_hex(rows, path="known.hex"):
    return write(path, "".join(" ".join(hex_words(row)) + "\n" for row in rows))


def registers(rows):
    """Of 32 bits, seven to a word and the lowest first."""
    return "".join(f"{int(word, 16) >> 32 * k & 0xffffffff:08x}\n"
                   for row in rows for word in hex_words(row) for k in range(7))


def make(targets, *more, **how):
    return run(f"make -s {targets}", *more, **how)


def simulate(simulator, vectors, *more, **how):
    """In Verilator every register starts with random bits, so none can go without its reset."""
    return make(f"sim SIMULATOR={simulator} 'FLAGS=+verilator+rand+reset+2 +verilator+seed+1'",
                f"VECTORS={vectors}", *more, **how).out


def verilate(options, *more):
    """Builds a program in obj_dir, from a small design."""
    run(f"verilator --cc --exe --build -fno-inline {options}", *more,
        "-MAKEFLAGS", QUICKLY)


def sources(folder="."):
    return sorted(Path(folder).glob("rtl/*.v"))


@contextlib.contextmanager
def planted(path, right, wrong):
    """A fault in that file, for the while."""
    original = read(path)
    assert right in original
    write(path, original.replace(right, wrong, 1))
    yield
    write(path, original)


@contextlib.contextmanager
def emulator(*settings, folder="."):
    """The port of `make emulate`."""
    with subprocess.Popen(words("make -s emulate", settings), cwd=folder, text=True,
                          stdout=subprocess.PIPE) as process:
        try:
            assert "Ready on build/port" in process.stdout.readline()
            yield Path(folder).absolute() / "build/port"
        finally:
            process.terminate()
