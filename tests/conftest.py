"""Each test runs in an empty folder, with the built tate3 first on the PATH."""
import os
import resource
import shutil

import pytest

pytest.register_assert_rewrite("program", "design")
from program import BUILD, DATA, Program, read, write  # noqa: E402

os.environ["PATH"] = f"{BUILD / 'bin'}:{os.environ['PATH']}"
resource.setrlimit(resource.RLIMIT_CORE, (0, 0))

# Verilator's library, and any design that two tests share, are compiled once for each build.
os.environ.update(OBJCACHE=shutil.which("ccache") or "", CCACHE_DIR=str(BUILD / "ccache"),
                  CCACHE_BASEDIR=os.environ.get("TMPDIR", "/tmp"), CCACHE_MAXSIZE="500M")


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    (tmp_path / "work").mkdir()
    monkeypatch.chdir(tmp_path / "work")
    return tmp_path / "work"


@pytest.fixture(scope="session")
def tate3():
    assert (BUILD / "bin/tate3").exists(), "Build it first, or set TATE3_BUILD to its folder."
    return Program()


@pytest.fixture
def keys():
    """The files of key format version 1, which only their owner can read."""
    for path in (DATA / "keys/v1").iterdir():
        write(path.name, read(path)).chmod(0o600)
