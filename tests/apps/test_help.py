"""Help, wrong usage and completion."""
import re
import shutil

import pytest
from program import DATA, SOURCE, run, shell

OVERVIEW = run("tate3 --help").out.split("Commands:\n")[1].split("\n\n")[0]
COMMANDS = re.findall("^  ([a-z]+(?: [a-z]+)?)  ", OVERVIEW, re.MULTILINE)


def test_the_version_and_the_commands(tate3):
    assert re.fullmatch(r"tate3 \d+\.\d+\.\d+", tate3("--version").line) and len(COMMANDS) >= 26


@pytest.mark.parametrize("command, cause", [
    ("keygne", "did you mean 'keygen'?"),
    ("point mult", "did you mean 'point mul'?"),
    ("point generator --fromat hex", "did you mean '--format'?"),
    ("point generator --format bits", "--format takes trits or hex or poly or integer, not 'bits'"),
    ("pair O", "expected P Q, but got 1 argument"),
    ("keygen", "--output is needed"),
    ("keygen -o --force", "needs a value before --force"),
    ("keygen -o a -o b", "more than once"),
    ("check --trials 0", "from 1 to"),
    ("pair O O --compat pbc --format hex", "cannot go with"),
    ("pair O O --any-point --algorithm eta-t", "needs duursma-lee"),
])
def test_wrong_usage(tate3, command, cause):
    tate3.misused(cause, command)


@pytest.mark.parametrize("command", COMMANDS)
def test_every_example_works_given_its_files(tate3, request, command):
    example = tate3(f"{command} --help").out.split("Example:\n")[1]
    assert f"tate3 {command}" in example
    if command in ("agree", "inspect", "pubkey"):
        request.getfixturevalue("keys")
    elif command != "identity":
        shutil.copy(DATA / "keys/v1/bob.pem", ".")
        shutil.copy(DATA / "pbc.txt", "from-pbc.txt")
    if command != "hw check":  # It needs a design, which test_serial.py has.
        shell(example)


@pytest.mark.parametrize("typed, offered", [
    ("p", "pubkey pair point"), ("help k", "keygen"), ("field c", "cube cbrt"),
    ("keygen --s", "--sign --session"), ("point mul 2 --f", "--format --from"),
    ("pair --compat ''", "pbc opencores")])
def test_completion(typed, offered):
    assert shell(f"""source {SOURCE}/apps/cli/completion.bash
        COMP_WORDS=(tate3 {typed}) COMP_CWORD={len(typed.split())}
        _tate3 tate3
        echo "${{COMPREPLY[*]}}" """).line == offered
