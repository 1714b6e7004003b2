"""The bus: its bench, its proof, and its driver beside a master that does all that it may."""
from pathlib import Path

import pytest
from design import make, planted, registers, simulate, verilate, write_hex
from program import known_pairings, run, write

HERE = Path(__file__).parent
STRICT = f"-Wall -Wextra -Wconversion -Werror -I. {HERE}/firmware.c"


@pytest.fixture
def bus(tate3):
    tate3("hw verilog --digit 13 --algorithm eta-t --product merged --pipeline 2 --bus axi4-lite "
          "--rom case -o .")


def test_the_bench_and_the_driver(bus, folder):
    make("lint")
    assert "PASS: 3 pairings" in simulate("verilator", write_hex(known_pairings(3)))
    verilate("--top-module tate3_axi -f tate3_axi.f", HERE / "driver.cpp",
             "-CFLAGS", f"-std=c++20 -I{folder}")
    assert run("obj_dir/Vtate3_axi +verilator+rand+reset+2 +verilator+seed+1",
               input=registers(known_pairings(3))).line == "3 rows are right."


@pytest.mark.parametrize("language", ["c -std=c89", "c -std=c11", "c++ -std=c++11"])
def test_the_driver_is_c(bus, language):
    run(f"cc -x {language} -Dinline=__inline__ -pedantic-errors {STRICT}")
    run("./a.out")


@pytest.mark.thorough
@pytest.mark.parametrize("level", "0123s")
def test_the_driver_on_the_smallest_risc_v_with_no_library(bus, level):
    write("start.s", ".globl _start\n_start: call main\n  li a7, 93  # exit\n  ecall\n")
    run(f"riscv64-unknown-elf-gcc -march=rv32i -mabi=ilp32 -O{level} -ffreestanding -nostdlib "
        f"-Wl,--no-relax start.s {STRICT}")
    run("qemu-riscv32 a.out")


def test_the_proof_holds_and_names_each_planted_fault(tate3):
    tate3("hw verilog --digit 2 --bus axi4-lite --prefix own -o .")
    assert "PASS: 9 rules" in make("formal").out
    for module, right, wrong, rule in [
        ("axi", "write = has_write_address && has_write_data", "write = has_write_address",
         "write_answer_without_request"),
        ("axi", "? !s_axi_rready", "? 1'b0", "read_answer_changes"),
        ("axi", " && !reading", "", "read_answer_"),
        ("axi", "!has_read_answer && !write", "{} && !s_axi_awvalid", "read_answer_is_late"),
        ("axi", "s_axi_wready  = !has_write_data", "{} && !has_read_address", "request_is_not"),
        ("axi", "has_write_answer && aresetn", "has_write_answer", ""),
        ("registers", "    if (write) begin", "    if (1'b1) begin", "write_answer_changes"),
        ("registers", "read_ends = read_step[2]", "{} && !(core_done && ticket == 8'd77)",
         "read_answer_is_late"),
    ]:
        with planted(f"rtl/own_{module}.v", right, wrong.format(right)):
            assert f"FAIL: {rule}" in make("formal", status=2).out
