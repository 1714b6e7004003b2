"""The Debian package outside the checkout, and the README's C++ built in all three ways."""
import os
import re
import sys
from pathlib import Path

import pytest
from program import BUILD, SOURCE, code_blocks, make_repository, read, rows, run, shell, write

[[G]] = rows("generator.txt")
PROJECT = "cmake_minimum_required(VERSION 3.22)\nproject(user CXX)\n"


@pytest.fixture(scope="module")
def prefix(tmp_path_factory):
    """The package, unpacked. It has just what `cmake --install` gives."""
    folder = tmp_path_factory.mktemp("package")
    run(f"cpack --config {BUILD}/CPackConfig.cmake -B .", cwd=folder)
    [package] = folder.glob("tate3_*.deb")
    assert "libgmp" in run("dpkg-deb --field", package, "Depends").out
    run("dpkg-deb --extract", package, folder / "root")
    run("cmake --install", BUILD, "--prefix", folder / "installed")
    packed, installed = (sorted(run("find . -type f", cwd=folder / name).out.split())
                         for name in ("root/usr", "installed"))
    assert packed == installed
    return folder / "root/usr"


def test_the_program(prefix):
    assert "The three keys are equal." in run(f"{prefix}/bin/tate3 demo").out
    run(f"{prefix}/bin/tate3 hw verilog -o core")
    assert "module tate3_core" in read("core/rtl/tate3_core.v")
    assert "tate3 hw sweep" in run("zcat", prefix / "share/man/man1/tate3.1.gz").out
    for path in ("bash-completion/completions/tate3", "tate3/example_cocotb.py",
                 "doc/tate3/docs/examples/add.f3"):
        assert read(prefix / "share" / path)


def test_the_examples_in_systemverilog_and_c(prefix):
    lines = re.search("(?s)tate3 hw verilog.*", code_blocks("sh", "docs/bindings.md"))[0]
    installed = prefix.parent.parent / "installed"
    assert "PASS" in shell(lines, env={"PREFIX": installed,
                                       "PATH": f"{installed}/bin:{os.environ['PATH']}"}).out
    library = next(prefix.rglob("libtate3_c.so")).parent
    run(f"cc -std=c99 -pedantic -Wall -Wextra -Werror -I{prefix}/include",
        write("example.c", code_blocks("c", "docs/bindings.md")),
        f"-L{library}", f"-Wl,-rpath,{library}", "-ltate3_c")
    assert "not on the curve" in run("./a.out").out


def build_user(finding, options):
    write("user/main.cpp", code_blocks("cpp", "README.md"))
    write("user/CMakeLists.txt", f"{PROJECT}{finding}\nadd_executable(user main.cpp)\n"
                                 "target_link_libraries(user PRIVATE tate3::tate3)\n")
    run(f"cmake -S user -B built -G Ninja {options}")
    run("cmake --build built")
    return run("built/user").line


def test_find_package_needs_no_fmt_and_shares_no_symbol_with_one(tate3, prefix):
    symbols = run("nm -C", *prefix.rglob("libtate3_*.a")).out
    assert "fmt" in symbols and not re.search(r"fmt::v\d", symbols)
    options = f"-DCMAKE_PREFIX_PATH={prefix} -DCMAKE_DISABLE_FIND_PACKAGE_fmt=ON"
    assert build_user("find_package(tate3 REQUIRED)", options) == tate3("pair", G, G).line


def test_pkg_config(tate3, prefix):
    flags = run("pkg-config --cflags --libs tate3",
                env={"PKG_CONFIG_PATH": next(prefix.rglob("tate3.pc")).parent}).line
    run(f"c++ -std=c++20 {write('main.cpp', code_blocks('cpp', 'README.md'))} {flags}")
    assert run("./a.out").line == tate3("pair", G, G).line


@pytest.mark.slow
def test_a_subproject_asks_for_nothing_that_only_the_program_or_the_tests_need(tate3):
    make_repository("repository")
    fetching = f"""include(FetchContent)
        FetchContent_Declare(tate3 GIT_REPOSITORY file://{Path.cwd()}/repository GIT_TAG main)
        FetchContent_MakeAvailable(tate3)"""
    without = " ".join(f"-DCMAKE_DISABLE_FIND_PACKAGE_{name}=ON"
                       for name in ("Boost", "Catch2", "Python", "benchmark"))
    assert build_user(fetching, f"-DCMAKE_UNITY_BUILD=ON {without}") == tate3("pair", G, G).line


@pytest.mark.slow
def test_each_file_compiles_alone():
    """Every other build joins a target's files, and cannot see that one lacks an include."""
    run(f"cmake -S {SOURCE} -B . -G Ninja -DCMAKE_UNITY_BUILD=OFF -DTATE3_TESTS=OFF "
        f"-DTATE3_PYTHON=ON -DPython_EXECUTABLE={sys.executable} -DCMAKE_BUILD_TYPE=Syntax "
        "-DCMAKE_CXX_FLAGS_SYNTAX=-fsyntax-only")
    objects = re.findall(r"^\S+\.o(?=:)", run("ninja -t targets all").out, re.MULTILINE)
    assert any(name.endswith("/main.cpp.o") for name in objects)
    run("ninja --quiet -k 0", *objects)


@pytest.mark.parametrize("option, env, found", [
    ("", {}, True), ("-DPART=nonsense", {}, False),
    ("-DCMAKE_DISABLE_FIND_PACKAGE_OpenSSL=ON", {}, False),
    ("", {"PKG_CONFIG_LIBDIR": "/nowhere"}, False)])
def test_without_what_it_needs_it_is_quietly_not_found(prefix, option, env, found):
    write("CMakeLists.txt", PROJECT + "find_package(tate3 QUIET COMPONENTS ${PART})\n"
          "if(tate3_FOUND OR TARGET tate3::tate3)\nmessage(found)\nendif()")
    output = run(f"cmake -B looked -DCMAKE_PREFIX_PATH={prefix} {option}", env=env)
    assert output.err == ("found\n" if found else "") and "Could" not in output.out


def test_a_toolchain_file_need_not_name_the_processor():
    toolchain = write("toolchain.cmake", "set(CMAKE_SYSTEM_NAME Linux)").absolute()
    run(f"cmake -S {SOURCE} -B cross --toolchain {toolchain} -DTATE3_TESTS=OFF -DTATE3_PROGRAM=OFF")
    assert re.search("TATE3_X86_64:.*\n", read("cross/CMakeCache.txt"))[0] in read(
        BUILD / "CMakeCache.txt")
