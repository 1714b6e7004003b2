"""The C library through its SystemVerilog package, and its header in C and C++."""
import pytest
from design import verilate, write_hex
from program import BUILD, SOURCE, rows, run, write

BINDING = SOURCE / "src/bindings/c"
LIBRARY = BUILD / "lib/libtate3_c.so"
SQUARE = "#include <tate3/tate3.h>\nint f(uint32_t e[6][7]) { return tate3_fq6_mul(e, e, e); }\n"


def test_it_exports_only_its_own():
    symbols = run("nm -D --defined-only --format=just-symbols", LIBRARY).out.split()
    assert symbols and all(symbol.startswith("tate3_") for symbol in symbols)


def test_known_answers(tate3):
    tate3("vectors --memh --count 3 --seed 1 -o vectors.hex")
    write_hex([rows("fq.txt")[19], rows("fq6.txt")[0], rows("pairing.txt")[8],
               [tate3("point random --seed 5").line]])
    both = write("both.cpp", SQUARE + '#include "Vdpi_tb__Dpi.h"\n'
                 "int flat(uint32_t e[6][7]) { return tate3_fq6_mul(e[0], e[0], e[0]); }\n")
    verilate("--binary -Wall --top-module dpi_tb", BINDING / "tate3_pkg.sv",
             SOURCE / "tests/bindings/dpi_tb.sv", both.absolute(), LIBRARY,
             "-CFLAGS", f"-I{BINDING}/include", "-LDFLAGS", f"-Wl,-rpath,{BUILD}/lib")
    assert "PASS" in run("obj_dir/Vdpi_tb").out


@pytest.mark.parametrize("standard", ["c89", "c99", "c11", "c2x"])
def test_the_header_is_c(standard):
    run(f"cc -std={standard} -pedantic-errors -Wno-long-long -Wall -Wextra -Werror -fsyntax-only",
        f"-I{BINDING}/include", write("square.c", SQUARE))
